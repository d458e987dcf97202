package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import keyrate.figure.View;
import keyrate.figure.draw.HiddenSeries;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitFigures;
import keyrate.rate.Parameter;
import keyrate.scenario.Subjects;
import keyrate.scenario.TableFormat;
import keyrate.subject.Pin;
import keyrate.ui.document.Viewpoints;
import org.junit.jupiter.api.Test;

/** What a student sees first, and what they and a lecturer can ask for. */
class TourAndPinsWindowTest extends WindowFixture {
  private Point2D corner(String selector) {
    Node node = find(selector);
    return onFx(() -> node.localToScene(0, 0));
  }

  private Node inDialog(String selector) {
    until(
        () ->
            Window.getWindows().stream()
                .anyMatch(window -> window.getScene().lookup(selector) != null));
    return onFx(
        () ->
            Window.getWindows().stream()
                .map(window -> window.getScene().lookup(selector))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow());
  }

  private void press(String selector) {
    robot.interact(this.<ButtonBase>find(selector)::fire);
    settle();
  }

  @Test
  void theFreeLineIsLiftedAndTiltedAndReachesNeitherTheHeadlineNorAFile() throws IOException {
    openTab("tangents");
    String headline = text("#headline");
    robot.clickOn("#free-line");
    settle();
    assertThat(text("#line-claim")).startsWith("Safe");
    List<Point2D> start = plotted(QubitFigures.ENVELOPE, "handles");
    robot
        .drag(onScreen(QubitFigures.ENVELOPE, start.get(1).getX(), start.get(1).getY()))
        .dropBy(0, 12);
    settle();
    assertThat(plotted(QubitFigures.ENVELOPE, "handles").get(0)).isEqualTo(start.get(0));
    assertThat(plotted(QubitFigures.ENVELOPE, "handles").get(1).getY())
        .isLessThan(start.get(1).getY());
    robot
        .drag(onScreen(QubitFigures.ENVELOPE, 0.07, 0.5))
        .dropTo(onScreen(QubitFigures.ENVELOPE, 0.07, 0.7));
    settle();
    assertThat(text("#line-claim")).startsWith("Unsafe");
    assertThat(text("#headline")).isEqualTo(headline);
    assertThat(isShown("#card-objective")).isFalse();
    assertThat(onFx(models.document::scenario)).isEqualTo(Subjects.START);
    answers.files.add(folder.resolve("out.csv"));
    robot.interact(() -> models.exports.table(QubitFigures.ENVELOPE, TableFormat.DETAILED));
    settle();
    assertThat(Files.readString(folder.resolve("out.csv")))
        .contains("envelope")
        .doesNotContain("free-line");
  }

  @Test
  void detailsStayFoldedUntilTheyAreChangedOrAskedFor() {
    TitledPane proof = find("#proof-section");
    robot.clickOn("#six-state");
    assertThat(onFx(proof::isExpanded)).isFalse();
    robot.interact(() -> models.editor.set(Parameter.EPS_PERP, 0.02));
    settle();
    assertThat(isShown("#eps_perp-field")).isTrue();
    openTab("tangents");
    assertThat(isShown("#card-cuts")).isFalse();
    robot.clickOn("#lp-check");
    settle();
    assertThat(isShown("#help-cuts")).isTrue();
    assertThat(plotted(QubitFigures.CUTS, "lower")).isNotEmpty();
    press("#shrink-cuts");
    assertThat(List.of(isShown("#card-cuts"), isShown("#card-renyi"))).containsExactly(false, true);
  }

  @Test
  void theNameOfAControlOpensItsEntry() {
    robot.clickOn("#gamma .row .label");
    Parent table = (Parent) inDialog("#glossary");
    assertThat(onFx(() -> ((Label) table.getChildrenUnmodifiable().get(4)).getText()))
        .isEqualTo("Test probability (γ)");
  }

  @Test
  void aPinIsRenamedAndKeepsItsStyleInAFileWithTheTabZoomAndHiddenSeries() {
    for (String threshold : List.of("0.01", "0.03")) {
      type("#qber-field", threshold);
      robot.clickOn("#pin");
    }
    MenuButton pins = find("#unpin");
    robot.interact(() -> pins.getItems().get(3).fire());
    TextField name = (TextField) inDialog("#pin-name");
    robot.interact(() -> name.setText("lab_{2}"));
    robot.interact(
        () ->
            ((Button) ((DialogPane) name.getScene().getRoot()).lookupButton(ButtonType.OK)).fire());
    robot.interact(() -> pins.getItems().get(1).fire());
    robot.interact(() -> models.tabs.showFigure("qber"));
    settle();
    Viewpoints.Viewpoint seen = models.document.viewpoints().of(QubitFigures.QBER);
    robot.interact(this.<Node>find("#plot-qber")::requestFocus).type(KeyCode.EQUALS);
    robot.interact(() -> seen.hidden().set(new HiddenSeries(Set.of("six-state"))));
    View zoomed = onFx(seen.zoomed()::get);
    answers.files.add(folder.resolve("lecture.keyrate"));
    robot.interact(models.files::save);
    settle();
    robot.interact(models.files::startNew);
    openTab("budget");
    assertThat(onFx(seen.zoomed()::get)).isNull();

    robot.interact(() -> models.files.open(folder.resolve("lecture.keyrate")));
    settle();
    assertThat(notices()).doesNotContain("unknown");
    assertThat(onFx(models.document::scenario).pins(QubitSchema.INSTANCE))
        .extracting(Pin::style, Pin::name, Pin::unknownKeys)
        .containsExactly(tuple(1, "lab_{2}", Map.of()));
    assertThat(plotted(QubitFigures.QBER, "pin2-today")).isNotEmpty();
    assertThat(plotted(QubitFigures.QBER, "six-state")).isEmpty();
    assertThat(onFx(seen.zoomed()::get)).isNotNull().isEqualTo(zoomed);
    assertThat(onFx(models.document.modifiedProperty()::get)).isFalse();
    quit();
    openWindow();
    assertThat(onFx(models.document.viewpoints().of(QubitFigures.QBER).zoomed()::get))
        .isEqualTo(zoomed);
  }

  @Test
  void theSidePanelCanBeHidden() {
    robot.clickOn("_View").clickOn("Side Pan_el");
    settle();
    assertThat(isShown("#n-slider")).isFalse();
    assertThat(corner("#tabs").getX()).isZero();
  }
}
