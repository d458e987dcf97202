package keyrate.ui.shell;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.util.Duration;
import keyrate.chart.FxRuntime;
import keyrate.ui.files.SystemPrompts;
import keyrate.ui.plot.TabSpec;
import keyrate.ui.widgets.Widgets;

/**
 * Opens every tab once, and exits. The installer's build notes the classes that this loads, to
 * archive them.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes a folder for the settings. */
  public static void main(String[] args) {
    FxRuntime.silenceStartupWarning();

    Platform.startup(() -> rehearse(Path.of(args[0])));
  }

  private static void rehearse(Path settings) {
    Stage stage = new Stage();
    ViewModels models =
        ExplorerWindow.fill(stage, settings, Optional.empty(), new SystemPrompts(stage));
    Iterator<TabSpec> tabs = models.tabs.fixed().iterator();
    stage.show();
    Widgets.repeatWhile(
        models.tasks.busyProperty().map(busy -> !busy),
        Duration.millis(400),
        () -> {
          if (!tabs.hasNext()) {
            System.exit(0);
          }
          models.tabs.select(tabs.next().id);
        });
  }
}
