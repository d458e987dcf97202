package keyrate.ui.run;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.SVGPath;
import keyrate.qubit.simulation.Step;
import keyrate.ui.widgets.Widgets;

/** The five steps in a row, each with its count of bits. The one that aborted is marked. */
final class StepsView extends HBox {
  private static final String ARROW = "M0 0 L4 5 L0 10";

  StepsView(StoryViewModel model) {
    getStyleClass().add("steps");
    setMinHeight(USE_PREF_SIZE);
    for (Step step : Step.values()) {
      if (!getChildren().isEmpty()) {
        SVGPath arrow = Widgets.styled(new SVGPath(), "glyph");
        arrow.setContent(ARROW);
        getChildren().add(arrow);
      }
      getChildren().add(card(step, model));
    }
  }

  private static Node card(Step step, StoryViewModel model) {
    Label title = Widgets.paragraph(step.title(), "title");
    Label amount = Widgets.paragraph(" ", "amount");
    Label detail = Widgets.paragraph(" ", "role");
    Label mark = Widgets.label("", "mark");
    HBox.setHgrow(title, Priority.ALWAYS);
    title.setMaxWidth(Double.MAX_VALUE);
    VBox card = Widgets.styled(new VBox(new HBox(title, mark), amount, detail), "step");
    card.setId("step-" + step.name().toLowerCase(Locale.ROOT));
    // Even shares would wrap the longer texts in a narrow window.
    card.setPrefWidth(
        switch (step) {
          case VERIFICATION -> 82;
          case ROUNDS -> 100;
          case TEST, CORRECTION -> 106;
          case AMPLIFICATION -> 118;
        });
    card.setMinWidth(0);
    setHgrow(card, Priority.ALWAYS);
    Widgets.explain(card, StepSummary.purpose(step));
    model
        .story
        .map(story -> story.steps().get(step))
        .subscribe(
            summary -> {
              if (summary != null) {
                amount.setText(summary.amount());
                detail.setText(summary.detail());
                mark.setText(summary.state().symbol);
                for (StepSummary.State state : StepSummary.State.values()) {
                  Widgets.mark(
                      card, state.name().toLowerCase(Locale.ROOT), state == summary.state());
                }
              }
            });
    return card;
  }
}
