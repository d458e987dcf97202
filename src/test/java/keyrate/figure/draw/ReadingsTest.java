package keyrate.figure.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import keyrate.Scenarios;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Numerals;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import keyrate.figure.View;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.scenario.Subjects;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingsTest {
  private static Figure figure(FigureKind<?> kind) {
    return kind.build(Subjects.START, new ResultCache(), Work.onAllCores());
  }

  private static Optional<Readings.Reading> read(Figure figure, View view, double x, double y) {
    PlotArea area = new PlotArea(view, 4000, 400);
    return new Readings(figure, area).at(area.x(x), area.y(y));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1300, 2.2e4, 6e5, 3e9})
  void rateBetweenTwoPointsIsProvedAndNearTheBest(double n) {
    Figure figure = figure(QubitFigures.KEYRATE);
    Readings.Reading reading = read(figure, figure.view(), n, 0.79).orElseThrow();
    Point point = reading.points().get(0);
    double best =
        Search.best(
                Subjects.START
                    .values(QubitSchema.INSTANCE)
                    .with(Parameter.N, Math.round(point.x())),
                Work.onAllCores())
            .result()
            .rate();
    assertThat(point.x()).isCloseTo(n, withinPercentage(6));
    assertThat(point.y()).isBetween(best - 2e-3, best + 1e-9);
    assertThat(reading.lines()).hasSize(4).contains("best γ and α: " + Numerals.down(point.y(), 6));
  }

  @Test
  void gapIsReadBesideItsPin() {
    Scenario pinned =
        Subjects.START
            .pinned(QubitSchema.INSTANCE)
            .with(
                QubitSchema.INSTANCE,
                Subjects.START.values(QubitSchema.INSTANCE).with(Parameter.TANGENTS, 20L));
    Figure figure = QubitFigures.GAP.build(pinned, new ResultCache(), Work.onAllCores());
    assertThat(read(figure, figure.view(), 0.03, 0.01).orElseThrow().lines())
        .extracting(line -> line.substring(0, line.lastIndexOf(':')))
        .containsExactly("Error rate Q", "Gap (bits)", "m = 12");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run_{2} x^{a}", "_{}", "lab: no key"})
  void overlayIsNamedAsTyped(String name) {
    Scenario overlaid =
        Subjects.START.plus(List.of(new Overlay(name, List.of(new Point(20, 0.5)))));
    Figure figure = QubitFigures.KEYRATE.build(overlaid, new ResultCache(), Work.onAllCores());
    assertThat(read(figure, figure.view(), 20, 0.5).orElseThrow().lines())
        .containsExactly("Rounds n: 20", name + ": 0.5");
  }

  @Test
  void pinsCurveIsNamedByItsOwnSettings() {
    Parameters start = Subjects.START.values(QubitSchema.INSTANCE);
    Scenario pinned = Scenarios.of(start, List.of(start.with(Parameter.TANGENTS, 20L)), List.of());
    Figure figure = QubitFigures.PROOFS.build(pinned, new ResultCache(), Work.onAllCores());
    assertThat(read(figure, figure.view(), 1e6, 0.5).orElseThrow().lines())
        .anyMatch(line -> line.startsWith("m = 12, your 12 tangents"))
        .anyMatch(line -> line.startsWith("m = 20, your 20 tangents"));
  }

  @Test
  void emptySpaceHasNoReading() {
    Figure figure = figure(QubitFigures.KEYRATE);
    assertThat(read(figure, new View(figure.view().x().over(10, 1e3), figure.view().y()), 20, 0.5))
        .isEmpty();
  }

  @Test
  void zoomStopsAtTheAllowedRange() {
    Figure figure = figure(QubitFigures.LANDSCAPE);
    Axis gamma = figure.view().x();
    for (int i = 0; i < 100; i++) {
      gamma = Zoom.part(gamma, -0.1, 1.5, Zoom.limits(figure).x());
    }
    assertThat(List.of(gamma.min(), gamma.max()))
        .containsExactly(Parameter.GAMMA.least(), Parameter.GAMMA.most());
    Axis panned = Zoom.part(gamma.over(0.01, 0.1), 50, 1, gamma);
    assertThat(panned.min()).isCloseTo(0.1, within(1e-9));
    assertThat(panned.max()).isLessThan(1);
  }
}
