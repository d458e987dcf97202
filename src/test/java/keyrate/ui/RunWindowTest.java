package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.fair_acc.chartfx.XYChart;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import keyrate.Keyrate;
import keyrate.SimulatedRun;
import keyrate.qubit.subject.QubitFigures;
import keyrate.ui.notice.Notices;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunWindowTest extends WindowFixture {
  @BeforeEach
  void openRun() {
    openTab("run");
  }

  private SimulatedRun expectedRun() {
    return Keyrate.simulate(onFx(models.document::parameters));
  }

  /** Returns the text of all that shows inside a node. */
  private String shown(String selector, String part) {
    Parent parent = find(selector);
    return onFx(
        () -> {
          stage.getScene().getRoot().layout();
          return parent.getChildrenUnmodifiable().stream()
              .flatMap(child -> child.lookupAll(part).stream())
              .filter(Node::isVisible)
              .map(node -> node instanceof Text text ? text.getText() : ((Label) node).getText())
              .collect(Collectors.joining());
        });
  }

  private List<String> stepsMarked(String state) {
    return onFx(
        () ->
            stage.getScene().getRoot().lookupAll(".step").stream()
                .filter(
                    step -> step.getPseudoClassStates().contains(PseudoClass.getPseudoClass(state)))
                .map(Node::getId)
                .toList());
  }

  @Test
  void theTabShowsTheBitsOfTheCommandAndTheKeyOfTheHeadline() {
    type("#intercept-field", "1%");
    Map<String, String> bits = expectedRun().transcript();
    assertThat(models.tabs.fixed().get(1).id).isEqualTo("run");
    assertThat(text("#run-verdict"))
        .endsWith(text("#headline").replaceFirst(".* (\\S+) key bits", "a key of $1 bits"));
    assertThat(bits.get("alice_key")).startsWith(shown("#bits-alice", ".digit"));
    assertThat(shown("#bits-bob", ".digit"))
        .hasSizeGreaterThan(30)
        .isEqualTo(shown("#bits-alice", ".digit"));
    assertThat(shown("#bits-eve", ".digit")).isNotEqualTo(shown("#bits-alice", ".digit"));
    assertThat(text("#eve-score")).contains("of the raw bits", "of the key");
    assertThat(stepsMarked("done")).hasSize(5);
    for (int i = 0; i < 30; i++) {
      assertThat(shown("#round-" + (i + 1), ".label"))
          .startsWith(
              (bits.get("test").charAt(i) == '1' ? "testX" : "keyZ")
                  + bits.get("alice").charAt(i)
                  + bits.get("bob").charAt(i));
    }
  }

  @Test
  void eachAbortMarksItsStepAndSaysWhy() {
    String headline = text("#headline");
    type("#intercept-field", "1");
    assertThat(stepsMarked("aborted")).containsExactly("step-test");
    assertThat(stepsMarked("idle")).hasSize(3);
    assertThat(text("#run-reason")).contains("wrong basis");
    assertThat(text("#headline")).isEqualTo(headline);
    assertThat(text("#certified")).contains("this one aborted").doesNotContain("certified");
    openTab("budget");
    assertThat(text("#certified")).contains("certified");
    openTab("run");

    robot.interact(() -> models.editor.change(Keyrate.parameters("n=2e4 qber=4% ec_bits=1000")));
    settle();
    assertThat(stepsMarked("aborted")).containsExactly("step-verification");
    assertThat(stepsMarked("flawed")).containsExactly("step-correction");
    assertThat(shown("#bits-bob", ".digit")).isNotEqualTo(shown("#bits-alice", ".digit"));

    for (String odd :
        List.of(
            "n=10 honest_qber=0",
            "n=1e4 qber=0",
            "n=1e15",
            "n=1e4 honest_qber=0 eps_perp=0.49 seed=2")) {
      robot.interact(() -> models.editor.change(Keyrate.parameters(odd)));
      settle();
      assertThat(text("#run-verdict") + ". " + text("#run-reason"))
          .isEqualTo(expectedRun().toString());
    }
  }

  @Test
  void theTestFollowsADragAndTheKeyComesAtItsEnd() {
    String before = shown("#step-test", ".amount");
    Node thumb = find("#honest_qber-slider .thumb");
    robot.drag(thumb).moveBy(-10, 0);
    settle();
    assertThat(shown("#step-test", ".amount"))
        .isNotEqualTo(before)
        .startsWith(expectedRun().columns().get("test_errors") + " ");
    assertThat(text("#run-reason")).contains("Let go");
    assertThat(stepsMarked("done")).hasSize(2);
    robot.drop();
    settle();
    assertThat(stepsMarked("done")).hasSize(5);
    assertThat(expectedRun().transcript().get("alice_key"))
        .startsWith(shown("#bits-alice", ".digit"));
  }

  @Test
  void theHistogramStaysInViewWhileEveIsDragged() {
    robot.clickOn("#many-runs");
    Node thumb = find("#intercept-slider .thumb");
    robot.drag(thumb).moveBy(40, 0);
    settle();
    XYChart chart = chart(QubitFigures.TEST_ERRORS);
    assertThat(plotted(QubitFigures.TEST_ERRORS, "today").get(0).getX())
        .isBetween(300.0, onFx(() -> chart.getXAxis().getMax()));
  }

  @Test
  void roundsAreCalledExamplesOnceOnlyCountsAreDrawn() {
    type("#gamma-field", "0.05");
    assertThat(text("#strip-title")).startsWith("The first");
    type("#n-field", "1e7");
    assertThat(text("#strip-title")).endsWith("example rounds");
  }

  @Test
  void roundsAreReachedByPointerAndKeyboardAndCanBePlayed() {
    type("#intercept-field", "1");
    robot.clickOn("#round-5");
    assertThat(text("#round-story")).startsWith("Round 5 ").contains("Eve");
    assertThat(text("#deed-alice"))
        .startsWith(expectedRun().transcript().get("alice").substring(4, 5));
    robot.moveTo("#headline").type(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.LEFT);
    assertThat(text("#round-story")).startsWith("Round 6 ");
    robot.type(KeyCode.HOME, KeyCode.LEFT);
    assertThat(text("#round-story")).startsWith("Round 1 ");
    robot.type(KeyCode.END, KeyCode.LEFT, KeyCode.SPACE);
    assertThat(text("#play-rounds")).isEqualTo("Pause");
    Labeled play = find("#play-rounds");
    until(() -> play.getText().equals("Play"));
    assertThat(text("#round-story")).startsWith("Round 48 ");
    assertThat(text("#strip-title")).endsWith(" to 48");
  }

  @Test
  void theSlidersAndTheSeedAreSavedAndUndone() {
    type("#seed-field", "9007199254740992");
    type("#intercept-field", "0.01");
    type("#honest_qber-field", "1%");
    String key = shown("#bits-alice", ".digit");
    robot.clickOn("#run-again");
    settle();
    assertThat(typed("#seed-field")).isEqualTo("9007199254740993");
    String next = shown("#bits-alice", ".digit");
    assertThat(next).isNotEqualTo(key);
    robot.interact(models.document::undo);
    settle();
    assertThat(shown("#bits-alice", ".digit")).isEqualTo(key);
    robot.interact(models.document::redo);
    quit();
    openWindow();
    assertThat(shown("#bits-alice", ".digit")).isEqualTo(next);
    assertThat(typed("#intercept-field")).isEqualTo("0.01");
    openTab("plan");
    assertThat(plotted(QubitFigures.TOLERANCE, "today").get(0).getY()).isEqualTo(0.01);
  }

  @Test
  void aShortWindowShowsTheStoryOrThePlotsAndATallOneBoth() {
    assertThat(List.of(isShown("#strip"), isShown("#card-acceptance")))
        .containsExactly(true, false);
    robot.clickOn("#many-runs");
    settle();
    assertThat(List.of(isShown("#strip"), isShown("#card-acceptance")))
        .containsExactly(false, true);
    assertThat(isShown("#short-verdict")).isTrue();
    assertThat(plotted(QubitFigures.ACCEPTANCE, "today"))
        .containsExactly(new Point2D(0.02, (Double) expectedRun().columns().get("pass_chance")));
    robot.interact(() -> stage.setHeight(1000));
    Node choice = find("#many-runs");
    until(() -> !choice.getParent().isVisible());
    assertThat(List.of(isShown("#strip"), isShown("#card-acceptance"))).containsExactly(true, true);
  }

  @ParameterizedTest
  @CsvSource({"1024, 640", "1024, 1000", "1366, 768", "1900, 700", "1900, 1150"})
  void theVerdictIsInViewAndFillsNoEmptySpace(double width, double height) {
    robot.interact(
        () -> {
          stage.setWidth(width);
          stage.setHeight(height);
          models.editor.change(Keyrate.parameters("n=2e4 qber=4% ec_bits=1000"));
          models.notices.warn(Notices.Topic.READING, "A slip. ".repeat(60));
        });
    settle();
    Node ending = find(".ending");
    Node tabs = find("#tabs");
    Bounds box = onFx(() -> ending.localToScene(ending.getLayoutBounds()));

    assertThat(isShown("#run-verdict")).isTrue();
    assertThat(box.getMaxY())
        .isLessThanOrEqualTo(onFx(() -> tabs.localToScene(tabs.getLayoutBounds())).getMaxY());
    assertThat(box.getHeight()).isLessThan(0.3 * height);
  }

  @Test
  void noticesCoverNoResult() {
    robot.interact(
        () ->
            IntStream.range(0, 6)
                .forEach(
                    i ->
                        models.notices.warn(
                            Notices.Topic.READING, ("Slip " + i + ". ").repeat(40))));
    settle();
    Node notices = find("#notices");
    Node tabs = find(".tab-pane");
    Bounds strip = onFx(() -> notices.localToScene(notices.getLayoutBounds()));
    assertThat(strip.getMinY())
        .isGreaterThanOrEqualTo(onFx(() -> tabs.localToScene(tabs.getLayoutBounds())).getMaxY());
    assertThat(strip.getHeight()).isBetween(40.0, 120.0);
  }
}
