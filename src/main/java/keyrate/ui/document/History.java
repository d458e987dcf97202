package keyrate.ui.document;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Undo and redo over an immutable value. */
final class History<T> {
  private static final int MOST_STEPS = 200;

  private final ObservableList<T> past = FXCollections.observableArrayList();
  private final ObservableList<T> future = FXCollections.observableArrayList();

  /** Records the state that a step is leaving. */
  void leave(T state) {
    future.clear();
    past.add(state);
    if (past.size() > MOST_STEPS) {
      past.remove(0);
    }
  }

  T undo(T now) {
    return move(past, future, now);
  }

  T redo(T now) {
    return move(future, past, now);
  }

  private T move(List<T> from, List<T> to, T now) {
    if (from.isEmpty()) {
      return now;
    }
    to.add(now);
    return from.remove(from.size() - 1);
  }

  BooleanBinding nothingToUndo() {
    return Bindings.isEmpty(past);
  }

  BooleanBinding nothingToRedo() {
    return Bindings.isEmpty(future);
  }
}
