package keyrate.ui.headline;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import keyrate.explain.Grounds;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.widgets.Dialogs;
import keyrate.ui.widgets.Widgets;

/** Today's rate and key, whether they are certified, and how far they are from the best. */
public final class HeadlineView extends HBox {
  public HeadlineView(ExplorerViewModel explorer) {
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
    Hyperlink offer = new Hyperlink("Use that");
    offer.setId("headline-offer");
    offer.setMinWidth(USE_PREF_SIZE);
    offer.setOnAction(event -> explorer.acceptOffer());
    offer.setVisited(false);
    Widgets.showWhile(
        offer,
        explorer.headline().valueProperty().map(shown -> shown.offer().isPresent()).orElse(false));
    detail.setWrapText(true);
    detail.setMinHeight(USE_PREF_SIZE);
    explorer
        .headline()
        .onValue(
            headline -> {
              summary.setText(headline.summary());
              detail.setText(headline.detail());
              Grounds grounds = Grounds.of(headline.result().parameters());
              badge.setText(
                  switch (grounds) {
                    case PAPER -> "✓ certified by the paper";
                    case ADDITIONS -> "✓ certified with unrefereed additions";
                    case UNPROVED -> "not certified";
                  });
              String colour =
                  switch (grounds) {
                    case PAPER -> Styles.SUCCESS;
                    case ADDITIONS -> Styles.ACCENT;
                    case UNPROVED -> Styles.DANGER;
                  };
              if (!badge.getStyleClass().contains(colour)) {
                Styles.addStyleClass(badge, colour, Styles.SUCCESS, Styles.ACCENT, Styles.DANGER);
              }
              badge.setVisible(headline.result().keyLength() > 0 || grounds == Grounds.UNPROVED);
            });
    HBox top = new HBox(12, summary, badge, problem);
    top.setAlignment(Pos.CENTER_LEFT);
    HBox bottom = new HBox(8, detail, offer);
    bottom.setAlignment(Pos.BOTTOM_LEFT);
    VBox text = new VBox(top, bottom);
    setMinHeight(USE_PREF_SIZE);
    setHgrow(text, Priority.ALWAYS);
    getChildren().add(text);
    getStyleClass().add("headline");
  }
}
