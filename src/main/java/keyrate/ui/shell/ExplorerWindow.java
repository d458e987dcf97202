package keyrate.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import keyrate.chart.FxRuntime;
import keyrate.chart.Theme;
import keyrate.figure.Scenario;
import keyrate.figure.Workbench;
import keyrate.io.Preferences;
import keyrate.io.WriteException;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.document.ExportViewModel;
import keyrate.ui.document.FilesViewModel;
import keyrate.ui.document.Memory;
import keyrate.ui.document.Prompts;
import keyrate.ui.notice.Notices;
import keyrate.ui.task.TaskService;
import keyrate.ui.tour.TourViewModel;
import keyrate.ui.widgets.Widgets;

/** Puts the view models and the views on a stage, and remembers their state. */
public final class ExplorerWindow {
  public static final String TITLE = "Keyrate Explorer";

  private static final double LEAST_WIDTH = 1100;
  private static final double LEAST_HEIGHT = 620;

  private final Stage stage;
  private final Memory memory;
  private final ExplorerViewModel explorer;
  private final TourViewModel tour;
  private final FilesViewModel files;
  private final PauseTransition quiet = new PauseTransition(Duration.seconds(1.5));
  private final Set<String> saidAboutSaving = new HashSet<>();
  private double width;
  private double height;
  private long saves;

  public ExplorerWindow(Stage stage, Memory memory, Prompts prompts) {
    this.stage = stage;
    this.memory = memory;
    Preferences preferences = memory.preferences();
    explorer =
        new ExplorerViewModel(
            TaskService.onForkJoinPool(Platform::runLater), new Workbench(), memory.scenario());
    explorer.themeProperty().set(preferences.dark() ? Theme.DARK : Theme.LIGHT);
    tour = new TourViewModel(explorer, !preferences.tourOffered());
    ExportViewModel exports = new ExportViewModel(explorer, prompts);
    files = new FilesViewModel(explorer, exports, prompts, preferences.recent());

    FxRuntime.loadFonts();
    applyTheme();
    explorer.themeProperty().addListener((property, before, now) -> applyTheme());
    // A first window stays a little inside the screen, or some window managers half maximise it.
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    width =
        Math.min(
            screen.getWidth(),
            preferences.width() == 0
                ? Math.min(1440, screen.getWidth() - 16)
                : Math.max(LEAST_WIDTH, preferences.width()));
    height =
        Math.min(
            screen.getHeight(),
            preferences.height() == 0
                ? Math.min(900, screen.getHeight() - 32)
                : Math.max(LEAST_HEIGHT, preferences.height()));
    Scene scene = new Scene(new MainView(stage, explorer, exports, files, tour), width, height);
    scene.getStylesheets().add(Widgets.STYLESHEET);
    stage.setScene(scene);
    stage
        .titleProperty()
        .bind(
            files.currentProperty().map(file -> file.getFileName() + " – " + TITLE).orElse(TITLE));
    stage.getIcons().setAll(Widgets.icon());
    stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
    stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
    // The size includes the window's frame, so that all of it fits on the screen.
    stage.setWidth(width);
    stage.setHeight(height);
    stage.setMaximized(preferences.maximized());
    if (!memory.problems().isEmpty()) {
      explorer.notices().warn(String.join("\n", memory.problems()));
    }

    // Saving soon after each change means that a crash or a logout loses almost nothing.
    quiet.setOnFinished(event -> saveInBackground());
    Stream.of(
            explorer.scenarioProperty(),
            explorer.themeProperty(),
            scene.widthProperty(),
            scene.heightProperty(),
            files.recent())
        .forEach(
            source -> source.addListener((InvalidationListener) changed -> quiet.playFromStart()));
    stage.setOnShown(event -> quiet.playFromStart());
    stage.setOnHiding(event -> close());
  }

  public ExplorerViewModel explorer() {
    return explorer;
  }

  public FilesViewModel files() {
    return files;
  }

  private void applyTheme() {
    Application.setUserAgentStylesheet(
        explorer.themeProperty().get() == Theme.LIGHT
            ? new PrimerLight().getUserAgentStylesheetBSS()
            : new PrimerDark().getUserAgentStylesheetBSS());
  }

  /** Captures the state now, for saving on any thread. */
  private Consumer<Consumer<String>> saver() {
    if (!stage.isMaximized()) {
      width = stage.getWidth();
      height = stage.getHeight();
    }
    Preferences preferences =
        new Preferences(
            width,
            height,
            stage.isMaximized(),
            explorer.themeProperty().get() == Theme.DARK,
            true,
            files.recent().stream().map(Path::toString).toList());
    Scenario scenario = tour.ownScenario();
    long number = saves++;
    return notices -> memory.save(number, preferences, scenario, notices);
  }

  private void saveInBackground() {
    Consumer<Consumer<String>> saver = saver();
    explorer
        .tasks()
        .<List<String>>lane(
            notices -> sayOnce(String.join(" ", notices)), e -> sayOnce(Notices.describe(e)))
        .request(
            work -> {
              List<String> notices = new ArrayList<>();
              saver.accept(notices::add);
              return notices;
            });
  }

  private void sayOnce(String message) {
    if (!message.isEmpty() && saidAboutSaving.add(message)) {
      explorer.notices().warn(message);
    }
  }

  /**
   * Saves for the next start. There is no window left for a message, so it goes to the terminal.
   */
  public void close() {
    quiet.stop();
    explorer.tasks().cancelAll();
    try {
      saver().accept(notice -> {});
    } catch (WriteException e) {
      System.err.println("error: " + e.getMessage());
    }
  }
}
