package keyrate.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import keyrate.Problems;
import keyrate.Tables;
import keyrate.entropy.Bound;
import keyrate.numerics.LogScale;
import keyrate.numerics.Logs;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerTest {
  private static Parameters link(Bound bound, double n, double errorRate, double abort) {
    return Tables.problem(bound, n)
        .with(Parameter.HONEST_QBER, errorRate)
        .with(Parameter.ABORT, abort);
  }

  private static Plan plan(Parameters link) {
    return Planner.plan(link, Work.onAllCores());
  }

  /** The rules of a plan at one γ, written again with Commons Math's own quantiles. */
  private static Optional<Parameters> byTheBook(Parameters link, double gamma) {
    int n = link.get(Parameter.N).intValue();
    double e = link.get(Parameter.HONEST_QBER);
    double confidence = 1 - link.get(Parameter.ABORT) / 2;
    int rounds = (int) Math.ceil(n * (1 - gamma));
    double threshold =
        new BinomialDistribution(null, n, gamma * e).inverseCumulativeProbability(confidence)
            / (n * gamma);
    double worst =
        new BinomialDistribution(null, rounds, e).inverseCumulativeProbability(confidence)
            / (double) rounds;
    long bits =
        (long)
            Math.ceil(
                rounds
                    * Math.max(
                        1.1 * Logs.binaryEntropy(e), Logs.binaryEntropy(Math.min(0.5, worst))));
    return threshold >= 0.5
        ? Optional.empty()
        : Optional.of(
            link.tight()
                .with(Parameter.GAMMA, gamma)
                .with(Parameter.QBER, threshold)
                .with(Parameter.EC_BITS, bits));
  }

  @Property(tries = 30, seed = "40")
  void isWithinATenthOfAPercentOfADenseScan(@ForAll Random random) {
    Parameters link =
        link(
            random.nextBoolean() ? Bound.IMPROVED : Bound.PETZ,
            Problems.logUniform(random, 1500, random.nextBoolean() ? 3e4 : 1e7),
            random.nextInt(8) == 0 ? 0 : Problems.logUniform(random, 1e-4, 0.07),
            Problems.logUniform(random, 1e-8, 0.5));
    RateResult planned = plan(link).result();
    List<Double> gammas =
        Stream.concat(
                LogScale.spaced(1e-3, 0.8, 300).stream(),
                LogScale.spaced(planned.gamma() / 1.3, Math.min(0.9, planned.gamma() * 1.3), 1200)
                    .stream())
            .toList();
    long scanned =
        Collections.max(
            Work.onAllCores()
                .map(
                    gammas,
                    gamma ->
                        byTheBook(link, gamma)
                            .map(
                                problem -> {
                                  RateModel model = new RateModel(problem);
                                  return model
                                      .result(
                                          gamma,
                                          LogScale.peak(
                                              delta -> model.result(gamma, delta).keyBalance(),
                                              1e-6,
                                              0.99,
                                              25))
                                      .keyLength();
                                })
                            .orElse(0L)));
    assertThat((double) planned.keyLength()).as("%s", link).isGreaterThanOrEqualTo(0.999 * scanned);
    if (planned.keyLength() > 0) {
      Parameters rules = byTheBook(link, planned.gamma()).orElseThrow();
      assertThat(planned.parameters().get(Parameter.EC_BITS))
          .isEqualTo(rules.get(Parameter.EC_BITS));
      assertThat(planned.parameters().get(Parameter.QBER))
          .isCloseTo(rules.get(Parameter.QBER), within(1e-15));
      assertThat(planned.maxTestErrors())
          .isEqualTo(Math.round(rules.get(Parameter.QBER) * planned.gamma() * planned.n()));
    }
  }

  @ParameterizedTest
  @CsvSource({"3000,0.02,0.1", "5000,0.04,0.02", "2000,0.001,0.5"})
  void simulatedHonestRunsAbortNoMoreOftenThanPromised(int n, double errorRate, double abort) {
    Plan plan = plan(link(Bound.IMPROVED, n, errorRate, abort));
    Parameters chosen = plan.result().parameters();
    double gamma = chosen.get(Parameter.GAMMA);
    SplittableRandom random = new SplittableRandom(41);
    int runs = 20_000;
    int aborted = 0;
    for (int run = 0; run < runs; run++) {
      int errors = 0;
      for (int round = 0; round < n; round++) {
        errors += random.nextDouble() < gamma && random.nextDouble() < errorRate ? 1 : 0;
      }
      aborted += errors > n * gamma * chosen.get(Parameter.QBER) ? 1 : 0;
    }
    assertThat(plan.isMet()).isTrue();
    assertThat(plan.testAbort()).isLessThanOrEqualTo(abort / 2);
    assertThat(plan.correctionAbort()).isLessThanOrEqualTo(abort / 2);
    // Three standard deviations of the simulation's own noise.
    assertThat((double) aborted / runs)
        .isCloseTo(plan.testAbort(), within(3 * Math.sqrt(abort / 2 / runs)));
  }

  @ParameterizedTest
  @CsvSource({
    "IMPROVED,0.02,1",
    "PETZ,0.05,256",
    "IMPROVED,0,1000",
    "EXACT,0.1,1000000",
    "IMPROVED,0.03,1000000000000"
  })
  void fewestRoundsGiveTheKeyAndOneFewerDoesNot(Bound bound, double errorRate, long bits) {
    Parameters link = link(bound, 10, errorRate, 1e-3);
    RateResult result = plan(link.with(Parameter.KEY_BITS, bits)).result();
    assertThat(result.keyLength()).isGreaterThanOrEqualTo(bits);
    assertThat(plan(link.with(Parameter.N, result.n())).result().keyLength())
        .isEqualTo(result.keyLength());
    assertThat(plan(link.with(Parameter.N, result.n() - 1)).result().keyLength()).isLessThan(bits);
    assertThat(plan(link.with(Parameter.N, (long) (result.n() * 0.995))).result().keyLength())
        .isLessThan(bits);
  }

  @Test
  void impossibleGoalSaysWhyAndWhatWouldHelp() {
    assertThat(plan(link(Bound.IMPROVED, 1e9, 0.108, 1e-3)).advice())
        .contains("No number of rounds", "10.22%", "six-state", "efficiently");
    assertThat(plan(link(Bound.IMPROVED, 10, 0.49, 1e-12)).advice())
        .contains("No number of rounds")
        .doesNotContain("six-state");
    assertThat(plan(link(Bound.IMPROVED, 300, 0.02, 1e-3)).advice())
        .contains(
            "too short",
            "needs "
                + plan(link(Bound.IMPROVED, 300, 0.02, 1e-3).with(Parameter.KEY_BITS, 1L))
                    .result()
                    .n()
                + " rounds");
    assertThat(
            plan(link(Bound.IMPROVED, 10, 0.02, 1e-3)
                    .with(Parameter.KEY_BITS, 900_000_000_000_000L))
                .advice())
        .contains("Even 1e15 rounds");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e4, 1e7, 1e15})
  void toleranceIsWhereThePlansKeyEnds(double n) {
    Parameters link = link(Bound.IMPROVED, n, 0, 1e-3);
    double edge = Planner.tolerance(link, Work.onAllCores()).orElseThrow();
    assertThat(plan(link.with(Parameter.HONEST_QBER, edge)).isMet()).isTrue();
    assertThat(plan(link.with(Parameter.HONEST_QBER, edge + 1e-3)).isMet()).isFalse();
  }
}
