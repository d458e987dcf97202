package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.fair_acc.chartfx.XYChart;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import keyrate.chart.FigureView;
import keyrate.chart.Theme;
import keyrate.figure.export.PictureFormat;
import keyrate.figure.export.PictureSize;
import keyrate.qubit.figure.QubitFigureRules;
import keyrate.qubit.paper.PaperFigure;
import keyrate.qubit.paper.PaperFigures;
import keyrate.qubit.subject.QubitFigures;
import keyrate.scenario.Subjects;
import keyrate.ui.files.PictureChoice;
import keyrate.ui.help.PlotHelp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotsWindowTest extends WindowFixture {
  private boolean shows(String selector) {
    Node node = find(selector);
    return onFx(node::isVisible);
  }

  @Test
  void plotFillsTheTabAndGoesBack() {
    Region card = find("#card-keyrate");
    double width = onFx(card::getWidth);
    robot.clickOn("#enlarge-keyrate");
    until(() -> card.getWidth() > 2 * width);
    assertThat(shows("#card-envelope")).isFalse();
    robot.clickOn("#next-keyrate");
    until(() -> !card.isVisible());
    robot.type(KeyCode.ESCAPE);
    until(() -> card.isVisible() && card.getWidth() == width);
  }

  @Test
  void clickOnTheLegendHidesASeriesThereAndInTheExport() throws IOException {
    robot.clickOn("#enlarge-keyrate");
    settle();
    Node view = find("#plot-keyrate");
    Bounds bounds = onFx(() -> view.localToScreen(view.getLayoutBounds()));
    robot.clickOn(bounds.getCenterX(), bounds.getMaxY() - 14);
    assertThat(plotted(QubitFigures.KEYRATE, "fixed")).isEmpty();
    type("#n-field", "1e6");
    assertThat(plotted(QubitFigures.KEYRATE, "fixed")).isEmpty();
    answers.picture = new PictureChoice(PictureFormat.SVG, PictureSize.PAGE, Theme.LIGHT, false);
    answers.files.add(folder.resolve("k"));
    robot.clickOn("#export-keyrate").clickOn("Export Picture…");
    settle();
    assertThat(Files.readString(folder.resolve("k.svg")))
        .contains("best γ and α")
        .doesNotContain("tight method", "current γ", "T = 0.025");
    // The legend is back in its place once the notice of the export has gone.
    robot.interact(() -> List.copyOf(models.notices.shown()).forEach(models.notices::dismiss));
    settle();
    robot.clickOn(bounds.getCenterX(), bounds.getMaxY() - 14);
    assertThat(plotted(QubitFigures.KEYRATE, "fixed")).isNotEmpty();
  }

  @Test
  void axisLimitsAreTypedAndTheDataIsCopied() {
    robot.clickOn("#export-keyrate").clickOn("Axis Limits…");
    TextField to = onFx(() -> robot.lookup("#limit-to-0").query());
    Button ok = onFx(() -> robot.lookup("OK").query());
    robot.interact(() -> to.setText("1e24")).interact(ok::fire);
    assertThat(robot.lookup("#limit-error").<Label>query().getText()).contains("10 to 1e15");
    robot.interact(() -> to.setText("1e6")).interact(ok::fire);
    assertThat(chart(QubitFigures.KEYRATE).getXAxis().getMax()).isEqualTo(1e6);
    robot.clickOn("#export-keyrate").clickOn("Copy Data");
    until(
        () ->
            String.valueOf(Clipboard.getSystemClipboard().getString())
                .startsWith("series\tn\trate\t"));
  }

  @Test
  void pinIsRemovedAlone() {
    robot.clickOn("#pin");
    type("#qber-field", "6%");
    robot.clickOn("#pin");
    type("#qber-field", "1%");
    robot.clickOn("#unpin").clickOn("Remove “pin 1: T = 0.025”");
    assertThat(QubitFigureRules.INSTANCE.pinNames(onFx(models.document::scenario)))
        .containsExactly("pin 2: T = 0.06");
  }

  @Test
  void termOfTheFormulaLightsItsSteps() {
    openTab("budget");
    Node formula = find("#plot-formula");
    robot.interact(formula::requestFocus).type(KeyCode.LEFT);
    assertThat(plotted(QubitFigures.BUDGET, "lit"))
        .extracting(point -> point.getY() + 0.5)
        .containsOnly(plotted(QubitFigures.BUDGET, "privacy_amplification").get(0).getY());
  }

  @Test
  void everyPlotExplainsItself() {
    assertThat(
            Stream.concat(
                Subjects.figures().stream(), PaperFigures.ALL.stream().map(PaperFigure::kind)))
        .isNotEmpty()
        .allMatch(kind -> PlotHelp.of(kind).length() > 100);
    robot.clickOn("#help-envelope");
    settle();
    Node help = robot.lookup(PlotHelp.of(QubitFigures.ENVELOPE)).query();
    Node plot = find("#plot-envelope");
    assertThat(onFx(() -> help.localToScene(help.getLayoutBounds()).getMinX()))
        .isGreaterThan(onFx(() -> plot.localToScene(plot.getLayoutBounds()).getMaxX()));
    robot.clickOn("#close-help");
    settle();
    assertThat(isShown("#card-keyrate")).isTrue();
  }

  @Test
  void escapeLeavesTheFullScreenBeforeTheTour() {
    robot.interact(
        () -> {
          models.appearance.presentingProperty().set(true);
          models.lesson.startTour();
        });
    until(stage::isFullScreen);
    robot.type(KeyCode.ESCAPE);
    until(() -> !stage.isFullScreen());
    assertThat(onFx(() -> models.lesson.running().get())).isTrue();
    robot.interact(this.<Node>find("#lesson-next")::requestFocus).type(KeyCode.ESCAPE);
    until(() -> !models.lesson.running().get());
  }

  @Test
  void resetTakesBackTheZoomOfBothPanels() {
    robot.interact(() -> models.tabs.showFigure("bounds"));
    settle();
    Node plot = find("#plot-bounds");
    Callable<List<Double>> ends =
        () ->
            plot.lookupAll(".chart").stream()
                .map(chart -> ((XYChart) chart).getXAxis().getMax())
                .toList();
    robot.interact(plot::requestFocus).type(KeyCode.ADD);
    assertThat(onFx(ends)).hasSize(2).allMatch(end -> end < 1);
    robot.interact(models.edits::reset);
    assertThat(onFx(ends)).containsExactly(1.0, 1.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 25, 60})
  void theHeatMapKeepsItsColourAtAnyZoom(int steps) {
    openTab("landscape");
    FigureView map = find("#plot-landscape");
    robot.interact(map::requestFocus);
    robot.type(KeyCode.ADD, steps);
    settle();
    Canvas canvas = chart(QubitFigures.LANDSCAPE).getCanvas();
    Image shown = onFx(() -> canvas.snapshot(null, null));
    for (double place : new double[] {0.13, 0.41, 0.87}) {
      assertThat(
              shown
                  .getPixelReader()
                  .getColor((int) (place * shown.getWidth()), (int) (place * shown.getHeight()))
                  .getSaturation())
          .isGreaterThan(0.3);
    }
  }
}
