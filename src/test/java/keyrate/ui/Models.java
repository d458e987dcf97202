package keyrate.ui;

import keyrate.figure.Scenario;
import keyrate.figure.Workbench;
import keyrate.search.Work;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.task.TaskService;

/** View models whose jobs run on the calling thread, so that a test needs no window. */
final class Models {
  private Models() {}

  static ExplorerViewModel explorer() {
    return new ExplorerViewModel(
        new TaskService(Runnable::run, Runnable::run, Work::onThisThread, Long.MAX_VALUE),
        new Workbench(),
        Scenario.START);
  }
}
