package keyrate.ui.headline;

import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.task.TaskService;
import keyrate.ui.widgets.Widgets;

/** Progress and Cancel for slow work, and Resume after that. Quick work shows nothing. */
public final class ProgressView extends HBox {
  private static final Duration SLOW = Duration.millis(300);

  public ProgressView(ExplorerViewModel explorer) {
    TaskService tasks = explorer.tasks();
    BooleanProperty slow = new SimpleBooleanProperty();
    ProgressBar bar = new ProgressBar(0);
    bar.setId("progress");
    bar.setAccessibleText("Progress");
    bar.setPrefWidth(110);
    Button resume = Widgets.button("resume", "Resume", explorer::resume);
    Widgets.showWhile(resume, explorer.stalledProperty());
    Button cancel = Widgets.button("cancel", "Cancel", tasks::cancelAll);
    Widgets.showWhile(bar, slow);
    Widgets.showWhile(cancel, slow);

    Timeline poll =
        new Timeline(
            new KeyFrame(
                SLOW,
                event -> {
                  slow.set(!explorer.draggingProperty().get() || tasks.progress() >= 0);
                  bar.setProgress(tasks.progress());
                }));
    poll.setCycleCount(Animation.INDEFINITE);
    Runnable follow =
        () -> {
          if (tasks.busyProperty().get()) {

            poll.playFromStart();
          } else {
            poll.stop();
            slow.set(false);
            // An indeterminate bar would keep animating.
            bar.setProgress(0);
          }
        };
    tasks.busyProperty().addListener((property, before, busy) -> follow.run());
    follow.run();
    getStyleClass().add("progress-area");
    getChildren().addAll(bar, cancel, resume);
  }
}
