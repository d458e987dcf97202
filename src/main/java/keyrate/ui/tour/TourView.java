package keyrate.ui.tour;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import keyrate.ui.help.ExercisesView;
import keyrate.ui.tour.TourViewModel.Phase;
import keyrate.ui.widgets.Appearance;
import keyrate.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The tour's panel across the foot of the window: the story, the question, and the way onward. */
public final class TourView extends HBox {

  private final TourViewModel tour;
  private final FlowPane guesses = new FlowPane(6, 3);
  private @Nullable Node spotlit;

  public TourView(TourViewModel tour, Appearance appearance) {
    this.tour = tour;
    getStyleClass().add("tour");
    setMinHeight(USE_PREF_SIZE);
    Widgets.showWhile(this, tour.running());
    tour.step.subscribe((before, now) -> show(now));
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
        new HBox(
            8,
            new Label("New here? See how Alice and Bob make a secret key."),
            Widgets.styled(
                Widgets.button("tour-start", "Take the tour", tour::start), Styles.ACCENT),
            Widgets.button("tour-decline", "No thanks", tour::leave));
    offer.setId("tour-offer");
    offer.setAlignment(Pos.CENTER_LEFT);
    offer.setMaxWidth(USE_PREF_SIZE);
    Widgets.showWhile(offer, tour.offered);
    return offer;
  }

  /** Reserves room for an answer, so that the tab above does not jump when one appears. */
  @Override
  protected double computePrefHeight(double width) {
    double em = lookup("#tour-title") instanceof Label title ? title.getFont().getSize() : 0;
    // A border pane asks for the height without saying how wide it is.
    double across = getScene() == null ? width : getScene().getWidth();
    return Math.max((across < 90 * em ? 12.6 : 10.4) * em, super.computePrefHeight(across));
  }

  private void show(@Nullable TourStep step) {
    if (step != null && getChildren().isEmpty()) {
      build();
    }
    guesses.getChildren().clear();
    for (int i = 0; step != null && i < step.guesses().size(); i++) {
      int guess = i;
      Button button =
          Widgets.button("tour-guess-" + i, step.guesses().get(i), () -> tour.predict(guess));
      button.setAccessibleHelp(step.text("story") + " " + step.text("question"));
      guesses.getChildren().add(button);
    }
    highlight();
  }

  private void build() {
    Button back = Widgets.button("tour-back", "Back", tour::back);
    back.disableProperty().bind(tour.atStart());
    Button next = Widgets.button("tour-next", "", tour::next);
    next.textProperty().bind(tour.nextText());
    next.accessibleHelpProperty().bind(tour.reply);
    tour.phase.subscribe(phase -> Widgets.mark(next, "default", phase == Phase.SEE));
    Button act = Widgets.button("tour-act", "Do it for me", tour::act);
    act.accessibleHelpProperty().bind(tour.reply);
    Widgets.showWhile(act, tour.phase.isEqualTo(Phase.ACT));
    Button exercises = Widgets.button("tour-exercises", "Open the exercises", this::openExercises);
    exercises.getStyleClass().add(Styles.ACCENT);
    Widgets.showWhile(exercises, tour.step.map(TourStep::isRecap).orElse(false));
    Label question = text("question");
    tour.step.subscribe(now -> Widgets.mark(question, "asks", now != null && !now.isRecap()));
    VBox story = new VBox(2, Widgets.note("tour-title", "strong", tour.title()), text("story"));
    VBox quiz =
        new VBox(
            4, question, guesses, Widgets.note("tour-reply", "plain", tour.reply), act, exercises);
    for (VBox half : List.of(story, quiz)) {
      half.setPrefWidth(100);
      half.setMinWidth(0);
      setHgrow(half, Priority.ALWAYS);
    }
    // At the window's corner, Next stays in one place however long the text is.
    VBox navigation =
        Widgets.styled(
            new VBox(6, Widgets.button("tour-leave", "Leave", tour::leave), back, next), "way");
    getChildren().addAll(story, quiz, navigation);
    tour.phase.subscribe((before, now) -> highlight());
  }

  private Label text(String name) {
    return Widgets.note("tour-" + name, "plain", tour.step.map(now -> now.text(name)).orElse(""));
  }

  private void openExercises() {
    tour.leave();
    ExercisesView.show(getScene().getWindow());
  }

  /**
   * Highlights the student's guess, the control to move or the right guess, and moves the focus.
   */
  private void highlight() {
    TourStep step = tour.step.get();
    Phase phase = tour.phase.get();
    Optional.ofNullable(spotlit).ifPresent(node -> Widgets.mark(node, "spotlit", false));
    if (step == null) {
      return;
    }
    for (int i = 0; i < guesses.getChildren().size(); i++) {
      Node button = guesses.getChildren().get(i);
      Widgets.mark(button, "chosen", tour.chosen.get() == i);
      Widgets.mark(button, "right", phase == Phase.SEE && i == step.right());
      Widgets.mark(button, "wrong", phase == Phase.SEE && i != step.right());
    }
    if (phase == Phase.ACT) {
      // A side panel that was only just made has no skin yet, and so no children to find.
      getScene().getRoot().applyCss();
      spotlit =
          getScene().lookup(step.control().equals("seed") ? "#run-again" : "#" + step.control());
      Optional.ofNullable(spotlit).ifPresent(node -> Widgets.mark(node, "spotlit", true));
    }
    // The focus stays on a control that the student is moving by keyboard.
    Node owner = getScene().getFocusOwner();
    if (phase != Phase.SEE || step.isRecap() || owner == null || isFocusWithin()) {
      String id =
          phase == Phase.SEE ? "#tour-next" : phase == Phase.ACT ? "#tour-act" : "#tour-question";
      Optional.ofNullable(lookup(id)).ifPresent(Node::requestFocus);
    }
  }
}
