package keyrate.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.fair_acc.chartfx.XYChart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import keyrate.lesson.BuiltInLesson;
import keyrate.lesson.LessonStep;
import keyrate.qubit.subject.QubitFigures;
import keyrate.scenario.Subjects;
import keyrate.subject.FigureKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonWindowTest extends WindowFixture {
  private void press(String selector) {
    robot.interact(this.<ButtonBase>find(selector)::fire);
    settle();
  }

  private Bounds bounds(String selector) {
    Node node = find(selector);
    return onFx(() -> node.localToScene(node.getLayoutBounds()));
  }

  private void open(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("week 3.lesson"), text);
    robot.interact(() -> models.imports.drop(file));
    settle();
  }

  private void resize(double width, double height) {
    robot.interact(
        () -> {
          stage.setWidth(width);
          stage.setHeight(height);
        });
    settle();
  }

  @ParameterizedTest
  @CsvSource({"TOUR, 1024, 640", "TOUR, 1366, 768", "CURVE, 1024, 640", "CURVE, 1366, 768"})
  void everyStepShowsItsWholeTextAndWhatItSpeaksOf(
      BuiltInLesson lesson, double width, double height) {
    resize(width, height);
    robot.interact(() -> models.lesson.start(lesson));
    settle();
    Bounds next = bounds("#lesson-next");
    for (LessonStep step : lesson.read().steps()) {
      String shown = step.setting().plot().map(kind -> "#card-" + kind).orElse(".ending");
      if (step.guesses().isPresent()) {
        step.setting()
            .plot()
            .filter(any -> step.setting().covered())
            .ifPresent(kind -> assertThat(isShown("#plot-" + kind)).isFalse());
        assertThat(isShown("#lesson-act")).isFalse();
        press("#lesson-guess-" + step.guesses().get().right());
        assertThat(text("#lesson-reply")).endsWith(step.words().task());
        press("#lesson-act");
        assertThat(text("#lesson-reply")).isEqualTo("You were right. " + step.words().answer());
      }
      TabPane tabs = find("#tabs");
      Node result =
          onFx(() -> tabs.getSelectionModel().getSelectedItem().getContent().lookup(shown));
      Bounds box = onFx(() -> result.localToScene(result.getLayoutBounds()));
      assertThat(box.getMaxY())
          .as(step.words().title())
          .isLessThanOrEqualTo(bounds(".lesson").getMinY());
      assertThat(box.getHeight())
          .as(step.words().title())
          .isGreaterThan(step.setting().plot().isPresent() ? 220 : 60);
      assertThat(Math.max(bounds("#lesson-story").getMaxY(), bounds("#lesson-reply").getMaxY()))
          .as(step.words().title())
          .isLessThanOrEqualTo(height);
      assertThat(bounds("#lesson-next")).isEqualTo(next);
      press(step.asks() ? "#lesson-next" : "#lesson-sequel");
    }
    assertThat(text("#lesson-title"))
        .endsWith(lesson.next().orElseThrow().read().steps().get(0).words().title());
  }

  @ParameterizedTest
  @CsvSource({"3, acceptance, #n-field, 1e9", "5, objective, #qber-field, 0.01"})
  void aStepKeepsItsAxesWhileTheStudentMoves(int index, String plot, String field, String value) {
    robot.interact(
        () -> {
          models.lesson.startTour();
          models.lesson.turn(index);
        });
    settle();
    XYChart chart = chart(Subjects.figure(plot));
    double end = onFx(() -> chart.getXAxis().getMax());

    assertThat(this.<Node>find(field).isDisabled()).isTrue();
    press("#lesson-guess-0");
    type(field, value);
    assertThat(onFx(() -> chart.getXAxis().getMax())).isEqualTo(end);
  }

  /**
   * Between two pixels a canvas is blurred, and its last column keeps what was drawn there before.
   */
  @ParameterizedTest
  @CsvSource({"1280, 720", "1024, 640", "1366, 768"})
  void afterTheTourEveryPlotLiesOnWholePixels(double width, double height) {
    resize(width, height);
    robot.interact(
        () -> {
          models.lesson.startTour();
          models.lesson.turn(4);
        });
    settle();
    robot.interact(models.lesson::leave);
    openTab("tangents");

    for (FigureKind<?> kind :
        List.of(QubitFigures.RENYI, QubitFigures.OBJECTIVE, QubitFigures.GAP)) {
      Node canvas = chart(kind).getCanvas();
      Bounds box = onFx(() -> canvas.localToScene(canvas.getLayoutBounds()));
      assertThat(List.of(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight()))
          .as("%s", kind)
          .allMatch(pixels -> pixels == Math.rint(pixels));
    }
  }

  @Test
  void lockedControlsAreOffAndATypedAnswerIsChecked() throws IOException {
    open(
"""
title: One
locked: n protocol
move: tangents=6
result: key_length
answer: Well done.

title: Two
""");

    assertThat(
            Stream.of("#n-slider", "#n-field", "#six-state", "#keep-optimal", "#qber-field")
                .map(id -> this.<Node>find(id).isDisabled()))
        .containsExactly(true, true, true, true, false);
    assertThat(isShown("#lesson-act")).isFalse();
    type("#lesson-number", "50,200");
    assertThat(text("#lesson-reply")).contains("not within 1%").doesNotContain("37");
    type("#lesson-number", "38000");
    assertThat(text("#lesson-reply")).isEqualTo("Right. Key length: 37,846. Well done.");
    press("#lesson-next");
    assertThat(this.<Node>find("#n-slider").isDisabled()).isFalse();
  }

  @Test
  void aClickerTurnsTheSlidesOfAPresentation() throws IOException {
    Files.writeString(
        folder.resolve("demo.keyrate"),
        "{\"format\": 1, \"n\": 1e4, \"view\": {\"tab\": \"run\", \"many_runs\": true}}");
    open("title: One\nshow: renyi on tangents\n\ntitle: Two\nscenario: demo.keyrate");
    robot.interact(() -> models.appearance.presentingProperty().set(true));
    settle();
    robot
        .interact(this.<Node>find("#n-slider")::requestFocus)
        .type(KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN);
    settle();

    assertThat(text("#lesson-title")).endsWith("Two");
    assertThat(List.of(isShown("#card-observed"), isShown("#strip"))).containsExactly(true, false);
    assertThat(typed("#n-field")).isEqualTo("10000");
    assertThat(bounds(".lesson").getHeight()).isLessThan(60);
    robot.type(KeyCode.PAGE_UP);
    settle();
    assertThat(List.of(isShown("#card-renyi"), isShown("#card-gap"))).containsExactly(true, false);
    assertThat(notices()).isEmpty();
  }
}
