package keyrate.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import keyrate.Keyrate;
import keyrate.PaperCells;
import keyrate.Problems;
import keyrate.ReferenceTable;
import keyrate.Tables;
import keyrate.entropy.Bound;
import keyrate.numerics.LogScale;
import keyrate.rate.Budget.Step;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.rate.SearchMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  private static RateResult best(Parameters problem) {
    return Search.best(problem, Work.onAllCores()).result();
  }

  private static Parameters onGrid(Bound bound, double n) {
    return Tables.problem(bound, n).with(Parameter.SEARCH, SearchMode.GRID);
  }

  @ParameterizedTest
  @ReferenceTable("optima.csv")
  void findsTheSixtyDigitOptimum(Map<String, String> row) {
    RateResult result =
        best(Tables.problem(Tables.bound(row.get("bound")), Tables.number(row, "n")).tight());
    assertThat(result.rate()).isCloseTo(Tables.number(row, "rate"), within(1e-9));
    assertThat(result.gamma()).isCloseTo(Tables.number(row, "gamma"), withinPercentage(1));
    assertThat(result.deltaAlpha())
        .isCloseTo(Tables.number(row, "delta_alpha"), withinPercentage(1));
  }

  @ParameterizedTest
  @MethodSource("keyrate.PaperCells#all")
  void reproducesAPublishedRateAndTheGridDoesNoWorse(PaperCells.Cell cell) {
    double rate = RateModel.solve(cell.problem()).rate();
    assertThat(rate).isCloseTo(cell.rate(), within(1e-6));
    assertThat(best(onGrid(cell.bound(), cell.n())).rate()).isGreaterThanOrEqualTo(rate);
  }

  @Test
  void authorsMissedTheBestCellFourTimes() {
    assertThat(PaperCells.all())
        .filteredOn(
            cell ->
                !best(onGrid(cell.bound(), cell.n()))
                    .parameters()
                    .without(Parameter.SEARCH)
                    .equals(cell.problem()))
        .hasSize(4);
  }

  /** The heuristic rates of Arqand, Hahn and Tan, as Goh and Tan give them. */
  @ParameterizedTest
  @CsvSource({
    "1e3,-0.4,-0.7,0.0302146",
    "1e4,-0.8,-1.4,0.383833",
    "1e5,-1.2,-2.1,0.52904",
    "1e6,-1.5,-2.7,0.592656",
    "1e7,-1.9,-3.4,0.621459",
    "1e8,-2.2,-4,0.634525"
  })
  void tightCertifiesTheHeuristicRates(double n, double logGamma, double logDelta, double rate) {
    Parameters problem =
        Tables.problem(Bound.ORIGINAL, n)
            .tight()
            .at(Math.pow(10, logGamma), Math.pow(10, logDelta));
    assertThat(RateModel.solve(problem).rate()).isCloseTo(rate, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "IMPROVED,true,-0.705,1.527",
    "IMPROVED,false,-0.363,0.645",
    "PETZ,true,-0.673,1.363",
    "PETZ,false,-0.369,0.601"
  })
  void fitsComeOutToEveryPrintedDigit(Bound bound, boolean alpha, double slope, double intercept) {
    List<RateResult> results =
        DoubleStream.of(1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8)
            .mapToObj(n -> best(onGrid(bound, n)))
            .toList();
    assertThat(results.get(0).keyLength()).as("an n with no key must stay out of the fit").isZero();
    PowerFit fit =
        PowerFit.of(results, alpha ? Parameter.DELTA_ALPHA : Parameter.GAMMA).orElseThrow();
    assertThat(fit.slope()).isCloseTo(slope, within(5e-4));
    assertThat(fit.intercept()).isCloseTo(intercept, within(5e-4));
    if (bound == Bound.IMPROVED) {
      assertThat(fit.rSquared()).isCloseTo(alpha ? 0.9965 : 0.9997, within(5e-5));
    }
  }

  @Property(tries = 400, seed = "10")
  void refinedIsNeverWorseThanTheGridWhereThatFindsKey(@ForAll Random random) {
    Parameters problem =
        Problems.realistic(random).with(Parameter.GRID, (long) Problems.logUniform(random, 2, 150));
    problem =
        switch (random.nextInt(6)) {
          case 0 -> problem.with(Parameter.GAMMA, Problems.logUniform(random, 1e-3, 0.9));
          case 1 -> problem.with(Parameter.DELTA_ALPHA, Problems.logUniform(random, 1e-5, 0.9));
          default -> problem;
        };
    RateResult grid = best(problem.with(Parameter.SEARCH, SearchMode.GRID));
    RateResult refined = best(problem);
    if (grid.rate() > 0) {
      assertThat(refined.rate()).as("%s", problem).isGreaterThanOrEqualTo(grid.rate());
    }
    assertThat(refined.keyLength()).as("%s", problem).isGreaterThanOrEqualTo(grid.keyLength());
  }

  @Property(tries = 300, seed = "11")
  void searchEndsOnAFiniteRateEverywhere(@ForAll Random random) {
    RateResult result = best(Problems.any(random).open().with(Parameter.GRID, 20L));
    assertThat(result.rate()).isFinite().isLessThan(1);
    if (result.rate() <= 0) {
      assertThat(result.gamma()).isBetween(1.0 / result.n(), 0.9);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n=1e8 qber=11% search=grid",
        "n=1e4 qber=9%",
        "n=1e4 qber=9% search=grid",
        "n=300",
        "n=100 method=tight",
        "n=1e4 qber=9% delta_alpha=0.01",
        "n=1e4 qber=9% gamma=0.05",
        "n=1e5 ec_bits=9e4"
      })
  void withNoKeyNoOtherSettingsLoseLessForEachKeyRound(String settings) {
    Parameters problem = Keyrate.parameters(settings);
    RateResult found = best(problem);
    RateModel model = new RateModel(problem);
    double closest = Double.NEGATIVE_INFINITY;
    for (double anyGamma : LogScale.spaced(0.01, 0.99, 80)) {
      for (double anyDelta : LogScale.spaced(1e-5, 0.99, 80)) {
        double gamma = problem.find(Parameter.GAMMA).orElse(anyGamma);
        double delta = problem.find(Parameter.DELTA_ALPHA).orElse(anyDelta);
        closest = Math.max(closest, model.result(gamma, delta).rate() / (1 - gamma));
      }
    }
    assertThat(found.keyLength()).isZero();
    // The search does not look for the tip of a tooth, which is worth up to one bit.
    assertThat(found.rate() / (1 - found.gamma()))
        .isGreaterThan(1.001 * closest - (found.isTight() ? 0 : 1.0 / found.n()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n=1e8 qber=11%",
        "n=1e8 qber=11% method=tight",
        "n=1e12 qber=14% protocol=six-state"
      })
  void withTooMuchNoiseTheTestsAreNotTheLargestCost(String settings) {
    Parameters problem = Keyrate.parameters(settings);
    RateResult found = best(problem);
    assertThat(found.budget().largest()).isEqualTo(Step.ERROR_CORRECTION);
    assertThat(found.rate() / (1 - found.gamma()))
        .isGreaterThan(1.021 * best(problem.with(Parameter.GAMMA, 0.47)).rate() / 0.53);
  }

  @Test
  void withNoKeyAPlanDoesNotHideItsDeficitInTests() {
    for (String settings : List.of("n=1e8 honest_qber=11%", "n=1e4 honest_qber=9%")) {
      Parameters inputs = Keyrate.parameters(settings);
      RateResult found = Planner.plan(inputs, Work.onAllCores()).result();
      assertThat(found.keyLength()).isZero();
      for (double gamma : new double[] {0.1, 0.3, 0.4, 0.6, 0.8}) {
        assertThat(found.keyBalance() / (1 - found.gamma()))
            .isGreaterThan(best(new HonestRun(inputs).at(gamma)).keyBalance() / (1 - gamma));
      }
    }
  }

  @Test
  void tangentsThatProveNothingKeepTheBlame() {
    assertThat(best(Keyrate.parameters("n=1e8 qber=9% tangents=3")).budget())
        .matches(budget -> budget.size(Step.TANGENT_GAP) > budget.size(Step.STATISTICS));
  }

  @Test
  void holdsWhatIsGiven() {
    Parameters problem = Tables.problem(Bound.IMPROVED, 1e6).tight();
    RateResult best = best(problem);
    assertThat(best(problem.with(Parameter.GAMMA, 0.2)).gamma()).isEqualTo(0.2);
    assertThat(best(problem.with(Parameter.GAMMA, best.gamma())).rate())
        .isCloseTo(best.rate(), within(1e-12));
    assertThat(best(problem.with(Parameter.DELTA_ALPHA, best.deltaAlpha())).rate())
        .isCloseTo(best.rate(), within(1e-12));
  }

  @Test
  void gridSaysWhenItsBestCellIsOnTheEdge() {
    assertThat(Search.best(onGrid(Bound.IMPROVED, 1e12), Work.onAllCores()).onGridEdge()).isTrue();
    assertThat(Search.best(onGrid(Bound.IMPROVED, 1e6), Work.onAllCores()).onGridEdge()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"IMPROVED,1e8,2.5", "IMPROVED,1e12,0.15", "EXACT,1e8,2.5", "EXACT,1e12,0.15"})
  void scalingLawApproachesTheOptimum(Bound bound, double n, double percent) {
    RateResult result = best(Tables.problem(bound, n).tight());
    ScalingLaw law = ScalingLaw.of(result.parameters()).orElseThrow();
    assertThat(law.gamma(n)).isCloseTo(result.gamma(), withinPercentage(percent));
    assertThat(law.deltaAlpha(n)).isCloseTo(result.deltaAlpha(), withinPercentage(percent));
    assertThat(law.limit() - law.rate(n))
        .isCloseTo(law.limit() - result.rate(), withinPercentage(percent));
  }

  @Test
  void cancelledSearchStops() {
    Work work = Work.onAllCores();
    work.cancelAtAge(0);
    assertThatThrownBy(() -> Search.best(onGrid(Bound.PETZ, 1e6), work))
        .isInstanceOf(CancellationException.class);
  }
}
