package keyrate.ui;

import static keyrate.link.LinkParameters.CLOCK;
import static keyrate.link.LinkParameters.DARK_COUNT;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.INTENSITY_TOLERANCE;
import static keyrate.link.LinkParameters.VACUUM_LEAK;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import keyrate.Keyrate;
import keyrate.figure.Numerals;
import keyrate.io.Json;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.link.figure.LinkFigures;
import keyrate.link.search.LinkResult;
import keyrate.link.search.LinkSearch;
import keyrate.qubit.QubitSchema;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.verify.Verifier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LinkWindowTest extends WindowFixture {
  @BeforeEach
  void openTheLink() {
    openTab("link");
  }

  private LinkResult expectedLink() {
    return LinkSearch.best(
        onFx(models.document::scenario).values(LinkSchema.INSTANCE), Work.onAllCores());
  }

  @Test
  void headlineAndPlotsFollowADragAndUndoTakesItBack() {
    robot.drag(this.<Node>find("#distance-slider .thumb")).dropBy(20, 0);
    settle();
    LinkResult result = expectedLink();
    double distance = result.link().get(LinkParameters.DISTANCE);
    assertThat(distance).isGreaterThan(70);
    assertThat(text("#headline")).startsWith(Numerals.down(result.rate(), 4) + " bits per pulse");
    assertThat(text("#certified")).contains("unrefereed");
    assertThat(plotted(LinkFigures.DISTANCE, "today"))
        .containsExactly(new Point2D(distance, result.rate()));
    assertThat(plotted(LinkFigures.PULSES, "decoy")).contains(new Point2D(1e9, result.rate()));
    robot.interact(models.document::undo);
    openTab("overview");
    assertThat(onFx(models.document::scenario)).isEqualTo(Subjects.START);
    assertThat(text("#headline")).contains("50,200");
  }

  @Test
  void clashIsExplainedAndKeepOptimalLetsGo() {
    type("#signal-field", "0.3");
    type("#decoy-field", "0.4");
    assertThat(text("#decoy-error")).contains("signal must be above decoy");
    assertThat(this.<CheckBox>find("#link-keep-optimal").isSelected()).isFalse();
    robot.clickOn("#link-keep-optimal");
    assertThat(onFx(models.document::scenario).values(LinkSchema.INSTANCE))
        .isEqualTo(Link.DEFAULTS);
  }

  @Test
  void presetsGiveKeyAndPinsAndCertificatesAreTheLinks() {
    robot.clickOn("#pin");
    for (String preset : List.of("Lab bench", "Metro fibre", "Long fibre", "Satellite pass")) {
      robot.clickOn("#presets").clickOn(preset);
      assertThat(expectedLink().keyLength()).isGreaterThan(10_000);
    }
    settle();
    assertThat(plotted(LinkFigures.PULSES, "pin1-decoy")).isNotEmpty();
    assertThat(onFx(models.document::scenario).pins(QubitSchema.INSTANCE)).isEmpty();
    answers.files.add(folder.resolve("proof.json"));
    robot.clickOn("_File").clickOn("Save _Certificate…");
    settle();
    assertThat(Verifier.check(Json.read(folder.resolve("proof.json"))).keyLength())
        .isEqualTo(expectedLink().keyLength());
  }

  @Test
  void pricesAreRoundedDown() {
    openTab("link");
    robot.clickOn("#tradeoff-section .title");
    settle();
    assertThat(isShown("#help-tradeoff")).isTrue();
    Parent table = find("#prices");
    // The decoy's key click is worth 311.94 bits, and each empty pulse's −6104.83.
    assertThat(
            onFx(
                () ->
                    table.getChildrenUnmodifiable().stream()
                        .map(cell -> ((Label) cell).getText())
                        .toList()))
        .contains("311", "−6,105");
  }

  @Test
  void profileTakesThePlaceOfTheDistanceUntilItIsRemoved() {
    robot.clickOn("#presets").clickOn("Satellite pass");
    settle();
    Link preset = onFx(models.document::scenario).values(LinkSchema.INSTANCE);
    assertThat(List.of("#card-profile", "#max_loss-slider")).allMatch(this::isShown);
    assertThat(List.of("#card-distance", "#distance-field", "#pulses-field"))
        .noneMatch(this::isShown);
    type("#max_loss-field", "30");
    settle();
    assertThat(plotted(LinkFigures.PROFILE, "kept"))
        .hasSize(49)
        .allMatch(point -> point.getY() <= 30);
    robot.clickOn("#remove-profile");
    settle();
    assertThat(isShown("#card-profile")).isFalse();
    assertThat(plotted(LinkFigures.DISTANCE, "today")).isNotEmpty();

    openTab("overview");
    robot.interact(
        () -> models.imports.drop(Path.of("src/test/resources/reference/overhead-pass.csv")));
    settle();
    assertThat(isShown("#card-profile")).isTrue();
    assertThat(onFx(models.document::scenario).values(LinkSchema.INSTANCE)).isEqualTo(preset);
  }

  @Test
  void fieldsTakeALaboratorysUnits() {
    type("#distance-field", "13 dB");
    robot.clickOn("#more-settings-section .title");
    robot.interact(() -> this.<ScrollPane>find("#link-controls").setVvalue(1));
    type("#intensity_tolerance-field", "5%");
    assertThat(notices()).contains("no light at all");
    type("#vacuum_leak-field", "1e-4");
    assertThat(onFx(() -> List.copyOf(models.notices.shown()))).isEmpty();
    type("#dark_count-field", "100 Hz");
    type("#clock-field", "1 MHz");
    assertThat(onFx(models.document::scenario).values(LinkSchema.INSTANCE))
        .isEqualTo(
            Link.DEFAULTS.with(
                Map.of(
                    DISTANCE,
                    65.0,
                    INTENSITY_TOLERANCE,
                    0.05,
                    VACUUM_LEAK,
                    1e-4,
                    DARK_COUNT,
                    1e-4,
                    CLOCK,
                    1e6)));
  }

  @Test
  void countsAreShownBesideThoseThatTheirPlanExpects() throws IOException {
    Path plan = folder.resolve("plan.json");
    Keyrate.link("signal=0.7 decoy=0.1 p_signal=0.85 p_decoy=0.13 p_key_basis=0.9")
        .saveCertificate(plan);
    Path samples = Path.of("src/test/resources/as-saved");
    robot.interact(() -> models.imports.drop(samples.resolve("counts-detections-errors.csv")));
    settle();
    answers.files.add(plan);
    robot.clickOn("#choose-plan");
    settle();
    assertThat(
            onFx(
                () ->
                    robot.lookup("#counts-table").queryParent().getChildrenUnmodifiable().stream()
                        .map(cell -> ((Label) cell).getText())
                        .toList()))
        .containsSequence("signal", "9,573,000", "9,573,199", "117,000");
    robot.clickOn("#ec-bits-field").write("900000");
    assertThat(said("#counts-headline")).startsWith("3,040,914 key bits, where");
    assertThat(said("#counts-remarks")).contains("Z is taken", "unrefereed");

    answers.files.addAll(List.of(plan, folder.resolve("run.json")));
    robot.clickOn("#save-run-certificate");
    settle();
    assertThat(notices()).contains("would be lost");
    robot.clickOn("#save-run-certificate");
    settle();
    assertThat(Verifier.check(Json.read(folder.resolve("run.json"))).keyLength())
        .isEqualTo(3_040_914);

    answers.files.add(samples.resolve("counts-test-sampled.csv"));
    robot.clickOn("#choose-counts");
    settle();
    robot.clickOn("#ec-bits-field").write("2610000");
    assertThat(said("#counts-headline")).isEqualTo("No certified key");
    assertThat(said("#counts-problem")).contains("only a sample");
    assertThat(this.<Node>inDialog("#save-run-certificate").isDisabled()).isTrue();
    String run = Files.readString(samples.resolve("counts-one-row.csv")).strip();
    answers.files.add(
        Files.writeString(folder.resolve("runs.csv"), run + run.substring(run.indexOf('\n'))));
    robot.clickOn("#choose-counts");
    settle();
    robot.clickOn("#ec-bits-field").write("900000");
    assertThat(said("#counts-headline")).startsWith("3,040,914");
    ComboBox<?> runs = inDialog("#counts-run");
    robot.interact(() -> runs.getSelectionModel().select(1));
    assertThat(said("#counts-headline")).startsWith("Type the bits");
    answers.files.add(
        Files.writeString(
            folder.resolve("cheap.csv"),
"""
intensity,key,pass,fail,ec_bits
signal,9573000,117000,1190,500000
decoy,210600,2573,27,
vacuum,32,0,0,
"""));
    robot.clickOn("#choose-counts");
    settle();
    assertThat(said("#counts-headline")).startsWith("3,440,914");
    robot.clickOn("#ec-bits-field").write("900000");
    assertThat(said("#counts-headline")).startsWith("3,040,914");
    assertThat(said("#counts-problem")).contains("the larger one");
    robot.clickOn("Close");
    assertThat(onFx(models.document::scenario)).isEqualTo(Subjects.START);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // As in TestFX's own query().
  private <T extends Node> T inDialog(String selector) {
    return onFx(() -> robot.lookup(selector).query());
  }

  private String said(String selector) {
    Label label = inDialog(selector);
    return onFx(label::getText);
  }
}
