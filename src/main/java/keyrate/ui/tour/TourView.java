package keyrate.ui.tour;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import keyrate.ui.shell.TabsView;
import keyrate.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The tour's panel under the plots. It outlines the plot and the control that a step is about. */
public final class TourView extends VBox {
  private static final PseudoClass SPOTLIT = PseudoClass.getPseudoClass("spotlit");

  private final TourViewModel tour;
  private final TabsView tabs;
  private final List<Node> spotlit = new ArrayList<>();
  private @Nullable Tab ownTab;

  public TourView(TourViewModel tour, TabsView tabs) {
    this.tour = tour;
    this.tabs = tabs;
    getStyleClass().add("tour");
    setMinHeight(USE_PREF_SIZE);
    Widgets.showWhile(this, tour.indexProperty().greaterThanOrEqualTo(0));
    tour.indexProperty().addListener((property, before, now) -> rebuild());
    // The captions would give the answers away.
    tabs.captionedProperty().bind(tour.indexProperty().lessThan(0));
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            tour.leave();
          }
        });
    rebuild();
  }

  /** Returns the first start's invitation, which is slim enough to share the menu bar's row. */
  public static Node offer(TourViewModel tour) {
    HBox offer =
        bar(
            new Label("New here? See why tangents are safe, and why γ and α have best values."),
            accent(Widgets.button("tour-start", "Take the tour", tour::start)),
            Widgets.button("tour-decline", "No thanks", tour::leave));
    offer.setId("tour-offer");
    offer.setMaxWidth(USE_PREF_SIZE);
    Widgets.showWhile(offer, tour.indexProperty().isEqualTo(TourViewModel.OFFERED));
    return offer;
  }

  private void rebuild() {
    spotlit.forEach(node -> node.pseudoClassStateChanged(SPOTLIT, false));
    spotlit.clear();
    getChildren().clear();
    tour.step().ifPresent(this::show);
    if (tour.step().isEmpty() && ownTab != null) {
      tabs.getSelectionModel().select(ownTab);
      ownTab = null;
    }
  }

  private void show(TourStep step) {
    ownTab = ownTab == null ? tabs.getSelectionModel().getSelectedItem() : ownTab;
    tabs.select(step.tab());
    Stream.of(
            tabs.getSelectionModel().getSelectedItem().getContent().lookup("#card-" + step.plot()),
            getScene().lookup("#" + step.control().key()))
        .filter(Objects::nonNull)
        .forEach(spotlit::add);
    spotlit.forEach(node -> node.pseudoClassStateChanged(SPOTLIT, true));

    int number = tour.indexProperty().get() + 1;
    Label title = new Label(number + " of " + TourStep.ALL.size() + "  ·  " + step.title());
    title.setId("tour-title");
    title.getStyleClass().add("strong");
    Button back = Widgets.button("tour-back", "Back", tour::back);
    back.setDisable(number == 1);
    Button next =
        accent(
            Widgets.button(
                "tour-next", number == TourStep.ALL.size() ? "Finish" : "Next", tour::next));
    Label verdict = Widgets.note("verdict");
    verdict.setId("tour-verdict");
    HBox guesses = new HBox(8, new Label("Predict:"));
    guesses.setAlignment(Pos.CENTER_LEFT);
    Widgets.showWhile(guesses, verdict.textProperty().isEmpty());
    for (int i = 0; i < step.guesses().size(); i++) {
      int guess = i;
      Button button =
          Widgets.button(
              "tour-guess-" + i,
              step.guesses().get(i),
              () -> {
                tour.predict(guess);
                verdict.setText(tour.verdictProperty().get());
                next.setAccessibleHelp(verdict.getText());
                next.requestFocus();
              });
      button.setAccessibleHelp(step.question());
      guesses.getChildren().add(button);
    }
    StackPane reply = new StackPane(guesses, verdict);
    reply.setAlignment(Pos.CENTER_LEFT);
    reply.setPrefHeight(41);
    getChildren()
        .addAll(
            bar(title, back, next, Widgets.button("tour-leave", "Leave", tour::leave)),
            Widgets.paragraph(step.question()),
            reply);
    guesses.getChildren().get(1).requestFocus();
  }

  private static Button accent(Button button) {
    button.getStyleClass().add(Styles.ACCENT);
    return button;
  }

  private static HBox bar(Label text, Button... buttons) {
    HBox bar = new HBox(8, text, Widgets.spring());
    bar.getChildren().addAll(buttons);
    bar.setAlignment(Pos.CENTER_LEFT);
    return bar;
  }
}
