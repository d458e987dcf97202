package keyrate.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import keyrate.entropy.Protocol;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.rate.SearchMode;
import keyrate.search.Search;
import keyrate.search.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TabFiguresTest {
  private static final Parameters START = Scenario.START.parameters();

  private static Figure build(FigureKind kind, Scenario scenario) {
    return new Workbench().build(kind, scenario, Work.onAllCores());
  }

  private static List<Point> points(FigureKind kind, Parameters parameters, String id) {
    return build(kind, Scenario.of(parameters)).find(id).orElseThrow().points();
  }

  @ParameterizedTest
  @ValueSource(longs = {10_000, 1_000_000_000_000L})
  void landscapeFollowsTheOptimumAndItsCellsAreRealRates(long n) {
    Parameters problem = START.with(Parameter.N, n);
    List<Point> cells = points(FigureKind.LANDSCAPE, problem, "rate");
    Point top = Collections.max(cells, Comparator.comparingDouble(Point::z));
    RateResult best = Search.best(problem, Work.onAllCores()).result();
    assertThat(top.x()).isCloseTo(best.gamma(), withinPercentage(10));
    assertThat(top.y()).isCloseTo(best.deltaAlpha(), withinPercentage(10));
    assertThat(top.z()).isEqualTo(RateModel.solve(problem.at(top.x(), top.y())).rate());
  }

  @Test
  void slicesPassThroughTodayWithCostsThatPullApart() {
    Parameters problem = START.at(0.03, 0.02);
    assertThat(points(FigureKind.SLICE_GAMMA, problem, "rate"))
        .contains(points(FigureKind.SLICE_GAMMA, problem, "today").get(0));
    assertThat(points(FigureKind.SLICE_ALPHA, problem, "statistics"))
        .extracting(Point::y)
        .isSorted();
    assertThat(points(FigureKind.SLICE_ALPHA, problem, "privacy_amplification"))
        .extracting(point -> -point.y())
        .isSorted();
  }

  @Test
  void waterfallEndsAtTheKey() {
    assertThat(points(FigureKind.BUDGET, START, "privacy_amplification").get(0).x())
        .isCloseTo(points(FigureKind.BUDGET, START, "key").get(0).z(), within(1e-12));
  }

  @Test
  void limitsReachZeroAtTheKnownErrorRates() {
    Parameters perfect = START.with(Parameter.EC_EFFICIENCY, 1.0);
    assertThat(points(FigureKind.QBER, perfect, "bb84-zero").get(1).x())
        .isCloseTo(0.110028, within(1e-5));
    assertThat(points(FigureKind.QBER, perfect, "six-state-zero").get(1).x())
        .isCloseTo(0.126193, within(1e-5));
    double finite = points(FigureKind.QBER, perfect, "bb84-zero").get(0).x();
    assertThat(Search.best(perfect.with(Parameter.QBER, finite), Work.onAllCores()).result().rate())
        .isBetween(0.0, 1e-4);
  }

  @Test
  void boundsShowsEveryBoundAndItsDistance() {
    Figure figure =
        build(FigureKind.BOUNDS, Scenario.of(START.as(Protocol.SIX_STATE).at(0.3, 0.3)));
    assertThat(figure.series())
        .extracting(Series::label)
        .contains("Petz", "Sandwiched, down", "Ansatz (not certified)", "Exact");
    assertThat(figure.below().find("petz-distance").orElseThrow().points().get(30).y())
        .isEqualTo(
            figure.find("exact").orElseThrow().points().get(30).y()
                - figure.find("petz").orElseThrow().points().get(30).y())
        .isPositive();
  }

  @Test
  void pinKeepsTheEarlierCurves() {
    Figure figure =
        build(FigureKind.KEYRATE, Scenario.START.pinned().with(START.with(Parameter.QBER, 0.05)));
    Series pinned = figure.find("pin1-optimised").orElseThrow();
    assertThat(pinned.role()).isEqualTo(Role.PINNED);
    assertThat(pinned.points())
        .isEqualTo(points(FigureKind.KEYRATE, START, "optimised"))
        .isNotEqualTo(figure.find("optimised").orElseThrow().points());
  }

  @Test
  void budgetWithNoKeyBlamesTheTestsOnlyIfTheyAreHeld() {
    Parameters noisy = START.with(Parameter.N, 100_000_000L).with(Parameter.QBER, 0.11);
    Figure figure = build(FigureKind.BUDGET, Scenario.of(noisy));
    // For each key round, Eve knows h(0.11) = 0.5 bits, and error correction costs 1.1 times that.
    assertThat(figure.caption()).contains("costs 1.06,", "make up 1.05 of that");
    assertThat(figure.find("test_rounds").orElseThrow().role()).isNotEqualTo(Role.COST);
    Figure held = build(FigureKind.BUDGET, Scenario.of(START.with(Parameter.GAMMA, 0.9999)));
    assertThat(held.find("test_rounds").orElseThrow().role()).isEqualTo(Role.COST);
  }

  @Test
  void curveBelowTheViewSaysThatItHasNoKey() {
    Scenario tooShort = Scenario.of(START.with(Parameter.N, 300L));
    assertThat(build(FigureKind.SLICE_ALPHA, tooShort).series())
        .extracting(Series::label)
        .contains("rate: no key");
    assertThat(build(FigureKind.KEYRATE, tooShort).series())
        .extracting(Series::label)
        .contains("best γ and α");
    assertThat(build(FigureKind.KEYRATE, Scenario.of(START.with(Parameter.QBER, 0.11))).series())
        .extracting(Series::label)
        .contains(
            "best γ and α: no key", "tight method (unrefereed): no key", "current γ and α: no key");
  }

  @Test
  void withNoKeyNoCurveLooksLikeTheWinnerAndACoarseGridExcusesNothing() {
    Scenario noisy = Scenario.of(START.with(Parameter.QBER, 0.12));
    assertThat(build(FigureKind.TANGENT_CONVERGENCE, noisy).note()).contains("none is better");
    assertThat(build(FigureKind.PROOFS, noisy).series())
        .filteredOn(one -> one.role() != Role.TODAY)
        .hasSize(5)
        .allMatch(one -> one.label().endsWith(": no key"));
    Parameters coarse = START.with(Parameter.SEARCH, SearchMode.GRID).with(Parameter.GRID, 2L);
    assertThat(build(FigureKind.BUDGET, Scenario.of(coarse)).note()).isEmpty();
  }
}
