package keyrate.ui.notice;

import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import keyrate.ui.widgets.Widgets;

/** Shows the current notice over the foot of the window. */
public final class NoticeView extends HBox {
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");

  public NoticeView(Notices notices) {
    Label text = Widgets.paragraph("");
    text.setId("notice");
    Runnable dismiss = () -> notices.shownProperty().set(null);
    PauseTransition fade = new PauseTransition(Duration.seconds(5));
    fade.setOnFinished(event -> dismiss.run());
    Runnable show =
        () -> {
          Notices.Notice notice = notices.shownProperty().get();
          fade.stop();
          setVisible(notice != null);
          text.setText(notice == null ? "" : notice.text());
          pseudoClassStateChanged(ERROR, notice != null && notice.error());
          if (notice != null && !notice.error()) {
            fade.playFromStart();
          }
        };
    notices.shownProperty().addListener((property, before, now) -> show.run());
    show.run();
    getStyleClass().add("notice");
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    text.setMaxWidth(680);
    getChildren().addAll(text, Widgets.button("dismiss", "Dismiss", dismiss));
  }
}
