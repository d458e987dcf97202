package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.spi.AbstractAxis;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.Pane;
import keyrate.Overlays;
import keyrate.chart.FigureView;
import keyrate.chart.Theme;
import keyrate.figure.Figure;
import keyrate.figure.View;
import keyrate.qubit.subject.QubitFigures;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a plot in the window shares its room between the curves and the text around them. */
class AxesWindowTest extends WindowFixture {
  private static Figure figure(FigureKind<?> kind, Scenario scenario) {
    return kind.build(scenario, new ResultCache(), Work.onAllCores());
  }

  private FigureView plot(double textSize) {
    return onFx(
        () -> {
          FigureView view = new FigureView(Theme.LIGHT);
          view.restyle(Theme.LIGHT, textSize);
          stage.setScene(new Scene(new Pane(view)));
          return view;
        });
  }

  private XYChart show(FigureView view, Figure figure, double width, double height) {
    long before =
        onFx(
            () -> {
              view.setPrefSize(width, height);
              view.show(figure);
              return view.redraws();
            });
    until(() -> view.redraws() > before && !view.isNeedsLayout());
    return onFx(() -> (XYChart) view.lookup(".chart"));
  }

  /** Returns a {@code #} for each column of pixels that has ink, and a space for each other. */
  private static String columns(Image image) {
    return IntStream.range(0, (int) image.getWidth())
        .mapToObj(
            x ->
                IntStream.range(0, (int) image.getHeight())
                        .anyMatch(y -> image.getPixelReader().getColor(x, y).getBrightness() < 0.9)
                    ? "#"
                    : " ")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.6})
  void titleStandsClearOfTickLabelsOfEveryWidth(double textSize) {
    FigureView view = plot(textSize);
    Figure figure = figure(QubitFigures.KEYRATE, Subjects.START);
    View own = figure.view();
    for (int height = 200; height < 700; height += 97) {
      for (double top : List.of(0.8, 0.5001, 0.56, 30.0)) {
        Figure zoomed = figure.seenIn(new View(own.x(), own.y().over(0.5, top)));
        XYChart chart = show(view, zoomed, 600, height);
        // In a low plot a large title shrinks to fit, but never below seven tenths.
        int thinnest = (int) ((textSize > 1 && height < 350 ? 7 : 10) * textSize);

        assertThat(
                columns(
                    onFx(() -> ((AbstractAxis) chart.getYAxis()).getCanvas().snapshot(null, null))))
            .as("up to %s, %s high", top, height)
            .matches(" +#{%d,%d} {4,}#.*".formatted(thinnest, (int) (15 * textSize)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {280, 400, 600})
  void longLegendLeavesThePlotHalfOfTheHeight(int height) {
    Scenario crowded =
        Subjects.START.plus(
            Overlays.read(Path.of("src/test/resources/as-saved/overlay-long-legend.csv")));
    XYChart chart = show(plot(1), figure(QubitFigures.KEYRATE, crowded), 370, height);
    assertThat(onFx(chart.getCanvas()::getHeight)).isBetween(height / 2.0, height / 2.0 + 30);
  }
}
