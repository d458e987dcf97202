package keyrate.qubit.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import keyrate.Keyrate;
import keyrate.Scenarios;
import keyrate.curve.ExampleCurve;
import keyrate.curve.OwnCurve;
import keyrate.entropy.Protocol;
import keyrate.entropy.Tangent;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.View;
import keyrate.link.figure.LinkFigures;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.paper.PaperFigures;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a figure opens on, and how far its lines and pins reach. */
class PinsAndAxesTest {
  private static final Parameters START = Subjects.START.values(QubitSchema.INSTANCE);
  private static final ResultCache CACHE = new ResultCache();

  private static Figure build(FigureKind<?> kind, Parameters now, Parameters... pins) {
    return kind.build(Scenarios.of(now, List.of(pins), List.of()), CACHE, Work.onAllCores());
  }

  static Stream<FigureKind<?>> magnified() {
    return Stream.of(
        QubitFigures.TANGENT_CONVERGENCE,
        QubitFigures.GRID_CONVERGENCE,
        QubitFigures.CUTS,
        PaperFigures.ALL.get(1).kind());
  }

  @ParameterizedTest
  @MethodSource("magnified")
  void distantPinLeavesAMagnifiedAxisAloneAndIsInTheWholeView(FigureKind<?> kind) {
    Parameters far = START.with(Parameter.QBER, 0.08);
    Figure pinned = build(kind, START, far);
    assertThat(pinned.view().y()).isEqualTo(build(kind, START).view().y());
    assertThat(pinned.series()).anyMatch(series -> series.role() == Role.PINNED);
    assertThat(pinned.whole().y().min()).isLessThanOrEqualTo(build(kind, far).view().y().min());
  }

  @Test
  void figureOfBothProtocolsNeverNamesOneAfterTheOther() {
    Parameters bb84 = START.with(Parameter.TANGENTS, 100L);
    Parameters sixState = bb84.as(Protocol.SIX_STATE).with(Parameter.N, 1_000_000L);
    assertThat(labels(build(QubitFigures.QBER, sixState, bb84)))
        .contains("BB84, n = 10⁶", "Six-state, n = 10⁶", "BB84, n = 10⁵", "Six-state, n = 10⁵")
        .noneMatch(label -> label.contains("BB84") && label.contains("Six-state"));
    Parameters own = bb84.with(Parameter.CURVE, new OwnCurve(ExampleCurve.QUDIT.text()));
    assertThat(labels(build(QubitFigures.QBER, own, bb84)))
        .contains("Your own curve (not certified)", "BB84", "Six-state");
  }

  @Test
  void lowerPanelKeepsItsLabelsInStepWithTheUpperOne() {
    Figure figure = build(QubitFigures.BOUNDS, START.as(Protocol.SIX_STATE), START);
    assertThat(labels(figure)).contains("Petz (Six-state)").containsAll(labels(figure.below()));
  }

  private static List<String> labels(Figure figure) {
    return figure.series().stream()
        .map(Series::label)
        .filter(label -> !label.isEmpty())
        .map(label -> label.replaceAll("\\h", " "))
        .toList();
  }

  @Test
  void nearPinIsHeld() {
    Parameters near = START.with(Parameter.QBER, 0.027);
    FigureKind<?> kind = QubitFigures.TANGENT_CONVERGENCE;
    assertThat(build(kind, START, near).view().y().min())
        .isEqualTo(build(kind, near).view().y().min())
        .isLessThan(build(kind, START).view().y().min());
  }

  @Test
  void axisFromZeroHoldsAPinOfAnySize() {
    assertThat(build(QubitFigures.KEYRATE, START.with(Parameter.QBER, 0.1), START).view().y().max())
        .isEqualTo(build(QubitFigures.KEYRATE, START).view().y().max());
  }

  @Test
  void heatMapFillsItsViewBesideADistantPin() {
    Figure pinned =
        build(QubitFigures.LANDSCAPE, START, START.with(Parameter.N, 1_000_000_000_000L));
    View own = build(QubitFigures.LANDSCAPE, START).view();
    assertThat(List.of(pinned.view(), pinned.whole())).containsOnly(own);
    assertThat(pinned.find("pin1-today").orElseThrow().points().get(0).y())
        .isLessThan(own.y().min());
  }

  @Test
  void shareEndsAtOne() {
    Axis share = build(LinkFigures.PHOTONS, START).view().x();
    assertThat(List.of(share.min(), share.max())).containsExactly(0.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource({"BB84, 20", "BB84, 1000", "SIX_STATE, 40"})
  void everyTangentSpansEveryErrorRate(Protocol protocol, long count) {
    Parameters problem = START.as(protocol).with(Parameter.TANGENTS, count);
    List<Point> ends = build(QubitFigures.ENVELOPE, problem).find("tangent").orElseThrow().points();
    List<Tangent> tangents =
        QubitCache.in(CACHE).current(problem, Work.onAllCores()).result().tangents();
    assertThat(ends).hasSize(2 * (int) count);
    for (int i = 0; i < ends.size(); i++) {
      double q = i % 2 == 0 ? 0 : protocol.top();
      assertThat(ends.get(i).x()).isEqualTo(q);
      assertThat(ends.get(i).y()).isCloseTo(tangents.get(i / 2).at(q), within(1e-9));
    }
  }

  @Test
  void aPinSaysInWordsThatItLacksAValue() {
    Scenario pinned =
        Scenarios.of(
            Keyrate.parameters("n=1e5 honest_qber=2%"),
            List.of(Keyrate.parameters("n=1e5")),
            List.of());
    assertThat(QubitFigureRules.INSTANCE.pinNames(pinned)).containsExactly("pin 1: e not set");
  }
}
