package keyrate.ui.files;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import keyrate.io.Preferences;
import keyrate.subject.Scenario;
import keyrate.subject.ViewState;
import keyrate.ui.document.Document;
import keyrate.ui.notice.Notices;
import keyrate.ui.notice.Notices.Topic;
import keyrate.ui.task.FileQueue;

/**
 * Stores the state for the next start, and lets the window close only when nothing would be lost.
 */
public final class ExitViewModel {
  private final Document document;
  private final FileQueue queue;
  private final StoredState stored;
  private final FilesViewModel files;
  private final Notices notices;
  private final Supplier<Preferences> preferences;
  private final ReadOnlyBooleanWrapper closed = new ReadOnlyBooleanWrapper();
  private final Set<String> reported = new HashSet<>();
  private boolean waiting;

  /** Whether the last attempt failed to store everything. */
  private boolean failed;

  /** Stores the latest change. Another thread may run it. */
  private volatile Runnable rescue = () -> {};

  public ExitViewModel(
      Document document,
      FileQueue queue,
      StoredState stored,
      FilesViewModel files,
      Notices notices,
      Supplier<Preferences> preferences) {
    this.document = document;
    this.queue = queue;
    this.stored = stored;
    this.files = files;
    this.notices = notices;
    this.preferences = preferences;
  }

  /** Becomes true when the window may close. */
  public ReadOnlyBooleanProperty closedProperty() {
    return closed.getReadOnlyProperty();
  }

  /** Stores the state. Doing so soon after each change means that a crash loses almost nothing. */
  public void autosave() {
    if (!closed.get()) {
      store(whole -> {});
    }
  }

  /** Records the state for {@link #rescue}. It writes nothing, so it can run on every change. */
  public void noteChange() {
    note(preferences.get(), document.own(), files.view());
  }

  private void note(Preferences now, Scenario own, ViewState view) {
    rescue = closed.get() ? () -> {} : () -> stored.storeForGood(now, own, view);
  }

  /**
   * Stores what was last noted, when the process is told to stop. It does not need the UI thread,
   * which may be gone.
   */
  public void rescue() {
    rescue.run();
  }

  /**
   * Queues a write of the state. A failure is kept out of the queue's count, or a read-only
   * settings folder would keep the window from ever closing.
   */
  private void store(Consumer<Boolean> afterwards) {
    Preferences now = preferences.get();
    Scenario own = document.own();
    ViewState view = files.view();
    note(now, own, view);
    List<String> remarks = new CopyOnWriteArrayList<>();
    List<Path> kept = new CopyOnWriteArrayList<>();
    queue.<Boolean>submit(
        work -> {
          try {
            return stored.store(now, own, view, remarks::add, kept::add);
          } catch (RuntimeException e) {
            remarks.add(Notices.describe(e));
            return false;
          }
        },
        whole -> {
          if (whole && failed) {
            reported.clear();
            notices.clear(Topic.REMEMBERING);
          }
          failed = !whole;
          remarks.stream()
              .filter(reported::add)
              .forEach(remark -> notices.warn(Topic.REMEMBERING, remark));
          kept.forEach(files::offerBack);
          afterwards.accept(whole);
        },
        e -> {
          notices.fail(Topic.REMEMBERING, e);
          afterwards.accept(false);
        });
  }

  /**
   * Waits for the queue, asks about changes, and closes. If a write fails, the window stays open to
   * show the error.
   */
  public void quit() {
    if (queue.size() > 0) {
      notices.tell("The window closes when its files are written.");
    }
    quit(queue.failures());
  }

  private void quit(long failuresBefore) {
    // Two attempts at once would each wait for the other.
    if (waiting) {
      return;
    }
    document.commitDrafts();
    Scenario own = document.own();
    Preferences toStore = preferences.get();
    waiting = true;
    store(
        whole -> {
          waiting = false;
          document.commitDrafts();
          if (queue.failures() > failuresBefore) {
            return;
          }
          if (queue.size() > 1
              || !own.equals(document.own())
              || !toStore.equals(preferences.get())) {
            quit(failuresBefore);
          } else if (document.modifiedProperty().get() && (document.file().isPresent() || !whole)) {
            files.ask(
                () -> {
                  document.discardChanges();
                  quit(failuresBefore);
                },
                () -> quit(failuresBefore));
          } else {
            closed.set(true);
            noteChange();
          }
        });
  }
}
