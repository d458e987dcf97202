package keyrate.lesson;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.search.Work;
import keyrate.subject.ResultCache;

/** Works through a lesson with no window, and writes each question with its answer, as Markdown. */
public final class AnswerSheet {
  private final ResultCache cache = new ResultCache();
  private final Work work;

  private AnswerSheet(Work work) {
    this.work = work;
  }

  /** Returns the sheet, or refuses a step that could not be done as it is written. */
  public static String of(Lesson lesson, Work work) {
    AnswerSheet sheet = new AnswerSheet(work);
    StringBuilder text = new StringBuilder("# " + lesson.name() + "\n");
    int number = 0;
    for (LessonStep step : lesson.steps()) {
      text.append("\n## ").append(++number).append(". ").append(step.words().title()).append('\n');
      StepLines.at(step.line(), () -> sheet.paragraphs(step)).stream()
          .filter(part -> !part.isBlank())
          .forEach(part -> text.append('\n').append(part.strip()).append('\n'));
    }
    return text.toString();
  }

  private List<String> paragraphs(LessonStep step) {

    LessonStep.Words words = step.words();
    String choices =
        step.guesses().map(all -> " (" + String.join(" / ", all.texts()) + ")").orElse("");
    String answer =
        Stream.of(
                step.guesses()
                    .map(all -> all.texts().get(all.right()).replaceFirst("[.!?]?$", ".")),
                step.result()
                    .map(
                        result ->
                            result.name()
                                + ": "
                                + Measure.show(result.in(step.after(), cache, work))
                                + "."),
                step.goal().map(goal -> reach(goal, step)),
                Optional.of(words.answer()))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(" "));
    return List.of(
        words.story(),
        words.question() + choices + " " + words.task(),
        answer.isBlank() ? "" : "**Answer.** " + answer);
  }

  private String reach(Goal goal, LessonStep step) {
    double first = goal.measure().in(step.setting().scenario(), cache, work);
    if (goal.isMetBy(first)) {
      throw new BadInputException(
          "the goal of this step is met before the student does anything: "
              + goal.measure()
              + " is "
              + Measure.show(first));
    }
    if (step.move().isEmpty()) {
      return goal
          + ", from "
          + Measure.show(first)
          + " at the start. No move shows that it can be reached.";
    }
    double last = goal.measure().in(step.after(), cache, work);
    if (!goal.isMetBy(last)) {
      throw new BadInputException(
          "the move of this step misses its goal: "
              + goal.measure()
              + " is then "
              + Measure.show(last));
    }
    return goal + ": " + step.move().get().pairs() + " gives " + Measure.show(last) + ".";
  }
}
