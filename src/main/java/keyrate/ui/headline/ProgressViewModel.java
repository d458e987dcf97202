package keyrate.ui.headline;

import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.value.ObservableValue;
import keyrate.ui.document.Document;
import keyrate.ui.document.Results;
import keyrate.ui.task.TaskService;

/** Progress and Cancel for slow work, and Resume after that. Quick work shows nothing. */
public final class ProgressViewModel {
  private final TaskService tasks;
  private final Document document;
  private final Results results;
  private final ReadOnlyBooleanWrapper slow = new ReadOnlyBooleanWrapper();
  private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();

  public ProgressViewModel(TaskService tasks, Document document, Results results) {
    this.tasks = tasks;
    this.document = document;
    this.results = results;
    tasks
        .busyProperty()
        .subscribe(
            (before, now) -> {
              slow.set(false);
              // An indeterminate bar would keep animating.
              progress.set(0);
            });
  }

  /** While it is true, the view calls {@link #poll} at a steady pace. */
  ObservableValue<Boolean> busy() {
    return tasks.busyProperty();
  }

  void poll() {
    slow.set(!document.draggingProperty().get() || tasks.progress() >= 0);
    progress.set(tasks.progress());
  }

  ObservableValue<Boolean> slow() {
    return slow.getReadOnlyProperty();
  }

  ObservableValue<Number> progress() {
    return progress.getReadOnlyProperty();
  }

  ObservableValue<Boolean> stalled() {
    return results.stalledProperty();
  }

  void cancel() {
    tasks.cancelAll();
  }

  void resume() {
    results.resume();
  }
}
