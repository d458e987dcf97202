package keyrate.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import keyrate.Keyrate;
import keyrate.Problems;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.qubit.FixedCost;
import keyrate.qubit.QubitSchema;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.rate.SearchMode;
import keyrate.search.Planner;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.text.Values;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Figures say what they rest on, and show only what choosing a point would give. */
class HonestFiguresTest {
  private static final Parameters START = Scenario.START.parameters();
  private static final Work WORK = Work.onAllCores();

  private static Figure build(FigureKind kind, Scenario scenario) {
    return new Workbench().build(kind, scenario, WORK);
  }

  private static Figure build(FigureKind kind, Parameters parameters) {
    return build(kind, Scenario.of(parameters));
  }

  private static Parameters planned() {
    return Planner.plan(Keyrate.parameters("n=1e6 honest_qber=0.09"), WORK).result().parameters();
  }

  /** Returns the rate after typing some values, as an option or a field would. */
  private static double choosing(Parameters from, Map<String, Double> values) {
    Map<String, String> typed = new HashMap<>();
    values.forEach((key, value) -> typed.put(key, Values.print(value)));
    return Search.best(QubitSchema.INSTANCE.readTyped(from, typed), WORK).result().rate();
  }

  static Stream<Parameters> states() {
    return Stream.of(
        planned(),
        START,
        START.with(Parameter.EC_BITS, 15_000L),
        START.with(Parameter.TANGENTS, 5L).at(0.1, 0.01));
  }

  @ParameterizedTest
  @MethodSource("states")
  void everyPointIsTheRateThatChoosingItGives(Parameters state) {
    RateResult now = Search.best(state, WORK).result();
    Parameters optimal = FixedCost.optimal(state);
    Parameters held = state.at(now.gamma(), now.deltaAlpha());
    record Curve(FigureKind kind, String id, Parameters from) {}
    for (Curve curve :
        List.of(
            new Curve(FigureKind.SLICE_GAMMA, "rate", held),
            new Curve(FigureKind.SLICE_ALPHA, "rate", held),
            new Curve(FigureKind.KEYRATE, "fixed", held),
            new Curve(FigureKind.KEYRATE, "optimised", optimal),
            new Curve(FigureKind.QBER, "bb84", optimal),
            new Curve(
                FigureKind.TANGENT_CONVERGENCE,
                "uniform",
                optimal.with(Parameter.METHOD, Method.TANGENT)),
            new Curve(
                FigureKind.GRID_CONVERGENCE,
                "grid",
                optimal.with(Parameter.SEARCH, SearchMode.GRID)))) {
      Figure figure = build(curve.kind(), state);
      assertThat(figure.find(curve.id()).orElseThrow().points())
          .as("%s", curve)
          .isNotEmpty()
          .allSatisfy(
              point ->
                  assertThat(point.y())
                      .isEqualTo(
                          choosing(curve.from(), Map.of(figure.view().x().key(), point.x()))));
    }
    Point top =
        Collections.max(
            build(FigureKind.LANDSCAPE, state).find("rate").orElseThrow().points(),
            Comparator.comparingDouble(Point::z));
    assertThat(top.z())
        .isEqualTo(choosing(state, Map.of("gamma", top.x(), "delta_alpha", top.y())));
  }

  @Test
  void headlineGivesTheTrueRateOfTheXiTerm() {
    assertThat(Headline.of(planned(), new Workbench(), WORK).detail())
        .contains(
            "fixed at",
            "at most 10.3%",
            "the rate would be "
                + Numerals.down(RateModel.solve(planned().without(Parameter.EC_BITS)).rate(), 4));
  }

  @Test
  void offerGivesTheRateThatItNames() {
    Headline first = Headline.of(START.as(Protocol.SIX_STATE), new Workbench(), WORK);
    Headline taken = Headline.of(first.offer().orElseThrow(), new Workbench(), WORK);
    assertThat(first.detail()).contains(Numerals.down(taken.result().rate(), 4), "exact");
    assertThat(taken.offer()).isEmpty();
  }

  @Property(tries = 100, seed = "22")
  void noTangentGainsMoreThanTheGapCosts(@ForAll Random random) {
    Parameters problem = Problems.realistic(random).with(Parameter.METHOD, Method.TANGENT);
    Assume.that(problem.get(Parameter.N) < 1e9);
    Headline headline = Headline.of(problem, new Workbench(), WORK);
    Points more =
        new Points(headline.tangentPoints())
            .plus(
                Points.inside(
                    headline.result().attack().errorRate(), problem.get(Parameter.PROTOCOL)));
    // The searches climb on the rate, so the whole bits of the hash can move a key by one.
    assertThat(
            Search.best(problem.with(Parameter.POINTS, more), WORK).result().keyLength()
                - headline.result().keyLength())
        .as("%s", problem)
        .isLessThanOrEqualTo(headline.gapBits() + 1);
  }

  @Test
  void gapAtTheStartCoversOneMoreTangent() {
    assertThat(Headline.of(START, new Workbench(), WORK).gapBits()).isBetween(2577L, 2585L);
  }

  static List<FigureKind> kinds() {
    return FigureKind.all().stream().filter(kind -> !kind.showsLink()).toList();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void uncertifiedFiguresAndPinsSaySo(FigureKind kind) {
    Scenario ansatz = Scenario.of(START.as(Bound.ANSATZ));
    if (kind == FigureKind.PROOFS) {
      assertThat(build(kind, ansatz).settings())
          .as("it is always for BB84")
          .contains("BB84", "Improved");
      return;
    }
    assertThat(build(kind, ansatz).title()).contains("not certified");
    Figure pinned = build(kind, ansatz.pinned().with(START));
    assertThat(pinned.title()).doesNotContain("not certified");
    assertThat(pinned.series())
        .filteredOn(series -> series.role() == Role.PINNED && !series.label().isEmpty())
        .hasSize(kind == FigureKind.FORMULA ? 0 : 1)
        .allMatch(series -> series.label().contains("not certified"));
    assertThat(pinned.context().stream().anyMatch(line -> line.contains("not certified")))
        .as("a formula shows no pins")
        .isEqualTo(kind != FigureKind.FORMULA);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void figureWithNoKeySaysSoAndConcludesNothing(FigureKind kind) {
    Figure figure = build(kind, START.with(Parameter.QBER, 0.2).with(Parameter.HONEST_QBER, 0.2));
    assertThat(figure.title()).contains("no key");
    assertThat(figure.context()).singleElement().asString().startsWith("No key.");
    assertThat(figure.caption())
        .isNotBlank()
        .doesNotContain("largest cost", "within 0.001", "falls")
        .doesNotContainPattern("−\\d");
  }

  @Test
  void captionsCompareLikeWithLike() {
    PaperFigure third = PaperFigure.all().get(2);
    assertThat(build(third.kind(), third.settings()).caption()).contains("0.634525");
    assertThat(build(third.kind(), third.settings().with(Parameter.QBER, 0.06)).caption())
        .doesNotContain("0.634525");
    assertThat(build(FigureKind.CUTS, START.with(Parameter.METHOD, Method.TIGHT)).note())
        .contains("tangent method", "12 tangents", "0.5298");
    assertThat(build(FigureKind.QBER, START).note()).contains("ξ = 1.1", "11.0%", "12.6%");
    assertThat(build(FigureKind.KEYRATE, planned()).caption()).doesNotContain("%");
  }

  @Test
  void axesHoldPinsAndOverlays() {
    Figure figure =
        build(FigureKind.KEYRATE, Scenario.START.pinned().with(START.with(Parameter.QBER, 0.06)));
    assertThat(
            figure.view().y().fraction(figure.find("pin1-today").orElseThrow().points().get(0).y()))
        .isBetween(0.1, 0.95);
    View view =
        build(
                FigureKind.KEYRATE,
                Scenario.START.plus(
                    List.of(
                        new Overlay("lab", List.of(new Point(20, -0.2), new Point(1e18, 0.88))))))
            .view();
    assertThat(
            List.of(
                view.x().fraction(20),
                view.x().fraction(1e18),
                view.y().fraction(-0.2),
                view.y().fraction(0.88)))
        .allMatch(at -> at > 0 && at < 1);
    Figure budget = build(FigureKind.BUDGET, START.with(Parameter.N, 10L));
    Point largest = budget.find("privacy_amplification").orElseThrow().points().get(0);
    assertThat(budget.view().x().fraction(largest.x() + largest.z())).isGreaterThan(0.2);
  }

  @Test
  void protocolsAndBoundsKeepTheirColours() {
    assertThat(build(FigureKind.QBER, START.as(Protocol.SIX_STATE)).series())
        .extracting(Series::role)
        .isEqualTo(build(FigureKind.QBER, START).series().stream().map(Series::role).toList());
    assertThat(build(FigureKind.BOUNDS, START.as(Bound.EXACT)).series())
        .extracting(Series::role)
        .doesNotHaveDuplicates()
        .isEqualTo(
            build(FigureKind.BOUNDS, START.as(Bound.PETZ)).series().stream()
                .map(Series::role)
                .toList());
  }
}
