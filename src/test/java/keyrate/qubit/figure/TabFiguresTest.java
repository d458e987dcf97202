package keyrate.qubit.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import keyrate.entropy.Protocol;
import keyrate.figure.Figure;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.rate.SearchMode;
import keyrate.scenario.Subjects;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TabFiguresTest {
  private static final Parameters START = Subjects.START.values(QubitSchema.INSTANCE);

  private static Figure build(FigureKind<?> kind, Scenario scenario) {
    return kind.build(scenario, new ResultCache(), Work.onAllCores());
  }

  private static List<Point> points(FigureKind<?> kind, Parameters parameters, String id) {
    return build(kind, Scenario.of(QubitSchema.INSTANCE, parameters))
        .find(id)
        .orElseThrow()
        .points();
  }

  @ParameterizedTest
  @ValueSource(longs = {10_000, 1_000_000_000_000L})
  void landscapeFollowsTheOptimumAndItsCellsAreRealRates(long n) {
    Parameters problem = START.with(Parameter.N, n);
    List<Point> cells = points(QubitFigures.LANDSCAPE, problem, "rate");
    Point top = Collections.max(cells, Comparator.comparingDouble(Point::z));
    RateResult best = Search.best(problem, Work.onAllCores()).result();
    assertThat(top.x()).isCloseTo(best.gamma(), withinPercentage(10));
    assertThat(top.y()).isCloseTo(best.deltaAlpha(), withinPercentage(10));
    assertThat(top.z()).isEqualTo(RateModel.solve(problem.at(top.x(), top.y())).rate());
  }

  @Test
  void slicesPassThroughTodayWithCostsThatPullApart() {
    Parameters problem = START.at(0.03, 0.02);
    assertThat(points(QubitFigures.SLICE_GAMMA, problem, "rate"))
        .contains(points(QubitFigures.SLICE_GAMMA, problem, "today").get(0));
    assertThat(points(QubitFigures.SLICE_ALPHA, problem, "statistics"))
        .extracting(Point::y)
        .isSorted();
    assertThat(points(QubitFigures.SLICE_ALPHA, problem, "privacy_amplification"))
        .extracting(point -> -point.y())
        .isSorted();
  }

  @Test
  void waterfallEndsAtTheKey() {
    assertThat(points(QubitFigures.BUDGET, START, "privacy_amplification").get(0).x())
        .isCloseTo(points(QubitFigures.BUDGET, START, "key").get(0).z(), within(1e-12));
  }

  @Test
  void limitsReachZeroAtTheKnownErrorRates() {
    Parameters perfect = START.with(Parameter.EC_EFFICIENCY, 1.0);
    assertThat(points(QubitFigures.QBER, perfect, "bb84-zero").get(1).x())
        .isCloseTo(0.110028, within(1e-5));
    assertThat(points(QubitFigures.QBER, perfect, "six-state-zero").get(1).x())
        .isCloseTo(0.126193, within(1e-5));
    double finite = points(QubitFigures.QBER, perfect, "bb84-zero").get(0).x();
    assertThat(Search.best(perfect.with(Parameter.QBER, finite), Work.onAllCores()).result().rate())
        .isBetween(0.0, 1e-4);
  }

  @Test
  void boundsShowsEveryBoundAndItsDistance() {
    Figure figure =
        build(
            QubitFigures.BOUNDS,
            Scenario.of(QubitSchema.INSTANCE, START.as(Protocol.SIX_STATE).at(0.3, 0.3)));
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
        build(
            QubitFigures.KEYRATE,
            Subjects.START
                .pinned(QubitSchema.INSTANCE)
                .with(QubitSchema.INSTANCE, START.with(Parameter.QBER, 0.05)));
    Series pinned = figure.find("pin1-optimised").orElseThrow();
    assertThat(pinned.role()).isEqualTo(Role.PINNED);
    assertThat(pinned.points())
        .isEqualTo(points(QubitFigures.KEYRATE, START, "optimised"))
        .isNotEqualTo(figure.find("optimised").orElseThrow().points());
  }

  @Test
  void budgetWithNoKeyBlamesTheTestsOnlyIfTheyAreHeld() {
    Parameters noisy = START.with(Parameter.N, 100_000_000L).with(Parameter.QBER, 0.11);
    Figure figure = build(QubitFigures.BUDGET, Scenario.of(QubitSchema.INSTANCE, noisy));
    // For each key round, Eve knows h(0.11) = 0.5 bits, and error correction costs 1.1 times that.
    assertThat(figure.caption()).contains("costs 1.06,", "make up 1.05 of that");
    assertThat(figure.find("test_rounds").orElseThrow().role()).isNotEqualTo(Role.COST);
    Figure held =
        build(
            QubitFigures.BUDGET,
            Scenario.of(QubitSchema.INSTANCE, START.with(Parameter.GAMMA, 0.9999)));
    assertThat(held.find("test_rounds").orElseThrow().role()).isEqualTo(Role.COST);
  }

  @Test
  void curveBelowTheViewSaysThatItHasNoKey() {
    Scenario tooShort = Scenario.of(QubitSchema.INSTANCE, START.with(Parameter.N, 300L));
    assertThat(build(QubitFigures.SLICE_ALPHA, tooShort).series())
        .extracting(Series::label)
        .contains("rate: no key");
    assertThat(build(QubitFigures.KEYRATE, tooShort).series())
        .extracting(Series::label)
        .contains("best γ and α");
    assertThat(
            build(
                    QubitFigures.KEYRATE,
                    Scenario.of(QubitSchema.INSTANCE, START.with(Parameter.QBER, 0.11)))
                .series())
        .extracting(Series::label)
        .contains(
            "best γ and α: no key", "tight method (unrefereed): no key", "current γ and α: no key");
  }

  @Test
  void withNoKeyNoCurveLooksLikeTheWinnerAndACoarseGridExcusesNothing() {
    Scenario noisy = Scenario.of(QubitSchema.INSTANCE, START.with(Parameter.QBER, 0.12));
    assertThat(build(QubitFigures.TANGENT_CONVERGENCE, noisy).note()).contains("none is better");
    assertThat(build(QubitFigures.PROOFS, noisy).series())
        .filteredOn(one -> one.role() != Role.TODAY)
        .hasSize(5)
        .allMatch(one -> one.label().endsWith(": no key"));
    Parameters coarse = START.with(Parameter.SEARCH, SearchMode.GRID).with(Parameter.GRID, 2L);
    assertThat(build(QubitFigures.BUDGET, Scenario.of(QubitSchema.INSTANCE, coarse)).note())
        .isEmpty();
  }
}
