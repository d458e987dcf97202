package keyrate.rate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import keyrate.Problems;
import keyrate.ReferenceTable;
import keyrate.Tables;
import keyrate.entropy.Bound;
import keyrate.entropy.Tangent;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

class RateModelTest {

  @ParameterizedTest
  @ReferenceTable("rates.csv")
  void isNeverAboveTheSixtyDigitRateAndBarelyBelow(Map<String, String> row) {
    RateResult result = RateModel.solve(Tables.problem(row));
    double shortfall =
        new BigDecimal(row.get("rate")).subtract(new BigDecimal(result.rate())).doubleValue();
    assertThat(shortfall).isBetween(0.0, tolerance(result.rate()));
  }

  private static double tolerance(double rate) {
    return 1e-12 * Math.max(1, Math.abs(rate));
  }

  @Property(tries = 5000, seed = "3")
  void addingATangentNeverLowersTheRate(@ForAll Random random) {
    Parameters problem = Problems.any(random).with(Parameter.METHOD, Method.TANGENT);
    Points points = new Points(List.of(Problems.point(random, problem.get(Parameter.BOUND))));
    double before = RateModel.solve(problem.with(Parameter.POINTS, points)).rate();
    for (int i = 0; i < 6; i++) {
      points = points.plus(Problems.point(random, problem.get(Parameter.BOUND)));
      double after = RateModel.solve(problem.with(Parameter.POINTS, points)).rate();
      assertThat(after)
          .as("%s %s", problem, points)
          .isGreaterThanOrEqualTo(before - tolerance(before) / 10);
      before = after;
    }
  }

  @Test
  void oneMoreEvenlySpacedTangentCanDoWorse() {
    Parameters problem = Tables.problem(Bound.IMPROVED, 1e8).at(0.006, 9e-5);
    assertThat(RateModel.solve(problem.with(Parameter.TANGENTS, 46L)).rate())
        .isLessThan(RateModel.solve(problem.with(Parameter.TANGENTS, 45L)).rate());
  }

  @Property(tries = 5000, seed = "4")
  void higherThresholdNeverRaisesTheRate(@ForAll Random random) {
    Parameters problem = Problems.any(random);
    // Adaptive tangents move with the threshold, so only a fixed set gives a monotone rate.
    Assume.that(problem.get(Parameter.PLACEMENT) != Placement.ADAPTIVE);
    double threshold = problem.get(Parameter.QBER);
    double higher =
        threshold + (Math.nextDown(0.5) - threshold) * Problems.logUniform(random, 1e-9, 0.99);
    double before = RateModel.solve(problem).rate();
    assertThat(RateModel.solve(problem.with(Parameter.QBER, higher)).rate())
        .as("%s", problem)
        .isLessThanOrEqualTo(before + tolerance(before) / 10);
  }

  @Property(tries = 5000, seed = "5")
  void budgetAddsUpToTheRateAndNoStepIsAGain(@ForAll Random random) {
    RateResult result = RateModel.solve(Problems.any(random));
    Budget budget = result.budget();
    double left = 1;
    for (Budget.Step step : Budget.Step.values()) {
      left -= budget.size(step);
      if (step != Budget.Step.PRIVACY_AMPLIFICATION) {
        assertThat(budget.size(step))
            .as("%s of %s", step, result.parameters())
            .isGreaterThan(-1e-13);
      }
    }
    assertThat(left - result.rate()).as("%s", result.parameters()).isBetween(0.0, tolerance(left));
  }

  @Property(tries = 500, seed = "6")
  void columnGivesTheSameRateWhateverItSolvedBefore(@ForAll Random random) {
    Parameters problem = Problems.any(random);
    RateModel model = new RateModel(problem);
    double delta = problem.get(Parameter.DELTA_ALPHA);
    TestShare[] shares =
        DoubleStream.generate(() -> Problems.logUniform(random, 1e-9, 0.999))
            .limit(20)
            .mapToObj(model::share)
            .toArray(TestShare[]::new);
    assertThat(model.column(delta).rates(shares))
        .containsExactly(
            Arrays.stream(shares)
                .mapToDouble(share -> model.result(share.gamma(), delta).rate())
                .toArray());
  }

  @Property(tries = 300, seed = "7")
  void noErrorRateBeatsEvesBest(@ForAll Random random) {
    Parameters problem =
        Problems.realistic(random)
            .at(Problems.logUniform(random, 1e-3, 0.9), Problems.logUniform(random, 1e-5, 0.9));
    RateResult result = RateModel.solve(problem);
    List<Tangent> tangents = result.tangents();
    DoubleUnaryOperator objective =
        q ->
            result
                .tradeOff(
                    q,
                    result.isTight()
                        ? result.curve().tangentAt(q).value()
                        : tangents.stream().mapToDouble(t -> t.at(q)).max().orElseThrow())
                .sum();
    double minimum = result.attack().entropy();
    assertThat(objective.applyAsDouble(result.attack().errorRate()))
        .isCloseTo(minimum, within(1e-9 * Math.max(1, Math.abs(minimum))));
    for (int i = 1; i < 200; i++) {
      assertThat(objective.applyAsDouble(problem.get(Parameter.PROTOCOL).top() * i / 200))
          .isGreaterThan(minimum - tolerance(minimum));
    }
  }

  @Test
  void extraAbortRuleCanPutTangentAheadOfTight() {
    Parameters problem = Tables.problem(Bound.IMPROVED, 1e8).at(0.5, 0.01);
    assertThat(RateModel.solve(problem).rate()).isCloseTo(0.320133, within(1e-6));
    assertThat(RateModel.solve(problem.tight()).rate()).isCloseTo(0.320095, within(1e-6));
  }

  @Test
  void keyLengthPaysForAWholeHash() {
    // n·rate is 76.85, and log(1/ε_EV) = 35.53 costs 36 bits.
    RateResult result =
        RateModel.solve(
            Tables.problem(Bound.IMPROVED, 1000).at(0.3721406147404329, 0.3390806681894053));
    assertThat(result.hashBits()).isEqualTo(36);
    assertThat(result.keyBalance()).isCloseTo(76.854 - 0.474, within(2e-3));
    assertThat(result.keyLength()).isEqualTo(76);
  }

  @Test
  void hashLengthIsExactAtAPowerOfTwo() {
    assertThat(FiniteCosts.hashBits(0x1p-30, 0.5)).isEqualTo(32);
    assertThat(FiniteCosts.hashBits(Math.nextDown(0x1p-30), 0.5)).isEqualTo(33);
  }

  @Test
  void fixedErrorCorrectionReplacesTheEfficiencyTerm() {
    Parameters problem = Tables.problem(Bound.IMPROVED, 1e6).at(0.03, 0.002);
    double gain =
        RateModel.solve(problem.with(Parameter.EC_BITS, 100_000L)).rate()
            - RateModel.solve(problem).rate();
    assertThat(gain).isCloseTo(1.1 * 0.97 * 0.168660931496670 - 0.1, within(1e-12));
  }
}
