package keyrate.ui.headline;

import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import keyrate.ui.widgets.Widgets;

/** The progress bar, with Cancel and Resume. */
public final class ProgressView extends HBox {
  private static final Duration SLOW = Duration.millis(300);

  public ProgressView(ProgressViewModel model) {
    ProgressBar bar = new ProgressBar();
    bar.setId("progress");
    bar.setAccessibleText("Progress");
    bar.setPrefWidth(110);
    bar.progressProperty().bind(model.progress());
    Button resume = Widgets.button("resume", "Resume", model::resume);
    Button cancel = Widgets.button("cancel", "Cancel", model::cancel);
    Widgets.showWhile(resume, model.stalled());
    Widgets.showWhile(bar, model.slow());
    Widgets.showWhile(cancel, model.slow());
    Widgets.repeatWhile(model.busy(), SLOW, model::poll);
    getStyleClass().add("progress-area");
    getChildren().addAll(bar, cancel, resume);
  }
}
