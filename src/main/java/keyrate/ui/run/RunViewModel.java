package keyrate.ui.run;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.simulation.Round;
import keyrate.qubit.simulation.Simulation;
import keyrate.rate.Parameter;
import keyrate.ui.controls.FieldViewModel;
import keyrate.ui.document.ParameterEditor;
import keyrate.ui.document.Results;
import keyrate.ui.task.LiveResult;
import org.jspecify.annotations.Nullable;

/** The run of the current settings, and the round that the student is looking at. */
public final class RunViewModel {
  private final ParameterEditor editor;
  private final LiveResult<RunReport> tested;
  private final LiveResult<RunReport> finished;
  private final ObjectProperty<@Nullable RunReport> report = new SimpleObjectProperty<>();
  private final ReadOnlyIntegerWrapper selected = new ReadOnlyIntegerWrapper(-1);
  private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
  private final IntegerProperty room = new SimpleIntegerProperty(RunReport.MOST_ROUNDS);

  /** The rounds on the strip. */
  final ObservableValue<List<Round>> rounds;

  final ObservableValue<Optional<Round>> round;

  public RunViewModel(ParameterEditor editor, Results results, ObservableValue<Boolean> active) {
    this.editor = editor;
    // The test is quick enough to follow a drag. The later steps wait until the drag ends.
    this.tested = follow(results, false);
    this.finished = follow(results, true);
    this.rounds = Bindings.createObjectBinding(this::roundsThatFit, report, room);
    this.round = Bindings.createObjectBinding(this::selectedRound, rounds, selected);
    tested.onValue(any -> choose());
    finished.onValue(any -> choose());
    rounds.subscribe((before, now) -> selected.set(Math.min(selected.get(), now.size() - 1)));
    active.subscribe((before, now) -> playing.set(false));
    ReadOnlyBooleanProperty dragging = editor.document().draggingProperty();
    tested.activeProperty().bind(active);
    finished.activeProperty().bind(tested.activeProperty().and(dragging.not()));
  }

  private static LiveResult<RunReport> follow(Results results, boolean whole) {
    return results.follow(
        QubitSchema.INSTANCE,
        Simulation::inputs,
        (inputs, cache, work) -> RunReport.of(inputs, whole, cache, work));
  }

  private void choose() {
    RunReport start = tested.valueProperty().get();
    RunReport whole = finished.valueProperty().get();
    if (start != null) {
      report.set(whole != null && whole.inputs().equals(start.inputs()) ? whole : start);
    }
  }

  boolean hasCaughtUp() {
    return tested.hasCaughtUp();
  }

  private List<Round> roundsThatFit() {
    RunReport shown = report.get();
    return shown == null ? List.of() : shown.firstRounds().stream().limit(room.get()).toList();
  }

  ObservableValue<@Nullable RunReport> reportProperty() {
    return report;
  }

  /** Why the run on show is not that of the current settings, or is not finished. */
  ObservableValue<String> problem() {
    return Bindings.when(tested.problemProperty().isEmpty())
        .then(finished.problemProperty())
        .otherwise(tested.problemProperty());
  }

  /** What the steps after the test are waiting for. */
  ObservableValue<String> waitingFor() {
    return Bindings.when(editor.document().draggingProperty())
        .then("Let go of the slider to see the next steps.")
        .otherwise("The next steps are under way…");
  }

  <T extends Number> FieldViewModel<T> field(Parameter<T> parameter) {
    return new FieldViewModel<>(editor, parameter);
  }

  void runAgain() {
    editor.document().commitDrafts();
    editor.set(Parameter.SEED, Simulation.seedAfter(editor.values().get(Parameter.SEED), 1));
  }

  /** Sets how many rounds the strip has room for. */
  void setRoom(int count) {
    room.set(Math.max(1, count));
  }

  /** The index of the selected round, or −1. */
  ReadOnlyIntegerProperty selectedProperty() {
    return selected.getReadOnlyProperty();
  }

  private Optional<Round> selectedRound() {
    List<Round> shown = rounds.getValue();
    return selected.get() >= 0 && selected.get() < shown.size()
        ? Optional.of(shown.get(selected.get()))
        : Optional.empty();
  }

  ObservableValue<String> story() {
    return Bindings.createStringBinding(
        () ->
            selectedRound()
                .map(one -> RoundStory.of(selected.get() + 1, one))
                .orElse(
                    "Each column is a round. Alice and Bob agree on its basis, so nothing is sifted"
                        + " out. Chance makes some rounds tests, and the others give raw bits"
                        + " for the key. Point at one to read its story."),
        rounds,
        selected);
  }

  /** Selects a round, and stops playing. */
  void select(int place) {
    playing.set(false);
    selected.set(Math.min(Math.max(0, place), rounds.getValue().size() - 1));
  }

  /** The pointer chooses a round only while nothing plays. */
  void pointAt(int place) {
    if (!playing.get()) {
      select(place);
    }
  }

  void step(int by) {
    select(selected.get() + by);
  }

  ReadOnlyBooleanProperty playingProperty() {
    return playing.getReadOnlyProperty();
  }

  /** Pauses, or plays from the selected round. After the last round it starts again. */
  void playOrPause() {
    if (!playing.get() && (selected.get() < 0 || isAtEnd())) {
      selected.set(0);
    }
    playing.set(!playing.get());
  }

  /** Plays one more round. */
  void advance() {
    if (isAtEnd()) {
      playing.set(false);
    } else {
      selected.set(selected.get() + 1);
    }
  }

  private boolean isAtEnd() {
    return selected.get() >= rounds.getValue().size() - 1;
  }
}
