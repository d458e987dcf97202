package keyrate.ui.shell;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import keyrate.io.Preferences;
import org.jspecify.annotations.Nullable;

/** The window's size when it is not maximised, with its frame. It always fits on the screen. */
final class WindowSize {
  private static final double LEAST_WIDTH = 1000;
  private static final double LEAST_HEIGHT = 620;

  private @Nullable Stage stage;
  private double width;
  private double height;
  private boolean maximized;

  WindowSize(Preferences remembered) {
    this.width = remembered.width();
    this.height = remembered.height();
    this.maximized = remembered.maximized();
  }

  /** Sizes a stage, and follows it from then on. */
  void applyTo(Stage stage) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    // A first window stays a little inside the screen, or some window managers half maximise it.
    width =
        Math.min(
            screen.getWidth(),
            width == 0 ? Math.min(1440, screen.getWidth() - 16) : Math.max(LEAST_WIDTH, width));
    height =
        Math.min(
            screen.getHeight(),
            height == 0 ? Math.min(900, screen.getHeight() - 32) : Math.max(LEAST_HEIGHT, height));
    // Some window managers, such as Openbox, give a new window its minimum size, and JavaFX takes
    // that for the user's choice. So the minimum is the wanted size until the window is up.
    stage.setMinWidth(width);
    stage.setMinHeight(height);
    Runnable release =
        () -> {
          stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
          stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        };
    PauseTransition unfocused = new PauseTransition(Duration.seconds(2));
    unfocused.setOnFinished(event -> release.run());
    stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> unfocused.play());
    stage.focusedProperty().subscribe((before, now) -> Platform.runLater(release));
    stage.setWidth(width);
    stage.setHeight(height);
    stage.setMaximized(maximized);
    this.stage = stage;
  }

  private void measure() {
    if (stage != null && !stage.isFullScreen()) {
      maximized = stage.isMaximized();
      width = maximized ? width : stage.getWidth();
      height = maximized ? height : stage.getHeight();
    }
  }

  double width() {
    measure();
    return width;
  }

  double height() {
    measure();
    return height;
  }

  boolean maximized() {
    measure();
    return maximized;
  }
}
