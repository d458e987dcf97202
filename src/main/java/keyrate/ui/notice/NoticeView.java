package keyrate.ui.notice;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import keyrate.ui.widgets.Widgets;

/**
 * Shows the newest messages over the foot of the window. Older ones follow as those are dismissed.
 */
public final class NoticeView extends VBox {
  private static final int MOST_IN_VIEW = 3;
  private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");

  private final Notices notices;

  public NoticeView(Notices notices) {
    this.notices = notices;
    setId("notices");
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    setPickOnBounds(false);
    notices.shown().addListener((InvalidationListener) changed -> rebuild());
    rebuild();
  }

  private void rebuild() {
    List<Notices.Notice> all = notices.shown();
    getChildren()
        .setAll(all.stream().skip(Math.max(0, all.size() - MOST_IN_VIEW)).map(this::row).toList());
  }

  private Node row(Notices.Notice notice) {
    Label text = Widgets.paragraph(notice.text());
    text.getStyleClass().add("notice-text");
    text.setMaxWidth(620);
    HBox row = new HBox(text, Widgets.spring());
    Runnable accept = () -> notices.accept(notice);
    notice
        .offer()
        .map(offer -> Widgets.button("notice-offer", offer.label(), accept))
        .ifPresent(row.getChildren()::add);
    row.getChildren().add(Widgets.button("dismiss", "Dismiss", () -> notices.dismiss(notice)));
    row.getStyleClass().add("notice");
    row.pseudoClassStateChanged(ERROR, notice.kind() == Notices.Kind.FAILURE);
    if (notice.kind() == Notices.Kind.NEWS) {
      PauseTransition fade =
          new PauseTransition(Duration.seconds(4 + notice.text().length() / 25.0));
      fade.setOnFinished(
          event -> {
            if (getChildren().contains(row)) {
              notices.dismiss(notice);
            }
          });
      fade.play();
    }
    return row;
  }
}
