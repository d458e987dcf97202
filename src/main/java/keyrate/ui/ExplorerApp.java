package keyrate.ui;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import keyrate.chart.FxRuntime;
import keyrate.figure.Scenario;
import keyrate.figure.Workbench;
import org.jspecify.annotations.Nullable;

/** Opens the window. */
public final class ExplorerApp {
  private ExplorerApp() {}

  /** Shows the window until it is closed, with a scenario file or exported PNG if one is given. */
  public static void open(Optional<Path> file) {
    boolean needsX =
        !System.getProperty("os.name").matches("(?i)(windows|mac).*")
            && System.getProperty("glass.platform") == null;
    if (needsX && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
      throw noWindow("there is no display", null);
    }
    FxRuntime.silenceStartupWarning();
    try {
      Application.launch(Window.class, file.map(Path::toString).stream().toArray(String[]::new));
    } catch (UnsupportedOperationException | LinkageError e) {
      throw noWindow(
          Objects.requireNonNullElse(e.getMessage(), "JavaFX did not start")
              .toLowerCase(Locale.ROOT),
          e);
    }
  }

  private static IllegalStateException noWindow(String reason, @Nullable Throwable cause) {
    return new IllegalStateException(
        "cannot open the window ("
            + reason
            + "); to draw figures without one, run: keyrate-explorer reproduce --out figures",
        cause);
  }

  /** Public only because JavaFX makes it by reflection. */
  public static final class Window extends Application {
    @Override
    public void start(Stage stage) {
      ExplorerViewModel explorer =
          new ExplorerViewModel(
              TaskService.onForkJoinPool(Platform::runLater), new Workbench(), Scenario.START);
      Rectangle2D screen = Screen.getPrimary().getVisualBounds();
      MainView.install(
          stage,
          explorer,
          new SystemPrompts(stage),
          Math.min(1440, screen.getWidth()),
          Math.min(900, screen.getHeight()));
      stage.show();
    }
  }
}
