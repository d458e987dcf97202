package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import keyrate.chart.FigureView;
import keyrate.figure.Numerals;
import keyrate.io.Json;
import keyrate.qubit.subject.QubitFigures;
import keyrate.verify.Verifier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TangentsWindowTest extends WindowFixture {
  @BeforeEach
  void openTheLab() {
    openTab("tangents");
  }

  private List<Point2D> tangents() {
    settle();
    return plotted(QubitFigures.ENVELOPE, "touch");
  }

  @Test
  void clickAddsDragMovesAndDoubleClickRemoves() {
    double before = expected().rate();
    robot
        .drag(onScreen(QubitFigures.ENVELOPE, 0.07, 0.62))
        .moveTo(onScreen(QubitFigures.ENVELOPE, 0.04, 0.75));
    assertThat(tangents()).hasSize(13).anyMatch(point -> Math.abs(point.getX() - 0.04) < 0.001);
    assertThat(expected().rate()).isGreaterThan(before + 0.02);
    assertThat(text("#headline")).startsWith(Numerals.down(expected().rate(), 4));
    assertThat(text("#gap-cost")).matches("Closing the gap adds \\d key bits?");
    robot.drop().doubleClickOn(onScreen(QubitFigures.ENVELOPE, 1 / 11.0, 0.56));
    assertThat(tangents()).hasSize(12).noneMatch(point -> Math.abs(point.getX() - 1 / 11.0) < 0.01);
  }

  @Test
  void keyboardAddsMovesAndRemoves() {
    Node plot =
        robot
            .from(this.<TabPane>find("#tabs").getSelectionModel().getSelectedItem().getContent())
            .lookup("#plot-envelope")
            .query();
    robot.interact(plot::requestFocus).type(KeyCode.ENTER);
    double added = tangents().get(1).getX();
    robot.type(KeyCode.RIGHT, 3);
    assertThat(tangents().get(1).getX()).isCloseTo(added + 0.003, within(1e-8));
    robot.type(KeyCode.DOWN).type(KeyCode.DELETE);
    assertThat(tangents()).hasSize(12).element(2).matches(point -> point.getX() > 0.18);
  }

  @Test
  void plotsShareACursorAndTheLpCloses() {
    robot.moveTo(onScreen(QubitFigures.ENVELOPE, 0.1, 0.9));
    assertThat(this.<FigureView>find("#plot-gap").cursorXProperty().get())
        .isCloseTo(0.1, within(0.001));
    assertThat(this.<Node>find("#plot-objective .plot-cursor").isVisible()).isTrue();
    robot.clickOn("#lp-check");
    settle();
    List<Point2D> lower = plotted(QubitFigures.CUTS, "lower");
    assertThat(lower.get(lower.size() - 1).getY()).isCloseTo(expected().rate(), within(1e-6));
  }

  @Test
  void buttonsWalkThroughTheCuts() {
    robot.clickOn("#restart");
    assertThat(tangents()).hasSize(1);
    robot.clickOn("#step");
    assertThat(tangents()).hasSize(2);
    robot.clickOn("#play");
    until(() -> models.editor.tangentPoints().values().size() >= 3);
  }

  @Test
  void savedCertificateVerifies() {
    answers.files.add(folder.resolve("proof.json"));
    robot.clickOn("_File").clickOn("Save _Certificate…");
    settle();
    assertThat(Verifier.check(Json.read(folder.resolve("proof.json"))).keyLength())
        .isEqualTo(50_200);
  }
}
