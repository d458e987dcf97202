package keyrate.ui.lesson;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import keyrate.lesson.LessonStep;
import keyrate.ui.lesson.AttemptViewModel.Phase;
import keyrate.ui.widgets.Widgets;

/** A step's question, the ways to answer it, and the reply. */
final class QuestionView extends VBox {
  private final AttemptViewModel attempt;
  private final Label question;
  private final TextField number = new TextField();
  private final Button help;

  QuestionView(LessonViewModel lesson, AttemptViewModel attempt) {
    super(4);
    this.attempt = attempt;
    this.question = LessonView.text("question", attempt.step.words().question(), "plain");
    Widgets.mark(question, "asks", attempt.step.asks());
    this.help = Widgets.button("lesson-act", "", lesson::help);
    help.textProperty().bind(attempt.help.map(text -> text.isEmpty() ? "Help" : text));
    help.accessibleHelpProperty().bind(attempt.reply);
    Widgets.showWhile(help, attempt.help.isNotEmpty());

    FlowPane actions = new FlowPane(6, 3);
    attempt.step.result().ifPresent(any -> actions.getChildren().add(typing()));
    actions.getChildren().add(help);
    if (lesson.offersSummary()) {
      actions
          .getChildren()
          .add(
              Widgets.button(
                  "lesson-summary", "Copy my answers", () -> lesson.copySummary(Widgets::copy)));
    }
    lesson
        .sequel()
        .ifPresent(
            next ->
                actions
                    .getChildren()
                    .add(
                        Widgets.styled(
                            Widgets.button(
                                "lesson-sequel", "Go on: " + next.title, () -> lesson.start(next)),
                            Styles.ACCENT)));
    getChildren().add(question);
    attempt.step.guesses().ifPresent(all -> getChildren().add(guesses(all)));
    getChildren().addAll(Widgets.note("lesson-reply", "plain", attempt.reply), actions);
  }

  private Node guesses(LessonStep.Guesses guesses) {
    FlowPane row = new FlowPane(6, 3);
    for (int i = 0; i < guesses.texts().size(); i++) {
      int guess = i;
      Button button =
          Widgets.button("lesson-guess-" + i, guesses.texts().get(i), () -> attempt.predict(guess));
      button.setMnemonicParsing(false);
      button.setWrapText(true);
      button.setMinWidth(0);
      button.maxWidthProperty().bind(widthProperty());
      button.setAccessibleHelp(
          attempt.step.words().story() + " " + attempt.step.words().question());
      attempt.phase.subscribe(
          phase -> {
            Widgets.mark(button, "chosen", attempt.chosen.get() == guess);
            Widgets.mark(button, "right", phase == Phase.SEE && guess == guesses.right());
            Widgets.mark(button, "wrong", phase == Phase.SEE && guess != guesses.right());
          });
      row.getChildren().add(button);
    }
    return row;
  }

  private Node typing() {
    number.setId("lesson-number");
    number.setPromptText("Your answer");
    number.setAccessibleText("Your answer");
    number.setOnAction(event -> attempt.submit(number.getText()));
    number.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            number.clear();
            event.consume();
          }
        });
    HBox row =
        new HBox(
            6,
            number,
            Widgets.button("lesson-check", "Check", () -> attempt.submit(number.getText())));
    Widgets.showWhile(row, attempt.phase.isEqualTo(Phase.ACT));
    return row;
  }

  /** Gives the focus to what comes next in the step. */
  void focus() {
    boolean acts = attempt.phase.get() == Phase.ACT;
    Node next =
        acts && attempt.step.result().isPresent()
            ? number
            : acts && help.isVisible() ? help : question;
    next.requestFocus();
  }
}
