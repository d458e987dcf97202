package keyrate.qubit.figure;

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
import keyrate.figure.Figure;
import keyrate.figure.Numerals;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.View;
import keyrate.qubit.FixedCost;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.paper.PaperFigure;
import keyrate.qubit.paper.PaperFigures;
import keyrate.qubit.subject.QubitFigures;
import keyrate.qubit.subject.QubitSummary;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.rate.SearchMode;
import keyrate.scenario.Subjects;
import keyrate.search.Planner;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.text.Values;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Figures say what they rest on, and show only what choosing a point would give. */
class FigureClaimsTest {
  private static final Parameters START = Subjects.START.values(QubitSchema.INSTANCE);
  private static final Work WORK = Work.onAllCores();

  private static Figure build(FigureKind<?> kind, Scenario scenario) {
    return kind.build(scenario, new ResultCache(), WORK);
  }

  private static Figure build(FigureKind<?> kind, Parameters parameters) {
    return build(kind, Scenario.of(QubitSchema.INSTANCE, parameters));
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
    record Curve(FigureKind<?> kind, String id, Parameters from) {}
    for (Curve curve :
        List.of(
            new Curve(QubitFigures.SLICE_GAMMA, "rate", held),
            new Curve(QubitFigures.SLICE_ALPHA, "rate", held),
            new Curve(QubitFigures.KEYRATE, "fixed", held),
            new Curve(QubitFigures.KEYRATE, "optimised", optimal),
            new Curve(QubitFigures.QBER, "bb84", optimal),
            new Curve(
                QubitFigures.TANGENT_CONVERGENCE,
                "uniform",
                optimal.with(Parameter.METHOD, Method.TANGENT)),
            new Curve(
                QubitFigures.GRID_CONVERGENCE,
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
            build(QubitFigures.LANDSCAPE, state).find("rate").orElseThrow().points(),
            Comparator.comparingDouble(Point::z));
    assertThat(top.z())
        .isEqualTo(choosing(state, Map.of("gamma", top.x(), "delta_alpha", top.y())));
  }

  @Test
  void headlineGivesTheTrueRateOfTheXiTerm() {
    assertThat(QubitSummary.of(planned(), 1, QubitCache.in(new ResultCache()), WORK).detail())
        .contains(
            "fixed at",
            "at most 10.3%",
            "the rate would be "
                + Numerals.down(RateModel.solve(planned().without(Parameter.EC_BITS)).rate(), 4));
  }

  @Test
  void offerGivesTheRateThatItNames() {
    QubitSummary first =
        QubitSummary.of(START.as(Protocol.SIX_STATE), 1, QubitCache.in(new ResultCache()), WORK);
    QubitSummary taken =
        QubitSummary.of(first.offer().orElseThrow(), 1, QubitCache.in(new ResultCache()), WORK);
    assertThat(first.detail()).contains(Numerals.down(taken.result().rate(), 4), "exact");
    assertThat(taken.offer()).isEmpty();
  }

  @Property(tries = 100, seed = "22")
  void noTangentGainsMoreThanTheGapCosts(@ForAll Random random) {
    Parameters problem = Problems.realistic(random).with(Parameter.METHOD, Method.TANGENT);
    Assume.that(problem.get(Parameter.N) < 1e9);
    QubitSummary headline = QubitSummary.of(problem, 1, QubitCache.in(new ResultCache()), WORK);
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
    assertThat(QubitSummary.of(START, 1, QubitCache.in(new ResultCache()), WORK).gapBits())
        .isBetween(2577L, 2585L);
  }

  /** The two figures of Eve's own attacks show no result, and so claim nothing. */
  static List<FigureKind<?>> kinds() {
    return QubitFigures.ALL.stream()
        .filter(kind -> !List.of(QubitFigures.ATTACKS, QubitFigures.HASHING).contains(kind))
        .<FigureKind<?>>map(kind -> kind)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void uncertifiedFiguresAndPinsSaySo(FigureKind<?> kind) {
    Scenario ansatz = Scenario.of(QubitSchema.INSTANCE, START.as(Bound.ANSATZ));
    if (kind.equals(QubitFigures.PROOFS)) {
      assertThat(build(kind, ansatz).settings())
          .as("it is always for BB84")
          .contains("BB84", "Improved");
      return;
    }
    assertThat(build(kind, ansatz).title()).contains("not certified");
    Figure pinned =
        build(kind, ansatz.pinned(QubitSchema.INSTANCE).with(QubitSchema.INSTANCE, START));
    assertThat(pinned.title()).doesNotContain("not certified");
    assertThat(pinned.series())
        .filteredOn(series -> series.role() == Role.PINNED && !series.label().isEmpty())
        // Beside a six-state pin, the plot against the threshold draws BB84, which is certified.
        .filteredOn(series -> !series.id().equals("pin1-bb84"))
        .hasSize(kind.equals(QubitFigures.FORMULA) ? 0 : 1)
        .allMatch(series -> series.label().contains("not certified"));
    assertThat(pinned.context().stream().anyMatch(line -> line.contains("not certified")))
        .as("a formula shows no pins")
        .isEqualTo(!kind.equals(QubitFigures.FORMULA));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void figureWithNoKeySaysSoAndConcludesNothing(FigureKind<?> kind) {
    Figure figure = build(kind, START.with(Parameter.QBER, 0.2).with(Parameter.HONEST_QBER, 0.2));
    assertThat(figure.title()).contains("no key");
    // A figure along the threshold has key elsewhere, and may warn of its tangents too.
    assertThat(figure.context())
        .filteredOn(line -> !line.startsWith("Too few tangents"))
        .singleElement()
        .asString()
        .startsWith("No key.");
    assertThat(figure.caption())
        .isNotBlank()
        .doesNotContain("largest cost", "within 0.001", "falls")
        .doesNotContainPattern("−\\d");
  }

  @Test
  void captionsCompareLikeWithLike() {
    PaperFigure third = PaperFigures.ALL.get(2);
    assertThat(build(third.kind(), third.settings()).caption()).contains("0.634525");
    assertThat(build(third.kind(), third.settings().with(Parameter.QBER, 0.06)).caption())
        .doesNotContain("0.634525");
    assertThat(build(QubitFigures.CUTS, START.with(Parameter.METHOD, Method.TIGHT)).note())
        .contains("tangent method", "12 tangents", "0.5298");
    assertThat(build(QubitFigures.QBER, START).note()).contains("ξ = 1.1", "11.0%", "12.6%");
    assertThat(build(QubitFigures.KEYRATE, planned()).caption()).doesNotContain("%");
  }

  @Test
  void axesHoldPinsAndOverlays() {
    Figure figure =
        build(
            QubitFigures.KEYRATE,
            Subjects.START
                .pinned(QubitSchema.INSTANCE)
                .with(QubitSchema.INSTANCE, START.with(Parameter.QBER, 0.06)));
    assertThat(
            figure.view().y().fraction(figure.find("pin1-today").orElseThrow().points().get(0).y()))
        .isBetween(0.1, 0.95);
    View view =
        build(
                QubitFigures.KEYRATE,
                Subjects.START.plus(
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
    Figure budget = build(QubitFigures.BUDGET, START.with(Parameter.N, 10L));
    Point largest = budget.find("privacy_amplification").orElseThrow().points().get(0);
    assertThat(budget.view().x().fraction(largest.x() + largest.z())).isGreaterThan(0.2);
  }

  @Test
  void protocolsAndBoundsKeepTheirColours() {
    assertThat(build(QubitFigures.QBER, START.as(Protocol.SIX_STATE)).series())
        .extracting(Series::role)
        .isEqualTo(build(QubitFigures.QBER, START).series().stream().map(Series::role).toList());
    assertThat(build(QubitFigures.BOUNDS, START.as(Bound.EXACT)).series())
        .extracting(Series::role)
        .doesNotHaveDuplicates()
        .isEqualTo(
            build(QubitFigures.BOUNDS, START.as(Bound.PETZ)).series().stream()
                .map(Series::role)
                .toList());
  }
}
