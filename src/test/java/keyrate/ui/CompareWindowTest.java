package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.fair_acc.chartfx.XYChart;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import keyrate.Keyrate;
import keyrate.chart.FigureView;
import keyrate.figure.draw.HiddenSeries;
import keyrate.qubit.figure.QubitSweeps;
import keyrate.qubit.subject.QubitFigures;
import keyrate.scenario.ScenarioFile;
import keyrate.subject.FigureKind;
import keyrate.subject.ViewState;
import org.junit.jupiter.api.Test;

class CompareWindowTest extends WindowFixture {
  private static final FigureKind<?> SWEEP = QubitSweeps.INSTANCE.figure();

  /** The last two of the five clicks are those of the dialogs, which the fixture answers. */
  @Test
  void firstFigureIsAFewClicksFromAFreshWindow() throws IOException {
    robot.clickOn("Compare");
    settle();
    assertThat(text("#warning-sweep")).startsWith("Too few tangents");
    robot.clickOn("#enough-tangents-sweep");
    settle();
    assertThat(isShown("#warning-sweep")).isFalse();
    answers.files.add(folder.resolve("first.png"));
    robot.clickOn("#sweep-save");
    until(() -> Files.exists(folder.resolve("first.csv")));
    settle();
    double rate = Keyrate.rate(Keyrate.parameters("n=1e5")).rate();
    assertThat(Files.readAllLines(folder.resolve("first.csv")))
        .startsWith("n,BB84,Six-state")
        .anyMatch(row -> row.startsWith("100000," + rate + ","));
    assertThat(plotted(SWEEP, "bb84")).contains(new Point2D(1e5, rate));
    assertThat(ScenarioFile.json(folder.resolve("first.png"))).containsEntry("figure", "sweep");
    assertThat(notices()).isEqualTo("Saved first.png and first.csv.");
  }

  @Test
  void doubleClickRewordsATitleAnAxisAndTheLegendAndTheyAreSaved() {
    openTab("compare");
    FigureView plot = find("#plot-sweep");
    XYChart chart = chart(SWEEP);
    reword(onFx(() -> plot.localToScreen(60, 14)), "My title");
    reword(robot.point((Node) chart.getXAxis()).query(), "Block_{size}");
    reword(onFx(() -> plot.localToScreen(plot.getWidth() / 2 - 40, plot.getHeight() - 12)), "Ours");
    assertThat(onFx(() -> chart.getXAxis().getName())).isEqualTo("Block_{size}");
    assertThat(plotted(SWEEP, "bb84")).isNotEmpty();
    answers.files.add(folder.resolve("mine.keyrate"));
    robot.interact(models.files::save);
    settle();
    ViewState view =
        ViewState.read(ScenarioFile.json(folder.resolve("mine.keyrate")).get("view"), remark -> {});
    assertThat(view.of(SWEEP).words().texts())
        .isEqualTo(Map.of("title", "My title", "x_label", "Block_{size}", "legend bb84", "Ours"));
  }

  private void reword(Point2D where, String words) {
    robot.doubleClickOn(where);
    until(() -> stage.getScene().lookup("#own-words") != null);
    type("#own-words", words);
  }

  @Test
  void tightCurveIsHiddenUntilItIsAskedFor() {
    assertThat(plotted(QubitFigures.KEYRATE, "tight")).isEmpty();
    robot.interact(
        () ->
            models.document.viewpoints().of(QubitFigures.KEYRATE).hidden().set(HiddenSeries.NONE));
    settle();
    assertThat(plotted(QubitFigures.KEYRATE, "tight")).isNotEmpty();
  }
}
