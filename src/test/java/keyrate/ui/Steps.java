package keyrate.ui;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import keyrate.search.Work;
import keyrate.ui.task.TaskService;

/** Holds background jobs and their outcomes back, until a test lets them run. */
public final class Steps implements Executor {
  private final Queue<Runnable> waiting = new ArrayDeque<>();

  @Override
  public void execute(Runnable step) {
    waiting.add(step);
  }

  /** Runs one job, or hands over one outcome. */
  public void next() {
    waiting.remove().run();
  }

  public void finish() {
    while (!waiting.isEmpty()) {
      next();
    }
  }

  public TaskService tasks() {
    return new TaskService(this, this, Work::onThisThread, Long.MAX_VALUE);
  }
}
