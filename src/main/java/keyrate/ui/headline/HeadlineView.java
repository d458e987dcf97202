package keyrate.ui.headline;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import keyrate.subject.ProofStatus;
import keyrate.ui.widgets.Dialogs;
import keyrate.ui.widgets.Widgets;

/** The current rate and key, whether they are certified, and how far they are from the best. */
public final class HeadlineView extends VBox {
  public HeadlineView(HeadlineViewModel model, ObservableValue<Boolean> touring) {
    Label summary = new Label();
    summary.setId("headline");
    summary.setMinWidth(USE_PREF_SIZE);
    summary.textProperty().bind(model.summary());
    Hyperlink offer = new Hyperlink("Use that");
    offer.setId("headline-offer");
    offer.setMinWidth(USE_PREF_SIZE);
    offer.setOnAction(event -> model.acceptOffer());
    Widgets.showWhile(offer, model.hasOffer());
    // Where the row is too narrow, the badge moves down. It is never cut.
    FlowPane top =
        new FlowPane(
            12,
            0,
            summary,
            badge(model),
            Widgets.note("headline-problem", "error", model.problem()));
    top.setAlignment(Pos.CENTER_LEFT);
    HBox bottom = new HBox(8, Widgets.note("headline-detail", "muted", model.detail()), offer);
    bottom.setAlignment(Pos.BOTTOM_LEFT);
    // A lesson hides the offer of better settings, which would lead away from its step.
    bottom
        .visibleProperty()
        .bind(touring.flatMap(guided -> model.hasOffer().map(offers -> !(guided && offers))));
    getChildren().addAll(top, bottom);
  }

  private Node badge(HeadlineViewModel model) {
    Button badge =
        Widgets.button(
            "certified",
            "",
            () -> Dialogs.certified(getScene().getWindow(), model.whatIsCertified()));
    badge.getStyleClass().addAll(Styles.SMALL, Styles.BUTTON_OUTLINED, Styles.ROUNDED);

    badge.setAccessibleHelp("Says what certified means, and what is not modelled.");
    badge.textProperty().bind(model.badge());
    badge.visibleProperty().bind(badge.textProperty().isNotEmpty());
    ObservableValue<String> colour =
        model
            .aborted
            .flatMap(off -> model.status().map(status -> off ? "idle" : colour(status)))
            .orElse(Styles.ACCENT);
    colour.subscribe(
        now -> {
          badge.getStyleClass().removeAll(Styles.SUCCESS, Styles.ACCENT, Styles.DANGER, "idle");
          badge.getStyleClass().add(now);
        });
    return badge;
  }

  private static String colour(ProofStatus status) {
    return switch (status) {
      case PAPER -> Styles.SUCCESS;
      case ADDITIONS, OWN -> Styles.ACCENT;
      case UNPROVED -> Styles.DANGER;
    };
  }
}
