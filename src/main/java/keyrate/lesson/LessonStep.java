package keyrate.lesson;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import keyrate.rate.Parameter;
import keyrate.subject.FigureKind;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.subject.ViewState;
import keyrate.text.Schema;

/**
 * One step of a lesson.
 *
 * @param line where it starts in its file
 * @param result what the student must work out and type
 * @param locked the parameters that the student may not change
 */
public record LessonStep(
    int line,
    Words words,
    Setting setting,
    Optional<Guesses> guesses,
    Optional<Move> move,
    Optional<Measure> result,
    Optional<Goal> goal,
    Set<Parameter<?>> locked) {
  /** Its texts. Any but the title may be empty. */
  public record Words(String title, String story, String question, String task, String answer) {}

  /**
   * What the window shows when it starts.
   *
   * @param subject what its move, its result and its goal are about
   * @param sidePanel whether the side panel shows, if the step says
   * @param covered whether the plot waits for the prediction
   * @param hidden the series that wait for the prediction
   * @param without the series that stay hidden
   */
  public record Setting(
      Subject<?> subject,
      Scenario scenario,
      ViewState view,
      Optional<Boolean> sidePanel,
      boolean covered,
      Set<String> hidden,
      Set<String> without) {
    /** Returns the plot that is alone on screen, if one is. */
    public Optional<FigureKind<?>> plot() {
      return LessonTab.plotOf(view);
    }
  }

  /** The predictions to choose from, and the index of the right one. */
  public record Guesses(List<String> texts, int right) {}

  /** Returns the scenario after the move, if there is one. */
  public Scenario after() {
    return move.map(Move::after).orElse(setting.scenario());
  }

  /** Returns whether the student has something to do, before an answer shows. */
  public boolean asks() {
    return guesses.isPresent()
        || move.isPresent()
        || result.isPresent()
        || goal.isPresent()
        || !words.answer().isEmpty();
  }

  /** Returns whether it has no text but its title. */
  public boolean isSlide() {
    return !asks() && (words.story() + words.question() + words.task()).isEmpty();
  }

  /** Returns the settings in which a scenario differs from the step's start, as in "n=1e6". */
  public String changesIn(Scenario scenario) {
    return StepWriter.pairs(setting.subject().schema(), setting.scenario(), scenario);
  }

  /** Returns why a scenario breaks the step's locks, if it does. */
  public Optional<String> forbids(Scenario scenario) {
    return locked.isEmpty() ? Optional.empty() : forbids(setting.subject().schema(), scenario);
  }

  private <V> Optional<String> forbids(Schema<V> schema, Scenario scenario) {
    V first = setting.scenario().values(schema);
    V now = scenario.values(schema);
    if (schema.searched().stream()
        .anyMatch(
            one ->
                schema.find(first, one).isPresent()
                    && schema.find(now, one).isEmpty()
                    && schema.find(after().values(schema), one).isPresent())) {
      return Optional.of("In this step, finding the best value is left to you.");
    }
    return schema.parameters().stream()
        .filter(locked::contains)
        // The columns count the user's own points as tangents.
        .filter(
            one ->
                !schema.find(first, one).equals(schema.find(now, one))
                    || !String.valueOf(schema.fields(first).get(one.key()))
                        .equals(String.valueOf(schema.fields(now).get(one.key()))))
        .findFirst()
        .map(one -> "This step keeps “" + one.wording().name() + "” as it is.");
  }
}
