package keyrate.ui.shell;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import keyrate.support.Host;

/** On macOS a double-clicked file arrives as an event, for which JavaFX has no public interface. */
public final class FinderFiles {
  private FinderFiles() {}

  public static void listen(Consumer<Path> opened) {
    if (Host.current() != Host.MAC) {
      return;
    }
    Application glass = Application.GetApplication();
    Application.EventHandler standard = glass.getEventHandler();
    glass.setEventHandler(
        new Application.EventHandler() {
          @Override
          public void handleOpenFilesAction(Application application, long time, String[] files) {
            // Started from a terminal, it also passes the main class's name as a file.
            Arrays.stream(files).map(Path::of).filter(Files::isRegularFile).forEach(opened);
          }

          @Override
          public void handleQuitAction(Application application, long time) {
            standard.handleQuitAction(application, time);
          }
        });
  }
}
