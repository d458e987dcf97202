package keyrate.ui.shell;

import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import keyrate.ui.document.Document;

/** What the whole window does for a drag of any slider or plot. */
final class Drags {
  private Drags() {}

  static void watch(Stage stage, ViewModels models) {
    keepUp(models);
    endOnRelease(stage, models.document);
  }

  /** During a drag, each frame starts by collecting the results for the slider's new place. */
  private static void keepUp(ViewModels models) {
    AnimationTimer frames =
        new AnimationTimer() {
          @Override
          public void handle(long now) {
            models.tasks.catchUp();
          }
        };
    ObservableValue<Boolean> drags = models.document.draggingProperty();
    drags.subscribe(
        (before, dragging) -> {
          if (dragging) {
            frames.start();
          } else {
            frames.stop();
          }
        });
  }

  /**
   * Ends a drag when the button is up or the focus is lost, since a dialog can take the release.
   */
  private static void endOnRelease(Stage stage, Document document) {
    ObservableValue<Boolean> focused = stage.focusedProperty();
    focused.subscribe(
        (before, now) -> {
          if (!now) {
            document.setDragging(false);
          }
        });
    EventHandler<MouseEvent> end =
        event -> {
          if (!event.isPrimaryButtonDown()) {
            document.setDragging(false);
          }
        };
    stage.getScene().addEventFilter(MouseEvent.MOUSE_RELEASED, end);
    stage.getScene().addEventFilter(MouseEvent.MOUSE_MOVED, end);
  }
}
