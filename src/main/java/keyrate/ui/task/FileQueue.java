package keyrate.ui.task;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import keyrate.search.Work;

/**
 * The one queue for every read and write. Jobs run one at a time in the background, and end in the
 * order in which they were asked for. Its methods are for the UI thread.
 */
public final class FileQueue {
  private final TaskService tasks;
  private final Deque<Runnable> jobs = new ArrayDeque<>();
  private long failures;

  public FileQueue(TaskService tasks) {
    this.tasks = tasks;
  }

  /**
   * Adds a job. If all work is cancelled while it waits, it stops at its first {@link Work#check}.
   * So an export stops, and a save, which never checks, is still written.
   */
  public <T> void submit(
      Function<Work, T> job, Consumer<T> onResult, Consumer<Throwable> onFailure) {
    long cancellations = tasks.cancellations();
    jobs.add(
        () ->
            tasks
                .<T>lane(
                    result -> finish(() -> onResult.accept(result)),
                    e -> {
                      failures++;
                      finish(() -> onFailure.accept(e));
                    })
                .request(tasks.cancellations() == cancellations ? job : cancelled(job)));
    if (jobs.size() == 1) {
      jobs.element().run();
    }
  }

  private static <T> Function<Work, T> cancelled(Function<Work, T> job) {
    return work -> {
      work.cancelAtAge(0);
      return job.apply(work);
    };
  }

  /** Starts the next job only after this one's callback, which may ask the user a question. */
  private void finish(Runnable outcome) {
    try {
      outcome.run();
    } finally {
      jobs.remove();
      if (!jobs.isEmpty()) {
        jobs.element().run();
      }
    }
  }

  /** Returns how many jobs wait or run, counting the one whose outcome is being handled. */
  public int size() {
    return jobs.size();
  }

  /** Returns how many jobs have failed or were cancelled. */
  public long failures() {
    return failures;
  }
}
