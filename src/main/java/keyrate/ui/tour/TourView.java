package keyrate.ui.tour;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import keyrate.ui.widgets.Appearance;
import keyrate.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The tour's panel under the plots. It outlines the plot and the control that a step is about. */
public final class TourView extends VBox {
  private static final PseudoClass SPOTLIT = PseudoClass.getPseudoClass("spotlit");

  private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
  private static final PseudoClass RIGHT = PseudoClass.getPseudoClass("right");

  private final TourViewModel tour;
  private final HBox guesses = new HBox(8);
  private final Supplier<Node> openPage;
  private final List<Node> spotlit = new ArrayList<>();

  public TourView(TourViewModel tour, Appearance appearance, Supplier<Node> openPage) {
    this.tour = tour;
    this.openPage = openPage;
    getStyleClass().add("tour");
    setMinHeight(USE_PREF_SIZE);
    Widgets.showWhile(this, tour.running());
    tour.step.addListener((property, before, now) -> show(now));
    setOnKeyPressed(
        event -> {
          // In a presentation, Escape first leaves the full screen.
          if (event.getCode() == KeyCode.ESCAPE && !appearance.presentingProperty().get()) {
            tour.leave();
            event.consume();
          }
        });
  }

  /** Returns the first start's invitation, which is slim enough to share the menu bar's row. */
  public static Node offer(TourViewModel tour) {
    HBox offer =
        bar(
            new Label("New here? See how noisy rounds become a secret key."),
            accent(Widgets.button("tour-start", "Take the tour", tour::start)),
            Widgets.button("tour-decline", "No thanks", tour::leave));
    offer.setId("tour-offer");
    offer.setMaxWidth(USE_PREF_SIZE);
    Widgets.showWhile(offer, tour.offered);
    return offer;
  }

  private void show(@Nullable TourStep step) {
    spotlit.forEach(node -> node.pseudoClassStateChanged(SPOTLIT, false));
    spotlit.clear();
    if (step == null) {
      return;
    }
    if (getChildren().isEmpty()) {
      build();
    }
    Stream.of(openPage.get().lookup("#card-" + step.plot()), control(step))
        .filter(Objects::nonNull)
        .forEach(spotlit::add);
    spotlit.forEach(node -> node.pseudoClassStateChanged(SPOTLIT, true));

    guesses.getChildren().setAll(new Label("Predict:"));
    for (int i = 0; i < step.guesses().size(); i++) {
      int guess = i;
      Button button =
          Widgets.button(
              "tour-guess-" + i,
              step.guesses().get(i),
              () -> {
                tour.predict(guess);
                lookup("#tour-next").requestFocus();
              });
      button.setAccessibleHelp(step.text("question"));
      guesses.getChildren().add(button);
    }
    guesses.getChildren().get(1).requestFocus();
  }

  /** A side panel that was only just made has no skin yet, and so no children to find. */
  private Node control(TourStep step) {
    getScene().getRoot().applyCss();
    return getScene().lookup("#" + step.control());
  }

  private void build() {
    Button back = Widgets.button("tour-back", "Back", tour::back);
    back.disableProperty().bind(tour.atStart());
    Button next = accent(Widgets.button("tour-next", "", tour::next));
    next.textProperty().bind(tour.onward());
    next.accessibleHelpProperty().bind(tour.verdict);
    guesses.setAlignment(Pos.CENTER_LEFT);
    tour.chosen.subscribe(this::mark);
    FlowPane choices =
        new FlowPane(16, 2, guesses, Widgets.note("tour-change", "strong", tour.change));
    StackPane reply = new StackPane(Widgets.note("tour-verdict", "verdict", tour.verdict));
    reply.getStyleClass().add("reply");
    getChildren()
        .addAll(
            bar(
                Widgets.note("tour-title", "strong", tour.title()),
                back,
                next,
                Widgets.button("tour-leave", "Leave", tour::leave)),
            Widgets.note(
                "tour-question", "question", tour.step.map(now -> now.text("question")).orElse("")),
            choices,
            reply);
  }

  /** Keeps the student's guess in view, beside the right one. */
  private void mark(Number chosen) {
    for (int i = 1; i < guesses.getChildren().size(); i++) {
      Node button = guesses.getChildren().get(i);
      boolean right =
          Optional.ofNullable(tour.step.getValue()).map(TourStep::right).equals(Optional.of(i - 1));
      button.pseudoClassStateChanged(CHOSEN, chosen.intValue() == i - 1);
      button.pseudoClassStateChanged(RIGHT, chosen.intValue() >= 0 && right);
    }
    guesses.getChildren().stream()
        .findFirst()
        .ifPresent(
            label -> ((Label) label).setText(chosen.intValue() < 0 ? "Predict:" : "You said:"));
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
