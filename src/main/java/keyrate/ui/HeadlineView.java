package keyrate.ui;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Today's rate and key, whether they are certified, and how far they are from the best. */
final class HeadlineView extends HBox {
  HeadlineView(ExplorerViewModel explorer) {
    Label summary = new Label(" ");
    summary.setId("headline");
    Label detail = new Label(" ");
    detail.setId("headline-detail");
    Label problem = Widgets.note("error");
    problem.textProperty().bind(explorer.headline().problemProperty());
    Button badge = Widgets.button("certified", "", () -> Dialogs.certified(getScene().getWindow()));
    badge.getStyleClass().addAll(Styles.SMALL, Styles.BUTTON_OUTLINED, Styles.ROUNDED);
    badge.setAccessibleHelp("Says what certified means, and what is not modelled.");
    badge.setVisible(false);
    explorer
        .headline()
        .onValue(
            headline -> {
              summary.setText(headline.summary());
              detail.setText(headline.detail());
              boolean certified = headline.result().certified();
              badge.setText(certified ? "✓ certified" : "not certified");
              if (!badge.getStyleClass().contains(certified ? Styles.SUCCESS : Styles.DANGER)) {
                Styles.addStyleClass(
                    badge,
                    certified ? Styles.SUCCESS : Styles.DANGER,
                    Styles.SUCCESS,
                    Styles.DANGER);
              }
              badge.setVisible(headline.result().keyLength() > 0 || !certified);
            });
    HBox top = new HBox(12, summary, badge, problem);
    top.setAlignment(Pos.CENTER_LEFT);
    VBox text = new VBox(top, detail);
    setHgrow(text, Priority.ALWAYS);
    getChildren().add(text);
    getStyleClass().add("headline");
  }
}
