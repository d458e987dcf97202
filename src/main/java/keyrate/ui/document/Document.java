package keyrate.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import keyrate.qubit.QubitSchema;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.scenario.Subjects;
import keyrate.subject.Scenario;
import keyrate.subject.ViewState;
import org.jspecify.annotations.Nullable;

/**
 * The one owner of the user's work: the scenario, its undo history, its file, and whether it has
 * changes that the file lacks. While a lesson runs, the screen shows a copy instead.
 */
public final class Document {
  /** Text that was typed into a field, and is not yet part of the scenario. */
  public interface Draft {
    void commit();

    void revert();
  }

  private final ReadOnlyObjectWrapper<Scenario> shown = new ReadOnlyObjectWrapper<>(Subjects.START);
  private final ReadOnlyObjectWrapper<@Nullable Path> file = new ReadOnlyObjectWrapper<>();
  private final ObjectProperty<Scenario> saved = new SimpleObjectProperty<>(Subjects.START);
  private final ObjectProperty<@Nullable Scenario> setAside = new SimpleObjectProperty<>();
  private final ObjectProperty<History<Scenario>> history =
      new SimpleObjectProperty<>(new History<>());
  private final ObservableList<Draft> drafts = FXCollections.observableArrayList();
  private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
  private final BooleanBinding modified =
      Bindings.createBooleanBinding(() -> !own().equals(saved.get()), shown, setAside, saved);
  private final BooleanBinding copy = setAside.isNotNull();
  private final Viewpoints viewpoints = new Viewpoints();
  private final ObjectProperty<Locks> locks = new SimpleObjectProperty<>(Locks.NONE);
  private History<Scenario> ownHistory = history.get();
  private Map<String, ViewState.Plot> ownViewpoints = Map.of();
  private boolean dragRecorded;
  private final ReadOnlyLongWrapper identity = new ReadOnlyLongWrapper();

  /** The scenario on screen. */
  public ReadOnlyObjectProperty<Scenario> scenarioProperty() {
    return shown.getReadOnlyProperty();
  }

  public Scenario scenario() {
    return shown.get();
  }

  public Parameters parameters() {
    return scenario().values(QubitSchema.INSTANCE);
  }

  /** Returns the user's own scenario, which is not the one on screen while a copy is shown. */
  public Scenario own() {
    return Objects.requireNonNullElse(setAside.get(), shown.get());
  }

  public Viewpoints viewpoints() {
    return viewpoints;
  }

  /** Returns the zoom and hidden series of the user's own scenario, even while a copy is shown. */
  public Map<String, ViewState.Plot> ownViewpoints() {
    return copy.get() ? ownViewpoints : viewpoints.saved();
  }

  /** The file that Save writes to, or null. */
  public ReadOnlyObjectProperty<@Nullable Path> fileProperty() {
    return file.getReadOnlyProperty();
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file.get());
  }

  public BooleanExpression modifiedProperty() {
    return modified;
  }

  public BooleanExpression showsCopyProperty() {
    return copy;
  }

  /** Returns a number that changes when another scenario is opened. */
  public long identity() {
    return identity.get();
  }

  public ReadOnlyLongProperty identityProperty() {
    return identity.getReadOnlyProperty();
  }

  public void lock(Locks others) {
    locks.set(others);
  }

  public ObservableValue<Boolean> isLocked(Parameter<?> parameter) {
    return locks.map(now -> now.parameters().contains(parameter));
  }

  /** Whether anything is locked. Then no control may choose the best settings for the student. */
  public ObservableValue<Boolean> hasLocks() {
    return locks.map(now -> !now.parameters().isEmpty());
  }

  /** Replaces the scenario on screen, as one step that can be undone. A whole drag is one step. */
  public void edit(Scenario next) {
    Scenario drawable = Subjects.drawable(next);
    if (!locks.get().allows().test(drawable)) {
      // The control already shows the new value, and follows only a change back to the old one.
      Scenario kept = scenario();
      shown.set(drawable);
      shown.set(kept);
    } else if (!drawable.equals(scenario())) {
      if (!dragRecorded) {
        history.get().leave(scenario());
      }
      dragRecorded = dragging.get();
      shown.set(drawable);
    }
  }

  /**
   * Opens a scenario. The history is dropped, or Undo and Save would put old work into the new
   * file.
   *
   * @param unchanged the scenario to compare with, to tell whether there are unsaved changes
   */
  public void open(Scenario scenario, @Nullable Path from, Scenario unchanged) {
    revertDrafts();
    identity.set(identity() + 1);
    ownHistory = new History<>();
    saved.set(Subjects.drawable(unchanged));
    file.set(from);
    show(scenario, ownHistory);
    viewpoints.reset(any -> true);
    setAside.set(null);
  }

  /** Records a finished save. Another file may have been opened since it was asked for. */
  public void noteSaved(long ofIdentity, Path to, Scenario written) {
    if (ofIdentity == identity()) {
      file.set(to);
    }
    if (to.equals(file.get())) {
      saved.set(written);
    }
  }

  /** Goes back to what the file holds. */
  public void discardChanges() {
    leaveCopy();
    edit(saved.get());
  }

  /**
   * Shows another scenario, with a history and viewpoints of its own. The user's is set aside,
   * untouched.
   */
  public void showCopy(Scenario other) {
    commitDrafts();
    revertDrafts();
    ownViewpoints = ownViewpoints();
    setAside.set(own());
    show(other, new History<>());
    viewpoints.reset(any -> true);
  }

  public void leaveCopy() {
    if (copy.get()) {
      revertDrafts();
      show(own(), ownHistory);
      viewpoints.restore(ownViewpoints);
      setAside.set(null);
    }
  }

  private void show(Scenario scenario, History<Scenario> steps) {
    dragRecorded = false;
    history.set(steps);
    shown.set(Subjects.drawable(scenario));
  }

  public ReadOnlyBooleanProperty draggingProperty() {
    return dragging.getReadOnlyProperty();
  }

  public void setDragging(boolean now) {
    dragRecorded = false;
    dragging.set(now);
  }

  /** Records whether a field holds typed text that is not yet in the scenario. */
  public void setDrafting(Draft draft, boolean pending) {
    drafts.remove(draft);
    if (pending) {
      drafts.add(draft);
    }
  }

  /** Applies all typed text, so that a save or an export holds what the screen shows. */
  public void commitDrafts() {
    List.copyOf(drafts).forEach(Draft::commit);
  }

  /** Returns whether any typed text is not in the scenario, as happens with a bad value. */
  public boolean hasDrafts() {
    return !drafts.isEmpty();
  }

  /** Returns what the file held when it was last read or written. */
  public Scenario saved() {
    return saved.get();
  }

  /** Discards all typed text that is not yet in the scenario. */
  public void revertDrafts() {
    List.copyOf(drafts).forEach(Draft::revert);
  }

  /** Discards typed text if there is any, and otherwise undoes the last step. */
  public void undo() {
    if (drafts.isEmpty()) {
      show(history.get().undo(scenario()), history.get());
    } else {
      revertDrafts();
    }
  }

  public void redo() {
    revertDrafts();
    show(history.get().redo(scenario()), history.get());
  }

  public ObservableValue<Boolean> nothingToUndo() {
    return history.flatMap(steps -> steps.nothingToUndo().and(Bindings.isEmpty(drafts)));
  }

  public ObservableValue<Boolean> nothingToRedo() {
    return history.flatMap(History::nothingToRedo);
  }
}
