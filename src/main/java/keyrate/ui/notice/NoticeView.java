package keyrate.ui.notice;

import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import keyrate.ui.widgets.Widgets;

/** Shows the messages in a strip of their own, the newest first. It scrolls if they are long. */
public final class NoticeView extends ScrollPane {
  private static final double MOST_HEIGHT = 80;

  private final Notices notices;
  private final VBox rows = new VBox();

  public NoticeView(Notices notices) {
    this.notices = notices;
    setId("notices");
    setContent(rows);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    setMinHeight(USE_PREF_SIZE);
    notices.shown().addListener((InvalidationListener) changed -> rebuild());
    rebuild();
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computePrefHeight(double width) {
    return Math.min(
        MOST_HEIGHT, Math.ceil(rows.prefHeight(width)) + snappedTopInset() + snappedBottomInset());
  }

  private void rebuild() {
    rows.getChildren().clear();
    notices.shown().forEach(notice -> rows.getChildren().add(0, row(notice)));
    setVvalue(0);
    requestLayout();
  }

  private Node row(Notices.Notice notice) {
    Label text = Widgets.paragraph(notice.text(), "notice-text");
    HBox row = Widgets.styled(new HBox(text, Widgets.spring()), "notice");
    Runnable accept = () -> notices.accept(notice);
    notice
        .offer()
        .ifPresent(
            offer -> row.getChildren().add(Widgets.button("notice-offer", offer.label(), accept)));
    row.getChildren().add(Widgets.button("dismiss", "Dismiss", () -> notices.dismiss(notice)));

    Widgets.mark(row, "error", notice.kind() == Notices.Kind.FAILURE);
    if (notice.kind() == Notices.Kind.NEWS) {
      PauseTransition fade =
          new PauseTransition(Duration.seconds(4 + notice.text().length() / 25.0));
      fade.setOnFinished(
          event -> {
            if (rows.getChildren().contains(row)) {
              notices.dismiss(notice);
            }
          });
      fade.play();
    }
    return row;
  }
}
