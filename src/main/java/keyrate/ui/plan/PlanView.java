package keyrate.ui.plan;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import keyrate.figure.FigureKind;
import keyrate.rate.Parameter;
import keyrate.ui.controls.FieldView;
import keyrate.ui.controls.SliderScale;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.plot.Page;
import keyrate.ui.widgets.Widgets;

/** The Plan tab: the link and the goal, the answer, and how much noise each n tolerates. */
public final class PlanView extends ScrollPane {
  private PlanView(ExplorerViewModel explorer, PlanViewModel model) {
    ToggleGroup question = new ToggleGroup();
    RadioButton forKey = new RadioButton("How much key do n rounds give?");
    RadioButton forRounds = new RadioButton("How many rounds for this key?");
    forRounds.setId("ask-rounds");
    Stream.of(forKey, forRounds).forEach(button -> button.setToggleGroup(question));
    FieldView keyBits =
        new FieldView(
            explorer,
            Parameter.KEY_BITS,
            "Key bits wanted  L",
            "The plan finds the fewest rounds that give this many.");
    Widgets.showWhile(keyBits, forRounds.selectedProperty());
    explorer.watch(() -> question.selectToggle(model.asksForRounds() ? forRounds : forKey));
    forRounds.selectedProperty().addListener((property, before, now) -> model.askForRounds(now));

    Label summary = Widgets.paragraph("");
    summary.setId("plan-summary");
    Label advice = Widgets.note("muted");
    advice.setId("plan-advice");
    Label problem = Widgets.note("error");
    problem.textProperty().bind(model.plan().problemProperty());
    GridPane details = new GridPane(14, 1);
    model
        .plan()
        .onValue(
            plan -> {
              summary.setText(PlanViewModel.summary(plan));
              advice.setText(
                  plan.isMet()
                      ? "The estimate assumes an ideal code. Secrecy does not depend on it."
                      : plan.advice());
              details.getChildren().clear();
              for (Map.Entry<String, String> line : PlanViewModel.details(plan)) {
                Label name = new Label(line.getKey());
                name.getStyleClass().add("muted");
                name.setMinWidth(USE_PREF_SIZE);
                details.addRow(
                    details.getChildren().size() / 2, name, Widgets.paragraph(line.getValue()));
              }
            });
    Button use = Widgets.button("use-plan", "Use these settings", model::use);
    use.getStyleClass().add(Styles.ACCENT);
    use.disableProperty().bind(model.usable().not());

    VBox content =
        new VBox(
            new FieldView(
                    explorer,
                    Parameter.HONEST_QBER,
                    "Your link’s error rate  e",
                    "What the link shows with no attack. The threshold must lie above it.")
                .withSlider(SliderScale.ERROR_RATE),
            new FieldView(
                explorer,
                Parameter.ABORT,
                "Accepted chance to abort",
                "A smaller chance needs a higher threshold and more error correction, which cost"
                    + " key."),
            forKey,
            forRounds,
            keyBits,
            new Separator(),
            summary,
            problem,
            details,
            advice,
            use);
    content.getStyleClass().add("section");
    setContent(content);
    setFitToWidth(true);
    getStyleClass().add("panel");
  }

  public static Page fill(Page page, ExplorerViewModel explorer) {
    PlanViewModel model = new PlanViewModel(explorer);
    model.plan().activeProperty().bind(page.activeProperty());
    page.place(new PlanView(explorer, model), 0, 0, 1);
    return page.explain(page.plot(FigureKind.TOLERANCE, 1, 0, 1));
  }
}
