package keyrate.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import keyrate.support.Choice;
import keyrate.ui.widgets.Widgets;

/** The two ways to show a choice. */
public final class ChoiceView {
  private ChoiceView() {}

  /** Returns a named drop-down list. */
  public static <T extends Choice> Node list(ChoiceViewModel<T> model) {
    ChoiceBox<T> box = Widgets.choices(model.choices().getValue());
    box.setId(model.parameter().key() + "-choice");
    box.valueProperty().bindBidirectional(model.value());
    model
        .choices()
        .addListener(
            (property, before, now) -> {
              box.getItems().setAll(now);
              model.value().restore();
            });
    Node row = Widgets.row(model.parameter().wording().label(), box);
    Widgets.explain(row, model.parameter().wording().help());
    return row;
  }

  /** Returns a row of joined buttons, for choices that never change. */
  public static <T extends Choice> Node buttons(ChoiceViewModel<T> model) {
    HBox box = new HBox();
    box.setId(model.parameter().key());
    ToggleGroup group = new ToggleGroup();
    List<T> choices = model.choices().getValue();
    for (T choice : choices) {
      ToggleButton button = new ToggleButton(choice.title());
      int place = choices.indexOf(choice);
      button.setId(choice.toString());
      button.setToggleGroup(group);
      button
          .getStyleClass()
          .add(
              place == 0
                  ? Styles.LEFT_PILL
                  : place == choices.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
      button.setMaxWidth(Double.MAX_VALUE);
      HBox.setHgrow(button, Priority.ALWAYS);
      Widgets.explain(button, choice.meaning());
      button.setOnAction(event -> button.setSelected(true));
      button.setSelected(choice.equals(model.value().get()));
      button
          .selectedProperty()
          .addListener(
              (property, before, selected) -> {
                if (selected) {
                  model.value().set(choice);
                }
              });
      model.value().addListener((property, before, now) -> button.setSelected(choice.equals(now)));
      box.getChildren().add(button);
    }
    return box;
  }
}
