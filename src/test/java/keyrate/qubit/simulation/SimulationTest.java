package keyrate.qubit.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import keyrate.Keyrate;
import keyrate.rate.Budget;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
  static Simulation simulation(String settings) {
    Parameters parameters = Keyrate.parameters(settings);
    return new Simulation(parameters, Keyrate.rate(parameters));
  }

  private static Run run(String settings) {
    return simulation(settings).run(1, Work.onThisThread());
  }

  @ParameterizedTest
  @CsvSource({
    "bb84,0.05,0.4,0.14,0.6",
    "six-state,0.05,0.6,0.23,0.6",
    "bb84,0,1,0.25,0.75",
    "bb84,0.1,0,0.1,0.5"
  })
  void roundsGiveTheErrorRateAndEvesShare(
      String protocol, double noise, double intercept, double errorRate, double guessed) {
    Simulation simulation =
        simulation(
            "n=1e6 gamma=0.5 protocol=%s honest_qber=%s intercept=%s"
                .formatted(protocol, noise, intercept));
    Run run = simulation.untilTest(7);
    assertThat(simulation.channel().errorRate()).isCloseTo(errorRate, within(1e-15));
    for (Counts counts : List.of(run.counts(), simulation.drawCounts(7))) {
      assertThat((double) counts.tests()).isCloseTo(5e5, within(2000.0));
      assertThat((double) counts.testErrors() / (double) counts.tests())
          .isCloseTo(errorRate, within(0.0025));
      assertThat((double) counts.rawErrors() / (double) counts.generationRounds())
          .isCloseTo(errorRate, within(0.0025));
    }
    assertThat(EveScore.of(run, Work.onThisThread()).raw().orElseThrow())
        .isCloseTo(guessed, within(0.003));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bb84", "six-state"})
  void theFirstRoundsAreThoseOfTheRunAndEachHasItsCause(String protocol) {
    Simulation simulation =
        simulation("n=2000 gamma=0.4 honest_qber=0.1 intercept=0.5 protocol=" + protocol);
    Run.Rounds bits = simulation.untilTest(3).rounds().orElseThrow();
    List<Round> rounds = simulation.firstRounds(3, 5000);
    assertThat(rounds).hasSize(2000);
    for (int i = 0; i < rounds.size(); i++) {
      Round round = rounds.get(i);
      assertThat(List.of(round.test() ? 1 : 0, round.alice(), round.bob(), round.eve()))
          .containsExactly(
              bits.test().get(i), bits.alice().get(i), bits.bob().get(i), bits.eve().get(i));
      if (round.eveKnows() || !round.isIntercepted()) {
        assertThat(round.isError()).isEqualTo(round.flipped());
      }
    }
    assertThat(rounds)
        .filteredOn(Round::eveKnows)
        .isNotEmpty()
        .allMatch(round -> round.eve() == round.alice());
    assertThat(rounds.stream().map(round -> round.test() + " " + round.basis()).distinct())
        .hasSize(protocol.equals("bb84") ? 2 : 6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n=1e5",
        "n=2e4 honest_qber=0",
        "n=2e4 qber=0 honest_qber=0",
        "n=2e4 honest_qber=0 ec_bits=0",
        "n=2e4 protocol=six-state method=tight honest_qber=0.5% intercept=2%"
      })
  void aRunEndsWithTheKeyOfTheFormulaAndRevealsNoMoreThanItPaidFor(String settings) {
    Run run = run(settings);
    RateResult result = Keyrate.rate(Keyrate.parameters(settings));
    Run.Keys keys = run.keys().orElseThrow();
    assertThat(run.outcome()).isEqualTo(Outcome.KEY);
    assertThat(keys.alice()).isEqualTo(keys.bob());
    assertThat((long) keys.alice().length()).isEqualTo(result.keyLength()).isPositive();
    double charged = (double) result.n() * result.budget().size(Budget.Step.ERROR_CORRECTION);
    assertThat((double) run.correction().orElseThrow().syndrome().length())
        .isBetween(charged - 1, charged);
    assertThat(run.correction().orElseThrow().aliceHash().length()).isEqualTo(result.hashBits());
  }

  @Test
  void eveKnowsRawBitsButNotTheKey() {
    EveScore score =
        EveScore.of(run("n=1e5 qber=7% honest_qber=0 intercept=20%"), Work.onThisThread());
    assertThat(score.raw().orElseThrow()).isCloseTo(0.55, within(0.007));
    assertThat(score.keyShare().orElseThrow()).isCloseTo(0.5, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ec_bits=0", "ec_bits=2000"})
  void aFailedDecodingIsCaught(String cost) {
    Run run = run("n=2e4 honest_qber=2% qber=3% " + cost);
    assertThat(run.correction().orElseThrow().errorsLeft()).isPositive();
    assertThat(run.outcome()).isEqualTo(Outcome.HASHES_DIFFER);
    assertThat(run.keyLength()).isZero();
    assertThat(run.transcript())
        .containsKey("hash")
        .doesNotContainKeys("key_seed", "alice_key", "bob_key");
    String advised =
        RunWords.reason(run).replaceFirst(".*ξ = ([\\d.]+) in place of the fixed cost.*", "$1");
    assertThat(run("n=2e4 honest_qber=2% qber=3% ec_efficiency=" + advised).outcome())
        .isEqualTo(Outcome.KEY);
  }

  @Test
  void theEfficiencyOrErrorRateThatIsAdvisedWorks() {
    Simulation tight = simulation("n=2e4 honest_qber=2.5% ec_efficiency=1");
    Run failed =
        LongStream.range(0, 50)
            .mapToObj(seed -> tight.run(seed, Work.onThisThread()))
            .filter(run -> run.outcome() == Outcome.HASHES_DIFFER)
            .findFirst()
            .orElseThrow();
    String reason = RunWords.reason(failed);
    for (String change :
        List.of(
            "honest_qber=2.5% ec_efficiency=" + reason.replaceFirst(".*ξ = ([\\d.]+),.*", "$1"),
            "ec_efficiency=1 honest_qber=" + reason.replaceFirst(".*at most ([\\d.]+%).*", "$1"))) {
      Simulation mended = simulation("n=2e4 " + change);
      List<Outcome> outcomes =
          LongStream.range(0, 40)
              .mapToObj(seed -> mended.run(seed, Work.onThisThread()).outcome())
              .filter(outcome -> !outcome.failsTest())
              .toList();
      assertThat(Collections.frequency(outcomes, Outcome.KEY))
          .isGreaterThan(10)
          .isGreaterThanOrEqualTo(outcomes.size() * 9 / 10);
    }
  }

  @Test
  void theCauseThatIsNamedIsTheOneThatMatters() {
    assertThat(RunWords.reason(run("n=1e5 intercept=10%"))).contains("wrong basis");
    assertThat(RunWords.reason(run("n=1e5 intercept=1e-9 honest_qber=10%")))
        .contains("Noise alone", "Less noise");
    Run unlucky = simulation("n=2000 honest_qber=0.011").run(240, Work.onThisThread());
    assertThat(RunWords.reason(unlucky)).contains("verification caught", "bad luck");
  }

  @Test
  void aHashThatIsTooShortCanMissAndTheRunSaysSo() {
    Simulation careless =
        simulation("n=2000 qber=5% epsilon=0.9 delta_alpha=0.5 gamma=0.5 ec_bits=0");
    List<Run> missed =
        LongStream.range(0, 200)
            .mapToObj(seed -> careless.run(seed, Work.onThisThread()))
            .filter(run -> run.outcome() == Outcome.KEY)
            .toList();
    assertThat(careless.result().hashBits()).isEqualTo(3);
    assertThat(missed)
        .hasSizeBetween(10, 45)
        .allMatch(run -> RunWords.title(run).contains("differ"));
  }

  @Test
  void theTestAbortsJustPastEachLimit() {
    AcceptanceTest test = new AcceptanceTest(1000, 0.1, 5, 890);
    assertThat(test.judge(new Counts(110, 5, 890, 0))).isEqualTo(Outcome.ACCEPTED);
    assertThat(test.judge(new Counts(110, 6, 890, 0))).isEqualTo(Outcome.TOO_MANY_ERRORS);
    assertThat(test.judge(new Counts(111, 5, 889, 0))).isEqualTo(Outcome.TOO_FEW_ROUNDS);
  }

  @Test
  void aCancelledRunStops() {
    Work work = Work.onThisThread();
    work.cancelAtAge(0);
    assertThatThrownBy(() -> simulation("n=1e5").run(1, work))
        .isInstanceOf(CancellationException.class);
  }
}
