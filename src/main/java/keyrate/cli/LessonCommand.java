package keyrate.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import keyrate.io.input.TextInput;
import keyrate.lesson.AnswerSheet;
import keyrate.lesson.BuiltInLesson;
import keyrate.lesson.Lesson;
import keyrate.lesson.LessonFile;
import keyrate.rate.BadInputException;
import keyrate.text.Refusals;

/** {@code lesson}: checks a lesson, and prints each question with its answer. */
final class LessonCommand implements Command {
  @Override
  public int run(Invocation invocation) {
    String typed = invocation.argument().orElseThrow();
    invocation.ignoreScenario("a lesson has its own settings");
    Path file = invocation.input(typed);
    Lesson lesson =
        Stream.of(BuiltInLesson.values())
            .filter(one -> one.toString().equals(typed) && !Files.isRegularFile(file))
            .findFirst()
            .map(BuiltInLesson::read)
            .orElseGet(() -> LessonFile.read(file));
    lesson.remarks().forEach(invocation::notice);
    try {
      invocation.terminal().print(invocation.compute(work -> AnswerSheet.of(lesson, work)));
    } catch (BadInputException e) {
      throw Refusals.inside(TextInput.name(file), ", ", e);
    }
    return DONE;
  }
}
