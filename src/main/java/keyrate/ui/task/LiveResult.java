package keyrate.ui.task;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import keyrate.rate.BadInputException;
import keyrate.search.Work;
import keyrate.subject.Scenario;
import keyrate.text.Prose;
import keyrate.ui.notice.Notices;
import org.jspecify.annotations.Nullable;

/** A value that is computed in the background whenever its inputs in the scenario change. */
public final class LiveResult<T> {
  /** Computes a value. A draft is for one frame of a drag, and may be rougher. */
  public interface Computation<T> {
    T apply(Scenario inputs, boolean draft, Work work);
  }

  private record Request(Scenario inputs, boolean draft) {}

  private record Waiter<T>(Consumer<T> action, Runnable otherwise) {}

  private final ReadOnlyObjectWrapper<@Nullable T> value = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
  private final ReadOnlyBooleanWrapper current = new ReadOnlyBooleanWrapper();
  private final BooleanProperty active = new SimpleBooleanProperty();
  private final ObservableValue<Scenario> scenario;
  private final UnaryOperator<Scenario> inputs;
  private final ObservableValue<Boolean> dragging;
  private final Computation<T> compute;
  private final TaskService.Lane<Map.Entry<Request, T>> lane;
  private boolean refused;
  private @Nullable Request requested;
  private @Nullable Request answered;
  private @Nullable Waiter<T> waiter;

  /** Prepares a value that depends on the part of the scenario that {@code inputs} keeps. */
  public LiveResult(
      TaskService tasks,
      ObservableValue<Scenario> scenario,
      UnaryOperator<Scenario> inputs,
      ObservableValue<Boolean> dragging,
      Computation<T> compute) {
    this.dragging = dragging;
    dragging.subscribe((before, now) -> refresh());
    this.scenario = scenario;
    this.inputs = inputs;
    this.compute = compute;
    this.lane = tasks.liveLane(this::arrived, this::failed);
    scenario.subscribe((before, now) -> refresh());
    active.subscribe(
        (before, now) -> {
          if (now) {
            refresh();
          } else if (!current.get()) {
            requested = null;
            dropWaiter();
            lane.cancel();
          }
        });
  }

  public ReadOnlyObjectProperty<@Nullable T> valueProperty() {
    return value.getReadOnlyProperty();
  }

  public Optional<T> value() {
    return Optional.ofNullable(value.get());
  }

  /** Calls back with every new value. */
  public void onValue(Consumer<T> listener) {
    value.subscribe((before, now) -> value().ifPresent(listener));
    value().ifPresent(listener);
  }

  /** Why the value is not that of the current settings, or empty. */
  public ReadOnlyStringProperty problemProperty() {
    return problem.getReadOnlyProperty();
  }

  /** Whether the value is that of the current settings, and no draft. */
  public ReadOnlyBooleanProperty currentProperty() {
    return current.getReadOnlyProperty();
  }

  /** Returns whether the value has caught up with the settings, if only as a draft. */
  public boolean hasCaughtUp() {
    return answered != null && answered.equals(requested);
  }

  /**
   * Acts on the value of the current settings, at once if it is there. If the settings change
   * first, or the value fails, or a later action takes this one's place, {@code otherwise} runs
   * instead.
   */
  public void whenCurrent(Consumer<T> action, Runnable otherwise) {
    dropWaiter();
    if (current.get()) {
      value().ifPresent(action);
    } else {
      // After a cancellation no job is running, so one must be started.
      refresh();
      waiter = new Waiter<>(action, otherwise);
      serveWaiter();
    }
  }

  private Optional<Waiter<T>> takeWaiter() {
    Optional<Waiter<T>> taken = Optional.ofNullable(waiter);
    waiter = null;
    return taken;
  }

  private void serveWaiter() {
    if (current.get()) {
      takeWaiter().ifPresent(taken -> value().ifPresent(taken.action()));
    }
  }

  private void dropWaiter() {
    takeWaiter().ifPresent(taken -> taken.otherwise().run());
  }

  /** Only an active value is computed. */
  public BooleanProperty activeProperty() {
    return active;
  }

  public boolean isStalled() {
    return active.get() && !problem.get().isEmpty() && !refused;
  }

  public void refresh() {
    if (!active.get()) {
      return;
    }
    Request wanted = new Request(inputs.apply(scenario.getValue()), dragging.getValue());
    boolean moved = requested == null || !wanted.inputs().equals(requested.inputs());
    if (moved || (requested != null && requested.draft() && !wanted.draft())) {
      requested = wanted;
      current.set(false);
      problem.set("");
      if (moved) {
        dropWaiter();
      }
      lane.request(work -> Map.entry(wanted, compute.apply(wanted.inputs(), wanted.draft(), work)));
    }
  }

  private void arrived(Map.Entry<Request, T> result) {
    answered = result.getKey();
    value.set(result.getValue());
    current.set(hasCaughtUp() && !result.getKey().draft());
    serveWaiter();
  }

  private void failed(Throwable e) {
    requested = null;
    dropWaiter();
    // Trying again would not help, and an old value would pass for that of these settings.
    refused = e instanceof BadInputException;
    if (refused) {
      value.set(null);
    }
    problem.set(
        refused
            ? Prose.sentence(Notices.describe(e)).replaceFirst("\\.?$", ".")
            : e instanceof CancellationException
                ? "Cancelled: this shows earlier settings."
                : Notices.describe(e));
  }
}
