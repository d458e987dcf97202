package keyrate.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.search.Work;
import keyrate.support.Resources;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonFileTest {
  private static final List<String> LINES =
      Stream.of(BuiltInLesson.values())
          .flatMap(one -> Resources.text(BuiltInLesson.class, one + ".lesson").lines())
          .distinct()
          .toList();

  @TempDir Path folder;

  private Lesson read(String text) throws IOException {
    return LessonFile.read(
        Files.writeString(folder.resolve("mine.lesson"), text.replace("\\n", "\n")));
  }

  @Test
  void theSampleOfTheFirstFormatOpensWhole() {
    Lesson lesson = LessonFile.read(Path.of("src/test/resources/formats/lesson-1.lesson"));

    assertThat(lesson.steps())
        .extracting(LessonStep::line, LessonStep::isSlide)
        .containsExactly(tuple(3, true), tuple(6, false), tuple(22, false), tuple(27, false));
    assertThat(lesson.steps().get(0).setting().view().tab()).isEqualTo("compare");
    assertThat(lesson.steps().get(1).words().story()).isEqualTo("One line.\nAnd another.");
    assertThat(AnswerSheet.of(lesson, Work.onAllCores()))
        .contains("Less key.", "Key length: 37,846.", "points=0.04 gives 52,781");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          gueses: *a | b~line 2: the key must be one of
          and so on~line 2: it has no colon
          title: Again~a blank line starts the next step
          story:~line 2: story has no text
          \\nstory: lost~line 3: the step that starts here has no title
          show: tangent~line 2: the tab must be one of
          show: budget on run~line 2: a plot on run must be one of
          settings: nn=3~line 2: "nn=3" must be a parameter
          settings: n=3~line 2: n must be
          settings: n=1e6, qber=3%~line 2: put only a space
          settings: distance=100~line 2: distance belongs to the link
          settings: curve=mine.curve~line 2: curve
          link: loss_profile=pass.csv~line 2: loss_profile
          result: key~line 2: the result must be one of
          goal: rate = 0.5~line 2: a goal must be
          goal: rate >= much~line 2: the goal must be a number
          result: rate\\ngoal: rate > 0~line 3: goal cannot go with a result
          locked: n distance~line 2: a parameter must be one of
          locked: n\\nmove: n=1e6~line 3: move changes something that is locked
          move: n=1e5~line 2: move changes nothing
          move: n=1e6\\ndone: 1e7 1e8~line 3: done must hold the value
          move: n=1e6\\ndone: 10 1e8~line 3: done holds the value that the step starts with
          move: line~line 2: move of the line needs
          question: Why?\\nguesses: a | b~line 3: guesses must be
          guesses: *a | b~line 2: guesses need a question
          without: eve~line 2: without needs one plot
          scenario: none.keyrate~line 2: cannot read the scenario
          scenario: ../none.keyrate~line 2: the scenario "../none.keyrate" must be a file in the lesson's own folder
          scenario: /etc/none~own folder
          scenario: \\\\server\\share~own folder
          scenario: C:demo.keyrate~own folder
          """)
  void aSlipIsRefusedWithItsLine(String rest, String message) {
    assertThatThrownBy(() -> read("title: One\n" + rest))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkDoesNotLeadOutOfTheFolder(@TempDir Path elsewhere) throws IOException {
    Files.createSymbolicLink(
        folder.resolve("demo.keyrate"),
        Files.writeString(elsewhere.resolve("private.keyrate"), "{\"format\": 1}"));

    assertThatThrownBy(() -> read("title: One\nscenario: demo.keyrate"))
        .hasMessageContaining("own folder");
  }

  @Test
  void noBreakSpacesFromAWordProcessorAreSpaces() throws IOException {
    assertThat(
            read("title: One\nshow: gap on tangents".replace(' ', '\u00a0'))
                .steps()
                .get(0)
                .setting()
                .view()
                .enlarged())
        .isEqualTo("gap");
  }

  @Test
  void theLimitsAreAMegabyteAndTwoHundredSteps() throws IOException {
    assertThat(read("title: One\n\n".repeat(200)).steps()).hasSize(200);
    assertThatThrownBy(() -> read("title: One\n\n".repeat(201)))
        .hasMessageContaining("line 401: a lesson may have at most 200 steps");
    assertThat(read("title: " + "x".repeat((1 << 20) - 7)).steps()).hasSize(1);
    assertThatThrownBy(() -> read("title: " + "x".repeat((1 << 20) - 6)))
        .hasMessageContaining("1 MB");
  }

  /**
   * It mixes real lines, whole or damaged, since random letters would never get past the first key.
   */
  @Property(tries = 5000)
  void anyTextIsALessonOrARefusalWithItsLine(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("title: Fuzz\n");
    for (int i = random.nextInt(6); i >= 0; i--) {
      StringBuilder line = new StringBuilder(LINES.get(random.nextInt(LINES.size())));
      while (!line.isEmpty() && random.nextInt(4) == 0) {
        int at = random.nextInt(line.length());
        String noise =
            List.of(
                    "", " ", ":", "=", "*", "|", "-", "e999", "\0", "%", ",", "\n", " on ", ">=",
                    "\ud800", "alpha=", "..")
                .get(random.nextInt(17));
        line.replace(at, at + random.nextInt(4), noise);
      }
      text.append(line).append('\n');
    }

    Throwable failure = catchThrowable(() -> LessonFile.parse("fuzz", text.toString()));

    if (failure != null) {
      assertThat(failure)
          .as("%s", text)
          .isInstanceOf(BadInputException.class)
          .hasMessageMatching("line \\d+: .*");
    }
  }
}
