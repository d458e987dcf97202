package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import keyrate.qubit.subject.QubitFigures;
import keyrate.scenario.Subjects;
import keyrate.subject.Scenario;
import org.junit.jupiter.api.Test;

class PlanAndFilesWindowTest extends WindowFixture {
  @Test
  void planLoadsIntoTheControlsAndTheCostStaysFixedUntilOneMoves() {
    openTab("plan");
    type("#honest_qber-field", "3 %");
    robot.clickOn("#ask-rounds");
    type("#key_bits-field", "2 000");
    String key = text("#plan-summary").replaceFirst(" from.*", "");
    assertThat(key).matches("2,00\\d key bits");
    robot.clickOn("#use-plan");
    settle();
    assertThat(text("#headline")).endsWith(key);
    assertThat(text("#fixed-cost")).contains("fixed at");
    assertThat(plotted(QubitFigures.TOLERANCE, "today"))
        .containsExactly(new Point2D(expected().n(), 0.03));
    type("#delta_alpha-field", "0.05");
    assertThat(text("#fixed-cost")).isNotEmpty();
    type("#qber-field", "0.05");
    assertThat(text("#fixed-cost")).isEmpty();

    type("#honest_qber-field", "0.2");
    assertThat(text("#plan-advice")).contains("No number of rounds");
    assertThat(this.<Button>find("#use-plan").isDisabled()).isTrue();
  }

  @Test
  void exportAllAsksBeforeReplacingAndItsPicturesRestoreTheState() throws IOException {
    type("#n-field", "4e4");
    Scenario exported = onFx(models.document::scenario);
    Files.writeString(folder.resolve("gap.csv"), "mine");
    answers.replace = false;
    answers.files.addAll(List.of(folder, folder, folder.resolve("qber.png")));
    robot.clickOn("_File").clickOn("_Export All…");
    settle();
    assertThat(answers.replacements).singleElement().asString().startsWith("1 file");
    assertThat(folder.resolve("gap.csv")).hasContent("mine");
    answers.replace = true;
    robot.clickOn("_File").clickOn("_Export All…");
    settle();
    assertThat(folder.toFile().list())
        .hasSize(2 * (Subjects.figures().size() + Subjects.sweeps().size()) + 1);

    type("#n-field", "1e9");
    robot.clickOn("_File").clickOn("_Open…");
    settle();
    assertThat(onFx(models.document::scenario)).isEqualTo(exported);
    assertThat(onFx(models.document.fileProperty()::get))
        .as("Save must not write over the picture")
        .isNull();
  }

  @Test
  void importedOverlayIsPlotted() throws IOException {
    answers.files.add(Files.writeString(folder.resolve("lab.csv"), "n;rate\n1 000 000;0,41\n"));
    robot.clickOn("_File").clickOn("_Import Overlay…");
    settle();
    assertThat(plotted(QubitFigures.KEYRATE, "lab")).containsExactly(new Point2D(1e6, 0.41));
  }

  @Test
  void damagedMemoryNeverStopsTheWindowAndIsKept() throws IOException {
    quit();
    Files.writeString(settings.resolve("preferences.json"), "{\"format\": 1, \"width\": \"wi");
    Files.writeString(settings.resolve("last.keyrate"), "{\"format\": 4}");
    openWindow();
    assertThat(notices()).contains("preferences.json", "format 4");
    assertThat(text("#headline")).contains("50,200");
    quit();
    assertThat(settings.resolve("preferences.json.bak"))
        .hasContent("{\"format\": 1, \"width\": \"wi");
    assertThat(settings.resolve("last.keyrate.bak")).hasContent("{\"format\": 4}");
  }

  @Test
  void unclearColumnsAreAskedForAndThousandsOfSeriesShareTheChart() throws IOException {
    answers.columns = "n=2,rate=3,series=1";
    answers.files.add(
        Files.write(
            folder.resolve("many.csv"),
            IntStream.rangeClosed(0, 5000)
                .mapToObj(i -> i == 0 ? "lab,size,SKR" : "L" + i + ",1e6,0." + i)
                .toList()));
    robot.clickOn("_File").clickOn("_Import Overlay…");
    settle();
    assertThat(notices()).contains("5,000 overlays");
    assertThat(plotted(QubitFigures.KEYRATE, "L3")).containsExactly(new Point2D(1e6, 0.3));
    assertThat(chart(QubitFigures.KEYRATE).getDatasets()).hasSizeLessThan(100);
  }

  @Test
  void fixedCostWithNoRoundsOpensWithAMessage() throws IOException {
    quit();
    Files.copy(
        Path.of("src/test/resources/as-saved/no-rounds.keyrate"),
        settings.resolve("last.keyrate"),
        StandardCopyOption.REPLACE_EXISTING);
    openWindow();
    assertThat(notices()).contains("ec_bits = 500000", "dropped");
    assertThat(text("#headline")).contains("52,781");
  }
}
