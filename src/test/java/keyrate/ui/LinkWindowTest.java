package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import keyrate.figure.FigureKind;
import keyrate.figure.Numerals;
import keyrate.figure.Scenario;
import keyrate.io.Json;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkResult;
import keyrate.link.LinkSearch;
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
    return LinkSearch.best(onFx(models.document::scenario).link(), Work.onAllCores());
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
    assertThat(plotted(FigureKind.DISTANCE, "today"))
        .containsExactly(new Point2D(distance, result.rate()));
    assertThat(plotted(FigureKind.PULSES, "decoy")).contains(new Point2D(1e9, result.rate()));
    robot.interact(models.document::undo);
    openTab("overview");
    assertThat(onFx(models.document::scenario)).isEqualTo(Scenario.START);
    assertThat(text("#headline")).contains("50,200");
  }

  @Test
  void clashIsExplainedAndKeepOptimalLetsGo() {
    type("#signal-field", "0.3");
    type("#decoy-field", "0.4");
    assertThat(text("#decoy-error")).contains("signal must be above decoy");
    assertThat(this.<CheckBox>find("#link-keep-optimal").isSelected()).isFalse();
    robot.clickOn("#link-keep-optimal");
    assertThat(onFx(models.document::scenario).link()).isEqualTo(Link.DEFAULTS);
  }

  @Test
  void presetsGiveKeyAndPinsAndCertificatesAreTheLinks() {
    robot.clickOn("#pin");
    for (String preset : List.of("Lab bench", "Metro fibre", "Long fibre", "Satellite pass")) {
      robot.clickOn("#presets").clickOn(preset);
      assertThat(expectedLink().keyLength()).isGreaterThan(10_000);
    }
    settle();
    assertThat(plotted(FigureKind.DISTANCE, "pin1-decoy")).isNotEmpty();
    assertThat(onFx(models.document::scenario).pins()).isEmpty();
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
}
