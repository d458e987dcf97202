package keyrate.ui;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Application;
import javafx.stage.Stage;
import keyrate.chart.FxRuntime;
import keyrate.scenario.Subjects;
import keyrate.subject.Scenario;
import keyrate.support.Host;
import keyrate.ui.files.ImportViewModel;
import keyrate.ui.files.SettingsFolder;
import keyrate.ui.files.SystemPrompts;
import keyrate.ui.notice.Notices;
import keyrate.ui.shell.ExplorerWindow;
import keyrate.ui.shell.FinderFiles;
import keyrate.ui.shell.ViewModels;
import org.jspecify.annotations.Nullable;

/** Opens the window. */
public final class ExplorerApp {
  /** Loads the tables of parameters and figures on another core while JavaFX starts. */
  private static final CompletableFuture<Void> SUBJECTS =
      CompletableFuture.runAsync(() -> Subjects.drawable(Scenario.EMPTY));

  private ExplorerApp() {}

  /** Shows the window until it is closed, with a scenario file or exported PNG if one is given. */
  public static void open(Optional<Path> file) {
    boolean needsX = Host.current() == Host.LINUX && System.getProperty("glass.platform") == null;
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
    private final CompletableFuture<ImportViewModel> files = new CompletableFuture<>();

    /** Listens at once, because a file can arrive before the window exists. */
    public Window() {
      FinderFiles.listen(
          file -> {
            var unused = files.thenAccept(ready -> ready.drop(file));
          });
    }

    @Override
    public void start(Stage stage) {
      // Two threads that initialise the same classes in different orders can deadlock.
      SUBJECTS.join();
      Optional<Path> given = getParameters().getRaw().stream().findFirst().map(Path::of);
      ViewModels models =
          ExplorerWindow.fill(stage, SettingsFolder.find(), given, new SystemPrompts(stage));
      Runtime.getRuntime().addShutdownHook(new Thread(() -> rescue(models)));
      stage.show();
      files.complete(models.imports);
    }

    private static void rescue(ViewModels models) {
      PrintStream errors = System.err;
      // JavaFX is shutting down too, and prints a stack trace for any frame that it was drawing.
      System.setErr(new PrintStream(OutputStream.nullOutputStream()));
      try {
        models.exit.rescue();
      } catch (RuntimeException e) {
        errors.println(Notices.describe(e));
      }
    }
  }
}
