package keyrate.qubit.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import keyrate.Keyrate;
import keyrate.Problems;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.rate.RateResult;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.text.Prose;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviserTest {
  private static final Work WORK = Work.onThisThread();

  private static RateResult solve(Parameters problem) {
    return Search.best(problem, WORK).result();
  }

  private static Optional<Advice> advise(Parameters problem) {
    return new Adviser().advise(problem, solve(problem), WORK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "n=1e5 qber=0.11|Too much noise for any n.|below 10.22%, or lower ξ, or use six-state.",
        "n=1e15 qber=0.3|Too much noise for any n.|all of each raw bit: lower the threshold below"
            + " 10.22%.",
        "n=1e5 qber=0.1|Too few rounds.|Raise n:",
        "n=100|Too few rounds.|Raise n:",
        "n=1e5 tangents=2|Too few tangents.|this n then gives key",
        "n=1e5 points=0.49|Too few tangents.|this n then gives key",
        "n=100 tangents=2|Too few tangents and too few rounds.|would do",
        "n=1e5 gamma=0.9999|γ is fixed at 0.9999.|Let γ",
        "n=1e5 gamma=0.05 delta_alpha=1e-7|α is fixed at 1 + 1e-7.|Let α",
        "n=1e5 gamma=1e-8 delta_alpha=1e-7|α is fixed at 1 + 1e-7 and γ is fixed at 1e-8.|best"
            + " value",
        "n=1e5 ec_bits=1e5|The fixed cost of error correction is too high.|code efficiency ξ",
        "n=1e5 gamma=1e-5 ec_bits=9e4|γ is fixed at 0.00001.|best value and let the code"
            + " efficiency",
        "n=300 gamma=0.1 ec_bits=100|Too few rounds.|Raise n and let the code efficiency",
        "n=1e4 search=grid grid=2|The grid misses the best γ and α.|refined"
      })
  void namesTheTrueCause(String settings, String cause, String cure) {
    Advice advice = advise(Keyrate.parameters(settings)).orElseThrow();
    assertThat(advice.cause()).isEqualTo(cause);
    assertThat(advice.cure()).contains(cure);
  }

  @Test
  void roundsThatWouldDoAreTheFewest() {
    for (String settings :
        List.of("n=100", "n=1e5 qber=0.1", "n=50 method=tight protocol=six-state")) {
      Parameters remedy = advise(Keyrate.parameters(settings)).orElseThrow().remedy().orElseThrow();
      assertThat(solve(remedy).keyLength()).isPositive();
      assertThat(solve(remedy.with(Parameter.N, remedy.get(Parameter.N) * 98 / 100)).keyLength())
          .isZero();
    }
  }

  @Property(tries = 400, seed = "60")
  void everyRemedyGivesKey(@ForAll Random random) {
    Parameters problem = random.nextBoolean() ? Problems.any(random) : Problems.realistic(random);
    Optional<Advice> advice = advise(problem);
    assertThat(advice.isPresent()).isEqualTo(solve(problem).keyLength() == 0);
    advice.ifPresent(
        found -> {
          assertThat(Prose.ascii(found.text())).matches("[ -~]+");
          Parameters strongest =
              problem
                  .open()
                  .with(Parameter.PLACEMENT, Placement.ADAPTIVE)
                  .with(Parameter.TANGENTS, 100L)
                  .with(Parameter.N, 1_000_000_000_000_000L);
          assertThat(solve(found.remedy().orElse(strongest)).keyLength() > 0)
              .as("%s: %s", problem, found)
              .isEqualTo(found.remedy().isPresent());
        });
  }
}
