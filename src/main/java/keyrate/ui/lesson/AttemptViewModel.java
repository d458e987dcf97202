package keyrate.ui.lesson;

import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import keyrate.lesson.Goal;
import keyrate.lesson.LessonStep;
import keyrate.lesson.Measure;
import keyrate.lesson.Move;
import keyrate.qubit.figure.entropy.FreeLine;
import keyrate.rate.BadInputException;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.text.Prose;
import keyrate.text.UserText;
import keyrate.ui.document.Document;
import keyrate.ui.document.Results;
import keyrate.ui.notice.Notices;
import keyrate.ui.tangents.FreeLineViewModel;

/** The student's way through one step: they predict, then act, and only then read the answer. */
final class AttemptViewModel {
  /** How far the student has come. */
  enum Phase {
    PREDICT,
    ACT,
    SEE
  }

  /** This many nudges take the free line from where it starts to above the curve. */
  private static final int LIFT = 22;

  final LessonStep step;
  final ObjectProperty<Phase> phase = new SimpleObjectProperty<>();

  /** The index of the student's guess, or −1 before there is one. */
  final IntegerProperty chosen = new SimpleIntegerProperty(-1);

  /** What to do, and afterwards the answer. */
  final StringProperty reply = new SimpleStringProperty("");

  /** The text of the button that helps, or empty while there is none. */
  final StringProperty help = new SimpleStringProperty("");

  private final Document document;
  private final FreeLineViewModel line;
  private final Consumer<String> record;
  private final Consumer<BiFunction<ResultCache, Work, Runnable>> lane;
  private String answer = "";
  private long startingClaim;
  private boolean helped;
  private boolean over;

  /**
   * Starts a step whose scenario is on screen. {@code record} is told each thing that the student
   * answers.
   */
  AttemptViewModel(
      LessonStep step,
      Document document,
      FreeLineViewModel line,
      Results results,
      Consumer<String> record) {
    this.step = step;
    this.document = document;
    this.line = line;
    this.record = record;
    this.lane =
        results.lane(
            outcome -> {
              if (!over && phase.get() == Phase.ACT) {
                outcome.run();
              }
            },
            e -> {
              if (phase.get() == Phase.ACT && !(e instanceof CancellationException)) {
                reply.set(Prose.sentence(Notices.describe(e)));
              }
            });
    phase.set(step.guesses().isPresent() ? Phase.PREDICT : step.asks() ? Phase.ACT : Phase.SEE);
    if (step.asks()) {
      review();
    } else {
      reply.set(step.words().task());
    }
  }

  /** Stops listening, since another step has begun. */
  void end() {
    over = true;
  }

  void predict(int guess) {
    if (phase.get() == Phase.PREDICT) {
      chosen.set(guess);
      LessonStep.Guesses guesses = step.guesses().orElseThrow();
      record.accept(
          "“"
              + guesses.texts().get(guess)
              + "” "
              + (guess == guesses.right() ? "(right)" : "(wrong)"));
      help.set(helpText());
      phase.set(Phase.ACT);
      if (step.move().isEmpty() && step.result().isEmpty() && step.goal().isEmpty()) {
        finish(onGuess());
      } else {
        review();
      }
    }
  }

  private String onGuess() {
    return step.guesses()
        .map(all -> chosen.get() == all.right() ? "You were right. " : "Not quite. ")
        .orElse("");
  }

  private boolean isOnlyAMove() {
    return step.move().isPresent() && step.result().isEmpty() && step.goal().isEmpty();
  }

  /** Looks at the screen again. Dragging a slider through the right value does not count. */
  void review() {
    FreeLine.Claim claim = line.claim().getValue();
    startingClaim =
        startingClaim == 0 && claim != null && claim.isSafe() ? claim.keyLength() : startingClaim;
    if (phase.get() == Phase.PREDICT
        || document.draggingProperty().get()
        || !step.asks()
        || (phase.get() == Phase.ACT && step.forbids(document.scenario()).isPresent())) {
      return;
    }
    Scenario now = document.scenario();
    boolean lifted = claim != null && !claim.isSafe() && claim.keyLength() > startingClaim;
    boolean moved =
        step.move().filter(move -> move.isDoneIn(now) && (lifted || !move.isOfLine())).isPresent();
    if (phase.get() == Phase.SEE) {
      boolean stale = isOnlyAMove() && !moved;
      reply.set(answer);
      help.set(stale ? "The screen has changed: show that again" : "");
      return;
    }

    String task = (step.guesses().isPresent() ? "Now find out. " : "") + step.words().task();
    help.set(helpText());
    if (step.goal().isPresent()) {
      Goal goal = step.goal().get();
      reply.set(reply.get().isEmpty() ? task : reply.get());
      lane.accept(
          (cache, work) -> {
            double value = goal.measure().in(now, cache, work);
            return () -> judge(goal, value, now, task);
          });
    } else if (isOnlyAMove() && moved) {
      finish(onGuess());
    } else if (isOnlyAMove() && step.move().orElseThrow().hasStrayed(now)) {
      reply.set("Another setting has changed too. Undo that, or choose Edit ▸ Reset.");
    } else {
      reply.set(task);
    }
  }

  /** With locks, nothing may do the task for the student. */
  private String helpText() {
    boolean hasTask =
        step.move().isPresent() || step.result().isPresent() || step.goal().isPresent();
    boolean hasAnswer =
        step.move().isPresent() || step.result().isPresent() || !step.words().answer().isEmpty();
    return !hasAnswer || (hasTask && !step.locked().isEmpty())
        ? ""
        : step.result().isEmpty() && step.move().isPresent() ? "Do it for me" : "Show the answer";
  }

  private void judge(Goal goal, double value, Scenario of, String task) {
    if (!of.equals(document.scenario())) {
      return;
    }
    String standing = goal.measure().name() + ": " + Measure.show(value);
    if (goal.isMetBy(value)) {
      record.accept(
          step.changesIn(of)
              + " gives "
              + Measure.show(value)
              + (helped ? " (with help)" : " (goal reached)"));
      finish((helped ? "" : "You have reached the goal. ") + standing + ". ");
    } else {
      reply.set((task + " Goal: " + goal + ". So far it is " + Measure.show(value) + ".").strip());
    }
  }

  /** Checks the number that the student has typed. */
  void submit(String typed) {
    Measure result = step.result().orElseThrow();
    try {
      double number = result.read("your answer", typed);
      withResult(
          value -> {
            boolean right = Measure.isRight(number, value);
            record.accept(UserText.name(typed) + (right ? " (right)" : " (wrong)"));
            if (right) {
              finish("Right. " + result.name() + ": " + Measure.show(value) + ". ");
            } else {
              reply.set(
                  UserText.name(typed) + " is not within 1% of the answer. " + step.words().task());
            }
          });
    } catch (BadInputException e) {
      reply.set(Prose.sentence(Notices.describe(e)) + ".");
    }
  }

  private void withResult(DoubleConsumer action) {
    lane.accept(
        (cache, work) -> {
          double value = step.result().orElseThrow().in(step.after(), cache, work);
          return () -> action.accept(value);
        });
  }

  /** Makes the step's move for the student, or gives the answer away. */
  void help() {
    if (help.get().isEmpty()) {
      return;
    }
    helped = true;
    document.revertDrafts();
    if (step.move().filter(Move::isOfLine).isPresent()) {
      document.edit(step.after());
      line.wantedProperty().set(false);
      line.wantedProperty().set(true);
      line.lift(LIFT);
    } else if (step.move().isPresent()) {
      document.edit(step.after());
    }
    if (phase.get() == Phase.ACT && step.result().isPresent()) {
      withResult(
          value -> {
            record.accept("asked for the answer");
            finish(step.result().get().name() + ": " + Measure.show(value) + ". ");
          });
    } else if (phase.get() == Phase.ACT && step.move().isEmpty()) {
      record.accept("asked for the answer");
      finish("");
    }
  }

  private void finish(String verdict) {
    answer = (verdict + step.words().answer()).strip();
    if (isOnlyAMove() && step.guesses().isEmpty()) {
      record.accept(helped ? "done with help" : "done");
      answer = answer.isEmpty() ? "Done." : answer;
    }
    reply.set(answer);
    help.set("");
    phase.set(Phase.SEE);
  }
}
