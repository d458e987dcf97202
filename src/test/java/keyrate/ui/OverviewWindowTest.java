package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.fair_acc.chartfx.XYChart;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.Clipboard;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javax.imageio.ImageIO;
import keyrate.Tables;
import keyrate.figure.Figure;
import keyrate.figure.draw.HiddenSeries;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.rate.RateResult;
import keyrate.rate.SearchMode;
import keyrate.scenario.Subjects;
import keyrate.scenario.TableFormat;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverviewWindowTest extends WindowFixture {
  private Node thumb(String parameter) {
    return find("#" + parameter + "-slider .thumb");
  }

  @Test
  void opensOnTwelveTangentsAndACertifiedRate() {
    assertThat(stage.getTitle()).contains("Keyrate Explorer");
    assertThat(text("#headline")).isEqualTo("0.5020 bits per round  ·  50,200 key bits");
    assertThat(text("#headline-detail")).doesNotContain("tight");
    assertThat(plotted(QubitFigures.ENVELOPE, "touch")).hasSize(12);
    assertThat(text("#certified")).contains("certified by Goh and Tan");
    type("#tangents-field", "6");
    assertThat(text("#headline-detail")).contains("tight method", "0.5298");
    robot.clickOn("#headline-offer");
    settle();
    assertThat(text("#headline")).startsWith("0.5298");
    assertThat(text("#certified")).contains("unrefereed");
    robot.clickOn("#certified");
    until(
        () ->
            robot.lookup(".dialog-pane .label").queryAllAs(Label.class).stream()
                .anyMatch(label -> String.valueOf(label.getText()).contains("multi-photon")));
  }

  @Test
  void plotsFollowTheSliderWhileItMovesAndTheAxesHoldStill() {
    XYChart envelope = chart(QubitFigures.ENVELOPE);
    double end = onFx(() -> envelope.getXAxis().getMax());
    robot.drag(thumb("tangents")).moveBy(52, 0);
    settle();
    long count = onFx(models.document::parameters).get(Parameter.TANGENTS);
    assertThat(count).isBetween(50L, 100L);
    assertThat(plotted(QubitFigures.ENVELOPE, "touch")).hasSize((int) count);
    assertThat(onFx(() -> envelope.getXAxis().getMax())).isEqualTo(end);
    robot.drop();
    settle();
    assertThat(onFx(() -> envelope.getXAxis().getMax())).isLessThan(end);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n", "gamma", "delta_alpha", "qber"})
  void draggingASliderMovesTodaysPoint(String parameter) {
    RateResult before = expected();
    robot.drag(thumb(parameter)).dropBy(-15, 0);
    settle();
    RateResult after = expected();
    double n = (double) after.n();
    assertThat(after.rate()).isNotEqualTo(before.rate());
    assertThat(plotted(QubitFigures.KEYRATE, "today"))
        .containsExactly(new Point2D(n, after.rate()));
    assertThat(plotted(QubitFigures.SCALING_GAMMA, "today"))
        .containsExactly(new Point2D(n, after.gamma()));
    assertThat(plotted(QubitFigures.SCALING_ALPHA, "today"))
        .containsExactly(new Point2D(n, after.deltaAlpha()));
    assertThat(this.<CheckBox>find("#keep-optimal").isSelected())
        .isEqualTo(parameter.equals("n") || parameter.equals("qber"));
  }

  @Test
  void badValueIsExplainedAndThePlotsStay() {
    List<Point2D> before = plotted(QubitFigures.KEYRATE, "today");
    type("#n-field", "lots");
    assertThat(text("#n-error")).contains("10 to 1e15", "lots");
    assertThat(plotted(QubitFigures.KEYRATE, "today")).isEqualTo(before);
  }

  @Test
  void plotReadsOutZoomsPansAndResets() {
    XYChart chart = chart(QubitFigures.KEYRATE);
    robot.interact(
        () ->
            models.document.viewpoints().of(QubitFigures.KEYRATE).hidden().set(HiddenSeries.NONE));
    // The reset button appears by a binding, which must outlive a collection.
    System.gc();
    robot.moveTo(onScreen(QubitFigures.KEYRATE, 1e12, 0.6454));
    assertThat(text("#plot-keyrate .plot-readout"))
        .contains("tight method (unrefereed)", "10¹²", "0.645292");
    // Monocle's robot turns the wheel the other way from a real mouse.
    robot.scroll(5, VerticalDirection.DOWN);
    settle();
    double zoomed = onFx(() -> chart.getXAxis().getMin());
    assertThat(zoomed).isCloseTo(Math.pow(10, 12 - 10 * Math.pow(0.995, 5)), withinPercentage(1));
    robot.drag(MouseButton.PRIMARY).dropBy(-40, 0);
    assertThat(onFx(() -> chart.getXAxis().getMin())).isGreaterThan(zoomed);
    robot.clickOn("#reset-keyrate");
    assertThat(onFx(() -> chart.getXAxis().getMin())).isEqualTo(100);
    robot.clickOn("#whole-envelope");
    assertThat(chart(QubitFigures.ENVELOPE).getXAxis().getMax()).isEqualTo(1);
  }

  @Test
  void exportMenuWritesWhatIsPlotted() throws IOException {
    robot.drag(thumb("n")).dropBy(30, 0);
    answers.files.addAll(List.of(folder.resolve("k.csv"), folder.resolve("k.png")));
    robot
        .clickOn("#export-keyrate")
        .clickOn("Export CSV…")
        .clickOn("#export-keyrate")
        .clickOn("Export Picture…");
    settle();
    assertThat(Tables.parse(Files.readString(folder.resolve("k.csv"))))
        .filteredOn(row -> row.get("series").equals("fixed"))
        .extracting(row -> new Point2D(Tables.number(row, "n"), Tables.number(row, "rate")))
        .isNotEmpty()
        .isEqualTo(plotted(QubitFigures.KEYRATE, "fixed"));
    assertThat(ImageIO.read(folder.resolve("k.png").toFile()).getWidth()).isEqualTo(1800);
    robot.clickOn("#export-keyrate").clickOn("Copy Picture");
    until(() -> Clipboard.getSystemClipboard().hasImage());
  }

  @Test
  void slowWorkShowsProgressAndCanBeCancelled() {
    robot.interact(
        () ->
            models.editor.change(
                models
                    .document
                    .parameters()
                    .tight()
                    .with(Parameter.SEARCH, SearchMode.GRID)
                    .with(Parameter.GRID, 2000L)));
    Button cancel = find("#cancel");
    until(() -> cancel.isVisible() && cancel.getWidth() > 0);
    robot.clickOn(cancel);
    settle();
    assertThat(text("#card-keyrate .plot-problem")).contains("Cancelled");
    assertThat(this.<Button>find("#resume").isVisible()).isTrue();
    robot.interact(() -> models.editor.set(Parameter.GRID, 20L));
    settle();
    assertThat(this.<Button>find("#resume").isVisible()).isFalse();
    assertThat(text("#card-keyrate .plot-problem")).isEmpty();
    assertThat(plotted(QubitFigures.KEYRATE, "today").get(0).getY()).isEqualTo(expected().rate());
  }

  @Test
  void thousandRapidChangesEndOnTheRightPicture() throws IOException {
    List<Slider> sliders =
        Stream.of("n", "gamma", "delta_alpha", "tangents", "qber")
            .map(name -> this.<Slider>find("#" + name + "-slider"))
            .toList();

    Random random = new Random(1);
    for (int i = 1; i <= 1000; i++) {
      int step = i;
      onFx(
          () -> {
            Slider slider = sliders.get(random.nextInt(sliders.size()));
            slider.setValue(
                slider.getMin() + random.nextDouble() * (slider.getMax() - slider.getMin()));
            if (step % 20 == 0) {
              // Resizing the stage itself would race with Monocle's frame buffer, and print stack
              // traces.
              stage
                  .getScene()
                  .getRoot()
                  .resize(900 + random.nextInt(380), 520 + random.nextInt(200));
              // A layout outside a pulse is what leaves ChartFX's data sets locked.
              stage.getScene().getRoot().layout();
            }
            if (step % 100 == 0) {
              answers.files.add(folder.resolve(step + (step % 200 == 0 ? ".csv" : ".png")));
              if (step % 200 == 0) {
                models.exports.table(QubitFigures.ENVELOPE, TableFormat.DETAILED);
              } else {
                models.exports.picture(QubitFigures.ENVELOPE);
              }
            }
            return null;
          });
    }
    settle();
    Figure right =
        QubitFigures.ENVELOPE.build(
            onFx(models.document::scenario), new ResultCache(), Work.onAllCores());
    List<Point2D> envelope =
        right.find("envelope").orElseThrow().points().stream()
            .map(point -> new Point2D(point.x(), point.y()))
            .toList();
    assertThat(plotted(QubitFigures.ENVELOPE, "envelope")).isEqualTo(envelope);
    assertThat(plotted(QubitFigures.KEYRATE, "today").get(0).getY()).isEqualTo(expected().rate());
    assertThat(folder.toFile().list((parent, name) -> name.matches("\\d+\\.(png|csv)")))
        .hasSize(10);
    assertThat(Tables.parse(Files.readString(folder.resolve("1000.csv"))))
        .filteredOn(row -> row.get("series").equals("envelope"))
        .extracting(row -> new Point2D(Tables.number(row, "Q"), Tables.number(row, "entropy")))
        .isEqualTo(envelope);
  }

  @Test
  void aDragEndsWhenADialogTakesTheRelease() {
    robot.drag(thumb("n")).moveBy(20, 0);
    assertThat(onFx(() -> models.document.draggingProperty().get())).isTrue();
    // The next that the window hears of the mouse is a move with no button held.
    Node root = stage.getScene().getRoot();
    robot.interact(
        () ->
            root.fireEvent(
                new MouseEvent(
                    MouseEvent.MOUSE_MOVED,
                    0,
                    0,
                    0,
                    0,
                    MouseButton.NONE,
                    0,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    null)));
    assertThat(onFx(() -> models.document.draggingProperty().get())).isFalse();
    // The thumb follows the scenario again, though it has heard of no release.
    robot.interact(() -> models.editor.set(Parameter.N, 100L));
    Slider slider = find("#n-slider");
    assertThat(onFx(slider::getValue)).isEqualTo(slider.getMin());
    robot.drop();
  }

  @ParameterizedTest
  @CsvSource({"landscape,n,landscape,120", "link,distance,pulses,42"})
  void theAxesGiveWayBeforeADragLeavesAPlotEmpty(
      String tab, String slider, String plot, int pixels) {
    openTab(tab);
    FigureKind<?> kind = Subjects.figure(plot);
    XYChart chart = chart(kind);
    double before = plotted(kind, "today").get(0).getY();
    robot.drag(thumb(slider)).moveBy(pixels, 0);
    settle();
    assertThat(plotted(kind, "today").get(0).getY())
        .isPositive()
        .isLessThan(before / 100)
        .isBetween(onFx(() -> chart.getYAxis().getMin()), onFx(() -> chart.getYAxis().getMax()));
    robot.drop();
  }
}
