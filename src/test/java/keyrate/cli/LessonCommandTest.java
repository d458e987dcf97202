package keyrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import keyrate.lesson.BuiltInLesson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LessonCommandTest {
  @ParameterizedTest
  @EnumSource(BuiltInLesson.class)
  void everyBuiltInLessonCanBeDone(BuiltInLesson lesson) {
    String fromFile =
        Run.of("lesson src/main/resources/keyrate/lesson/" + lesson + ".lesson").clean().out();

    assertThat(Run.of("lesson " + lesson).clean().out())
        .isEqualTo(fromFile.replaceFirst(".*", "# " + lesson.title));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          show: run\\nsettings: intercept=1\\nresult: key_length~Key length: 0.
          show: run\\nresult: key_length~Key length: 50,200.
          show: plan\\nresult: key_length~Key length: 55,435.
          show: link\\nresult: key_length~Key length: 3,677,804.
          question: Which?\\nguesses: H(A|E) | *H(A|B)~**Answer.** H(A|B).
          locked: gamma~line 2: gamma is locked but has no value
          show: link\\nsettings: epsilon=1e-5~line 3: epsilon is set for the qubit protocol
          """)
  void anAnswerIsWhatItsTabShowsAndALineWithNoEffectIsNamed(String rest, String said) {
    Run run = Run.piped("title: One\n" + rest.replace("\\n", "\n"), "lesson -");

    assertThat(run.out() + run.err()).contains(said);
    assertThat(run.status()).isZero();
  }

  @Test
  void thePageOfExercisesIsTheirAnswerSheet() throws IOException {
    assertThat(Files.readString(Path.of("docs/exercises.md")).replace("\r", ""))
        .isEqualTo(Run.of("lesson exercises").out());
  }

  /**
   * These numbers stand in the texts of the exercises, where the program does not work them out.
   */
  @ParameterizedTest
  @CsvSource({
    "rate --n 1e8 --tangents 40, rate, 0.6345, 0.6346",
    "rate --n 1e8 --tangents 60, rate, 0.6332, 0.6333",
    "rate --n 500, key_length, 0, 0",
    "rate --n 500, test_rounds, 0.4, 0.5",
    "rate --n 1e8 --method tight --qber 11%, key_length, 0, 0",
    "link --source laser --signal 0.5, key_length, 0, 0",
    "link --pulses 1e7 --distance 116, key_length, 1, 100",
    "link --pulses 1e7 --distance 120, key_length, 0, 0",
    "link --pulses 1e12 --distance 190, key_length, 1, 1e6",
    "link --pulses 1e12 --distance 200, key_length, 0, 0"
  })
  void theNumbersInTheExercisesAreTrue(String command, String column, double low, double high) {
    assertThat(Double.parseDouble(Run.of(command + " --format csv").clean().row().get(column)))
        .isBetween(low, high);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          qestion: Why?~line 4: the key must be one of
          goal: key_length >= 100~line 3: the goal of this step is met before
          move: n=1e6\\ngoal: rate >= 0.9~line 3: the move of this step misses its goal
          result: correctable_qber~line 3: correctable_qber has no value
          show: gap on tangents\\nwithout: evee~line 5: the plot has no series "evee"
          scenario: demo.keyrate~own folder
          """)
  void aFaultGivesStatusTwoAndItsLine(String rest, String message) {
    Run run = Run.piped("title: One\n\ntitle: Two\n" + rest.replace("\\n", "\n"), "lesson -");

    run.refused(2, message);
    assertThat(run.out()).isEmpty();
  }
}
