package keyrate.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import keyrate.chart.FxRuntime;
import keyrate.ui.files.Prompts;
import keyrate.ui.task.TaskService;
import keyrate.ui.widgets.Widgets;

/** Puts the views on a stage. */
public final class ExplorerWindow {
  private ExplorerWindow() {}

  /** Fills a stage that is yet to be shown, and returns its view models. */
  public static ViewModels fill(Stage stage, Path settings, Optional<Path> given, Prompts prompts) {
    CompletableFuture<Image> icon = CompletableFuture.supplyAsync(Widgets::icon);
    ViewModels models =
        new ViewModels(TaskService.onForkJoinPool(Platform::runLater), settings, given, prompts);
    FxRuntime.loadFonts();
    BooleanProperty dark = models.appearance.darkProperty();
    dark.subscribe(
        on ->
            Application.setUserAgentStylesheet(
                (on ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS()));
    models.size.applyTo(stage);
    Scene scene = new Scene(new MainView(stage, models), models.size.width(), models.size.height());
    scene.getStylesheets().add(Widgets.STYLESHEET);
    dark.subscribe(on -> Widgets.mark(scene.getRoot(), "dark", on));
    stage.setScene(scene);
    stage.titleProperty().bind(models.files.titleProperty());
    stage.getIcons().setAll(icon.join());

    present(stage, models.appearance.presentingProperty());

    Drags.watch(stage, models);

    PauseTransition quiet = new PauseTransition(Duration.seconds(1.5));
    quiet.setOnFinished(event -> models.exit.autosave());
    Runnable changed =
        () -> {
          models.exit.noteChange();
          quiet.playFromStart();
        };
    models.document.scenarioProperty().subscribe(changed);
    dark.subscribe(changed);
    models.tabs.selectedProperty().subscribe(changed);
    models.compare.chosenProperty().subscribe(changed);
    models.files.recent().subscribe(changed);
    // A size is read only once it has settled, since it can arrive before the window says that it
    // is maximised.
    scene.widthProperty().subscribe(quiet::playFromStart);
    scene.heightProperty().subscribe(quiet::playFromStart);
    stage.setOnShown(event -> quiet.playFromStart());
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          models.exit.quit();
        });
    models.exit.closedProperty().subscribe((before, now) -> stage.hide());
    stage.setOnHidden(
        event -> {
          quiet.setOnFinished(null);
          models.tasks.cancelAll();
        });
    return models;
  }

  /** Keeps presentation mode and full screen in step, since the system can end full screen too. */
  private static void present(Stage stage, BooleanProperty presenting) {
    stage.setFullScreenExitHint("");
    // JavaFX's own key would act even where Escape only closes a menu.
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage
        .getScene()
        .setOnKeyPressed(
            event -> presenting.set(presenting.get() && event.getCode() != KeyCode.ESCAPE));
    // The system's file dialog can leave a full-screen window at its old size.
    PauseTransition settled = new PauseTransition(Duration.millis(300));
    settled.setOnFinished(
        event -> {
          if (stage.isFocused() && stage.isFullScreen() && fillsNoScreen(stage)) {
            presenting.set(false);
            PauseTransition again = new PauseTransition(Duration.millis(300));
            again.setOnFinished(done -> presenting.set(true));
            again.play();
          }
        });
    stage.focusedProperty().subscribe((before, focused) -> settled.playFromStart());
    presenting.subscribe(
        (before, now) -> {
          Styles.toggleStyleClass(stage.getScene().getRoot(), "presenting");
          stage.setFullScreen(now);
        });
    stage
        .fullScreenProperty()
        .subscribe((before, full) -> presenting.set(presenting.get() && full));
  }

  private static boolean fillsNoScreen(Stage stage) {
    return Screen.getScreens().stream()
        .map(Screen::getBounds)
        .allMatch(
            all ->
                stage.getWidth() < all.getWidth() - 4 || stage.getHeight() < all.getHeight() - 60);
  }
}
