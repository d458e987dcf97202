package keyrate.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import keyrate.search.Work;
import keyrate.ui.files.Prompts;
import keyrate.ui.shell.ViewModels;
import keyrate.ui.task.TaskService;

/** View models with no window. */
public final class Models {
  private Models() {}

  /** Returns view models whose jobs all run at once, on the calling thread. */
  public static ViewModels inOrder(Path settings, Prompts prompts) {
    return on(Runnable::run, settings, Optional.empty(), prompts);
  }

  /** Returns view models that hand each job, and each job's outcome, to an executor. */
  public static ViewModels on(
      Executor steps, Path settings, Optional<Path> given, Prompts prompts) {
    return new ViewModels(
        new TaskService(steps, steps, Work::onThisThread, Long.MAX_VALUE),
        settings,
        given,
        prompts);
  }
}
