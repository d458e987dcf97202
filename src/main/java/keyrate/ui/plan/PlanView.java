package keyrate.ui.plan;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import keyrate.rate.Parameter;
import keyrate.ui.controls.FieldView;
import keyrate.ui.controls.SidePanel;
import keyrate.ui.controls.SliderScale;
import keyrate.ui.plot.PageView;
import keyrate.ui.plot.TabSpec;
import keyrate.ui.widgets.LiveScrollPane;
import keyrate.ui.widgets.Widgets;

/** The Plan tab: the link and the goal, the answer, and how much noise each n tolerates. */
public final class PlanView {
  private PlanView() {}

  public static void attach(PageView page, PlanViewModel model) {

    ToggleGroup question = new ToggleGroup();
    RadioButton forKey = new RadioButton("How much key do n rounds give?");
    RadioButton forRounds = new RadioButton("How many rounds for this key?");
    forRounds.setId("ask-rounds");
    for (RadioButton button : List.of(forKey, forRounds)) {
      button.setToggleGroup(question);
      button.setWrapText(true);
      button.setMinHeight(Region.USE_PREF_SIZE);
    }
    forRounds.selectedProperty().bindBidirectional(model.asksForRounds);
    model.asksForRounds.subscribe(rounds -> forKey.setSelected(!rounds));
    FieldView keyBits = new FieldView(model.field(Parameter.KEY_BITS));
    Widgets.showWhile(keyBits, forRounds.selectedProperty());
    Button use =
        Widgets.styled(Widgets.button("use-plan", "Use these settings", model::use), Styles.ACCENT);
    use.disableProperty().bind(model.usable().not());
    Widgets.showWhile(use, model.mayBeUsed());
    GridPane facts = new GridPane(14, 1);
    model.details().subscribe(lines -> fill(facts, lines));
    ScrollPane panel =
        new LiveScrollPane(
            SidePanel.section(
                new FieldView(model.field(Parameter.HONEST_QBER))
                    .withSlider(SliderScale.ERROR_RATE),
                new FieldView(model.field(Parameter.ABORT)),
                forKey,
                forRounds,
                keyBits,
                new Separator(),
                Widgets.note("plan-summary", "strong", model.summary()),
                Widgets.note("plan-grounds", "grounds", model.grounds()),
                Widgets.note("plan-problem", "error", model.problem()),
                facts,
                Widgets.note("plan-advice", "muted", model.advice()),
                use));
    panel.setFitToWidth(true);
    panel.getStyleClass().add("panel");
    page.place(panel, new TabSpec.Cell(0, 0, 1), 0);
  }

  private static void fill(GridPane facts, List<Map.Entry<String, String>> lines) {
    facts.getChildren().clear();
    for (Map.Entry<String, String> line : lines) {
      Label name = Widgets.styled(new Label(line.getKey()), "muted");
      name.setMinWidth(Region.USE_PREF_SIZE);
      facts.addRow(lines.indexOf(line), name, Widgets.paragraph(line.getValue()));
    }
  }
}
