package keyrate.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import keyrate.lesson.Move;
import keyrate.ui.lesson.AttemptViewModel.Phase;
import keyrate.ui.widgets.Appearance;
import keyrate.ui.widgets.LiveScrollPane;
import keyrate.ui.widgets.Widgets;

/** A lesson's panel across the foot of the window: the story, the question, and the way onward. */
public final class LessonView extends HBox {
  /** A longer text scrolls, so that the plots keep the rest of the window. */
  private static final double MOST_OF_THE_WINDOW = 0.4;

  private final LessonViewModel lesson;
  private final HBox halves = new HBox(20);
  private final GridPane way = Widgets.styled(new GridPane(), "way");
  private Set<Node> spotlit = Set.of();
  private boolean slide;

  public LessonView(LessonViewModel lesson, Appearance appearance) {
    this.lesson = lesson;
    getStyleClass().add("lesson");
    setMinHeight(USE_PREF_SIZE);
    Widgets.showWhile(this, lesson.running());
    lesson.attempt.subscribe(
        (before, now) ->
            Optional.ofNullable(now).ifPresentOrElse(this::show, this::clearHighlight));
    setOnKeyPressed(
        event -> {
          // In a presentation, Escape first leaves the full screen.
          if (event.getCode() == KeyCode.ESCAPE && !appearance.presentingProperty().get()) {
            lesson.leave();
            event.consume();
          }
        });
  }

  /** Lets a clicker turn the steps of a presentation, whichever control has the focus. */
  public static void listenToClicker(Parent window, LessonViewModel lesson, Appearance appearance) {
    window.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          int steps =
              event.getCode() == KeyCode.PAGE_DOWN
                  ? 1
                  : event.getCode() == KeyCode.PAGE_UP ? -1 : 0;
          if (steps != 0 && appearance.presentingProperty().get() && lesson.running().get()) {
            lesson.turn(steps);
            event.consume();
          }
        });
  }

  /** Returns the first start's invitation, which is slim enough to share the menu bar's row. */
  public static Node offer(LessonViewModel lesson) {
    HBox offer =
        new HBox(
            8,
            new Label("New here? See how Alice and Bob make a secret key."),
            Widgets.styled(
                Widgets.button("tour-start", "Take the tour", lesson::startTour), Styles.ACCENT),
            Widgets.button("tour-decline", "No thanks", lesson::leave));
    offer.setId("tour-offer");
    offer.setAlignment(Pos.CENTER_LEFT);
    offer.setMaxWidth(USE_PREF_SIZE);
    Widgets.showWhile(offer, lesson.offered);
    return offer;
  }

  /** Reserves room for an answer, so that the tab above does not jump when one appears. */
  @Override
  protected double computePrefHeight(double width) {
    if (getScene() == null || !(lookup("#lesson-title") instanceof Label title)) {
      return 0;
    }
    double em = title.getFont().getSize();
    // A border pane asks for the height without saying how wide it is.
    double across =
        getScene().getWidth()
            - snappedLeftInset()
            - snappedRightInset()
            - getSpacing()
            - way.prefWidth(-1);
    double needed =
        Math.max(halves.prefHeight(across), way.prefHeight(-1))
            + snappedTopInset()
            + snappedBottomInset()
            + 2;
    double reserved = slide ? 0 : (getScene().getWidth() < 90 * em ? 12.6 : 10.4) * em;
    return Math.min(MOST_OF_THE_WINDOW * getScene().getHeight(), Math.max(reserved, needed));
  }

  private void show(AttemptViewModel attempt) {
    if (getChildren().isEmpty()) {
      ScrollPane scroll = new LiveScrollPane(halves);
      scroll.setFitToWidth(true);
      scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
      scroll.setFocusTraversable(false);
      setHgrow(scroll, Priority.ALWAYS);
      halves.needsLayoutProperty().subscribe(needed -> requestLayout());
      way.setMinWidth(USE_PREF_SIZE);
      getChildren().addAll(scroll, way);
    }
    slide = attempt.step.isSlide();
    Widgets.mark(this, "slide", slide);
    VBox story =
        new VBox(
            2,
            text("title", lesson.title(), "strong"),
            text("story", attempt.step.words().story(), "plain"));
    QuestionView question = new QuestionView(lesson, attempt);
    halves.getChildren().setAll(slide ? List.of(story) : List.of(story, question));
    for (VBox half : List.of(story, question)) {
      half.setPrefWidth(100);
      half.setMinWidth(0);
      setHgrow(half, Priority.ALWAYS);
    }

    Button back = Widgets.button("lesson-back", "Back", () -> lesson.turn(-1));
    back.setDisable(lesson.isFirst());
    Button next = Widgets.button("lesson-next", lesson.isLast() ? "Finish" : "Next", lesson::next);
    next.accessibleHelpProperty().bind(attempt.reply);
    // At the window's corner, Next stays in one place however long the text is.
    Node[] buttons = {Widgets.button("lesson-leave", "Leave", lesson::leave), back, next};
    way.getChildren().clear();
    if (slide) {
      way.addRow(0, buttons);
    } else {
      way.addColumn(0, buttons);
    }
    attempt.phase.subscribe(
        phase -> {
          Widgets.mark(next, "default", phase == Phase.SEE);
          highlight(attempt, question, next);
        });
  }

  static Label text(String name, String text, String style) {
    return Widgets.note("lesson-" + name, style, new SimpleStringProperty(text));
  }

  /** Highlights the control to move, and moves the focus. */
  private void highlight(AttemptViewModel attempt, QuestionView question, Node next) {
    // A side panel that was only just made has no skin yet, and so no children to find.
    Parent root = getScene().getRoot();
    root.applyCss();
    clearHighlight();
    boolean acts = attempt.phase.get() == Phase.ACT;
    attempt
        .step
        .move()
        .filter(any -> acts && attempt.step.goal().isEmpty())
        .map(Move::control)
        .ifPresent(key -> spotlit = root.lookupAll(key.equals("seed") ? "#run-again" : "#" + key));
    spotlit.forEach(node -> Widgets.mark(node, "spotlit", true));

    // The focus stays on a control that the student is moving by keyboard.
    if (attempt.phase.get() != Phase.SEE) {
      question.focus();
    } else if (!attempt.step.asks() || getScene().getFocusOwner() == null || isFocusWithin()) {
      // After the last answer, one more Enter should hand the answers in, and not end the lesson.
      Optional.ofNullable(question.lookup("#lesson-summary"))
          .filter(any -> attempt.step.asks())
          .orElse(next)
          .requestFocus();
    }
  }

  private void clearHighlight() {
    spotlit.forEach(node -> Widgets.mark(node, "spotlit", false));
    spotlit = Set.of();
  }
}
