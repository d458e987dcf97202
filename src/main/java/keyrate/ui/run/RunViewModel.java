package keyrate.ui.run;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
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

/** The simulated run of the current settings. */
public final class RunViewModel {
  private final ParameterEditor editor;
  private final LiveResult<RunReport> tested;
  private final LiveResult<RunReport> finished;
  private final ObjectProperty<@Nullable RunReport> report = new SimpleObjectProperty<>();

  final StoryViewModel story;

  /** The round that the student is looking at. */
  final ObservableValue<Optional<Round>> round;

  /** Whether the tab shows it, since only then is it carried out. */
  final BooleanProperty active = new SimpleBooleanProperty();

  public RunViewModel(ParameterEditor editor, Results results) {
    this.editor = editor;
    // The test is quick enough to follow a drag. The later steps wait until the drag ends.
    this.tested = follow(results, false);
    this.finished = follow(results, true);
    ReadOnlyBooleanProperty dragging = editor.document().draggingProperty();
    this.story =
        new StoryViewModel(
            report.map(RunReport::story),
            Bindings.when(tested.problemProperty().isEmpty())
                .then(finished.problemProperty())
                .otherwise(tested.problemProperty()),
            Bindings.when(dragging)
                .then("Let go of the slider to see the next steps.")
                .otherwise("The next steps are under way…"),
            active);
    this.round =
        Bindings.createObjectBinding(this::selectedRound, report, story.selectedProperty());
    tested.onValue(any -> choose());
    finished.onValue(any -> choose());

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

  private Optional<Round> selectedRound() {
    int index = story.selectedProperty().get();
    return Optional.ofNullable(report.get())
        .map(RunReport::firstRounds)
        .filter(all -> index >= 0 && index < all.size())
        .map(all -> all.get(index));
  }

  /** Whether the run on show has aborted, and so has none of the key in the headline. */
  public ObservableValue<Boolean> aborted() {
    return active
        .flatMap(shows -> story.story.map(now -> shows && now.ending().tone() == Story.Tone.BAD))
        .orElse(false);
  }

  boolean hasCaughtUp() {
    return tested.hasCaughtUp();
  }

  ObservableValue<@Nullable RunReport> reportProperty() {
    return report;
  }

  <T extends Number> FieldViewModel<T> field(Parameter<T> parameter) {
    return new FieldViewModel<>(editor, parameter);
  }

  void runAgain() {
    editor.document().commitDrafts();
    editor.set(Parameter.SEED, Simulation.seedAfter(editor.values().get(Parameter.SEED), 1));
  }
}
