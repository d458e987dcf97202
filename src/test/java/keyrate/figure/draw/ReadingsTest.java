package keyrate.figure.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.Numerals;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import keyrate.figure.Scenario;
import keyrate.figure.View;
import keyrate.figure.Workbench;
import keyrate.rate.Parameter;
import keyrate.search.Search;
import keyrate.search.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingsTest {
  private static Figure figure(FigureKind kind) {
    return new Workbench().build(kind, Scenario.START, Work.onAllCores());
  }

  private static Optional<Readings.Reading> read(Figure figure, View view, double x, double y) {
    PlotArea area = new PlotArea(view, 4000, 400);
    return new Readings(figure, area).at(area.x(x), area.y(y));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1300, 2.2e4, 6e5, 3e9})
  void rateBetweenTwoPointsIsProvedAndNearTheBest(double n) {
    Figure figure = figure(FigureKind.KEYRATE);
    Readings.Reading reading = read(figure, figure.view(), n, 0.79).orElseThrow();
    Point point = reading.points().get(0);
    double best =
        Search.best(
                Scenario.START.parameters().with(Parameter.N, Math.round(point.x())),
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
        Scenario.START.pinned().with(Scenario.START.parameters().with(Parameter.TANGENTS, 20L));
    Figure figure = new Workbench().build(FigureKind.GAP, pinned, Work.onAllCores());
    assertThat(read(figure, figure.view(), 0.03, 0.01).orElseThrow().lines())
        .extracting(line -> line.substring(0, line.lastIndexOf(':')))
        .containsExactly("Error rate Q", "Gap (bits)", "pin 1: m = 12");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run_{2} x^{a}", "_{}", "lab: no key"})
  void overlayIsNamedAsTyped(String name) {
    Scenario overlaid =
        Scenario.START.plus(List.of(new Overlay(name, List.of(new Point(20, 0.5)))));
    Figure figure = new Workbench().build(FigureKind.KEYRATE, overlaid, Work.onAllCores());
    assertThat(read(figure, figure.view(), 20, 0.5).orElseThrow().lines())
        .containsExactly("Rounds n: 20", name + ": 0.5");
  }

  @Test
  void emptySpaceHasNoReading() {
    Figure figure = figure(FigureKind.KEYRATE);
    assertThat(read(figure, new View(figure.view().x().over(10, 1e3), figure.view().y()), 20, 0.5))
        .isEmpty();
  }

  @Test
  void zoomStopsAtTheAllowedRange() {
    Figure figure = figure(FigureKind.LANDSCAPE);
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
