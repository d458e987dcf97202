package keyrate.ui.task;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import keyrate.search.Work;
import org.jspecify.annotations.Nullable;

/**
 * Runs every solve and search on a fork-join pool, and hands the results to the UI thread. All its
 * methods are for the UI thread.
 */
public final class TaskService {
  /**
   * A job younger than this may finish even if a newer one waits, so that plots move during a drag.
   */
  private static final long PATIENCE_NANOS = 150_000_000;

  /**
   * A frame waits up to this long for a job, if the lane's previous job took under twice as long.
   */
  private static final long BRIEF_NANOS = 12_000_000;

  private final Executor background;
  private final Executor ui;
  private final Supplier<Work> works;
  private final long patienceNanos;
  private final Set<Lane<?>> running = new LinkedHashSet<>();
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final BlockingQueue<Runnable> finished = new LinkedBlockingQueue<>();
  private long cancellations;

  public TaskService(Executor background, Executor ui, Supplier<Work> works, long patienceNanos) {
    this.background = background;
    this.ui = ui;
    this.works = works;
    this.patienceNanos = patienceNanos;
  }

  public static TaskService onForkJoinPool(Executor ui) {
    int cores = Runtime.getRuntime().availableProcessors();
    // The spare threads keep a quick plot from queueing behind slow ones that fill every core.
    ForkJoinPool pool =
        new ForkJoinPool(
            5 * cores + 2, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);
    return new TaskService(pool, ui, () -> new Work(pool, cores), PATIENCE_NANOS);
  }

  public ReadOnlyBooleanProperty busyProperty() {
    return busy.getReadOnlyProperty();
  }

  /** Returns the progress of the job that is furthest behind, or −1 if none can tell. */
  public double progress() {
    return running.stream().mapToDouble(Lane::progress).filter(done -> done >= 0).min().orElse(-1);
  }

  /** Returns how often everything was cancelled. */
  long cancellations() {
    return cancellations;
  }

  public void cancelAll() {
    cancellations++;
    List.copyOf(running).forEach(Lane::cancel);
  }

  /**
   * Hands over the results that are about to arrive, waiting briefly for them. At the start of a
   * frame, this lets a slider and its plots move together, where the plots would otherwise come a
   * frame later.
   */
  public void catchUp() {
    long end = System.nanoTime() + BRIEF_NANOS;
    try {
      while (true) {
        long now = System.nanoTime();
        long wait =
            running.stream()
                .filter(lane -> lane.live && lane.quick)
                .mapToLong(lane -> lane.started + BRIEF_NANOS - now)
                .max()
                .orElse(0);
        Runnable delivery = finished.poll(Math.min(wait, end - now), TimeUnit.NANOSECONDS);
        if (delivery == null) {
          return;
        }
        delivery.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Opens a lane. {@code onFailure} also hears of a cancellation that no newer job follows. */
  <T> Lane<T> lane(Consumer<T> onResult, Consumer<Throwable> onFailure) {
    return new Lane<>(onResult, onFailure, false);
  }

  /**
   * Opens a lane whose results {@link #catchUp} may hand over. Its listeners must not open a
   * dialog, which JavaFX forbids in a frame.
   */
  public <T> Lane<T> liveLane(Consumer<T> onResult, Consumer<Throwable> onFailure) {
    return new Lane<>(onResult, onFailure, true);
  }

  /** Runs one job at a time, so results stay in order. Only the newest waiting request is kept. */
  public final class Lane<T> {
    private final Consumer<T> onResult;
    private final Consumer<Throwable> onFailure;
    private final boolean live;
    private long started;
    private volatile boolean quick = true;
    private @Nullable Work current;
    private @Nullable Function<Work, T> waiting;

    private Lane(Consumer<T> onResult, Consumer<Throwable> onFailure, boolean live) {
      this.live = live;
      this.onResult = onResult;
      this.onFailure = onFailure;
    }

    public void request(Function<Work, T> job) {
      if (current == null) {
        start(job);
      } else {
        waiting = job;
        current.cancelAtAge(patienceNanos);
      }
    }

    void cancel() {
      if (current != null) {
        current.cancelAtAge(0);
      }
      // A dropped request still ends as a cancellation, even if the running job completes.
      waiting =
          waiting == null
              ? null
              : work -> {
                throw new CancellationException();
              };
    }

    private double progress() {
      return current == null ? -1 : current.progress();
    }

    private void start(Function<Work, T> job) {
      Work work = works.get();
      current = work;
      long began = System.nanoTime();
      started = began;
      running.add(this);
      busy.set(true);
      background.execute(
          () -> {
            Runnable outcome;
            try {
              T result = job.apply(work);
              outcome = () -> onResult.accept(result);
            } catch (RuntimeException | Error e) {
              outcome = () -> fail(e);
            }
            Runnable delivery = outcome;
            quick = System.nanoTime() - began < 2 * BRIEF_NANOS;
            if (live) {
              finished.add(() -> finish(delivery));
              ui.execute(() -> Optional.ofNullable(finished.poll()).ifPresent(Runnable::run));
            } else {
              ui.execute(() -> finish(delivery));
            }
          });
    }

    private void fail(Throwable e) {
      if (waiting == null) {
        onFailure.accept(e);
      }
    }

    private void finish(Runnable delivery) {
      try {
        delivery.run();
      } finally {
        Function<Work, T> next = waiting;
        waiting = null;
        current = null;
        if (next != null) {
          start(next);
        } else {
          running.remove(this);
          busy.set(!running.isEmpty());
        }
      }
    }
  }
}
