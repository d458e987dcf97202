package keyrate.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import keyrate.rate.Parameter;
import keyrate.support.Choice;
import keyrate.ui.widgets.TwoWay;
import keyrate.ui.widgets.Widgets;

/** Makes the controls of a side panel. */
public record ControlsView(ControlsViewModel<?> model) {
  public <T extends Number> FieldView field(Parameter<T> parameter) {
    FieldView view = new FieldView(model.field(parameter));
    view.disableProperty().bind(model.idle(parameter));
    return view;
  }

  /**
   * Returns a field with a slider over the parameter's usual range. An arrow key moves it by a
   * step.
   */
  public Node slider(Parameter<? extends Number> parameter, double step) {
    return field(parameter).withSlider(model.scale(parameter, step));
  }

  /** Returns a text field for each number, and a drop-down list for each choice. */
  @SuppressWarnings("unchecked") // Each cast follows a look at the parameter's type.
  public List<Node> of(List<? extends Parameter<?>> parameters) {
    return parameters.stream()
        .map(
            one ->
                one.type().isEnum()
                    ? list((Parameter<? extends Choice>) one)
                    : field((Parameter<? extends Number>) one))
        .toList();
  }

  /** Returns a section that opens by itself when one of its parameters leaves its default. */
  Node foldedUnlessChanged(String id, String title, List<Parameter<?>> parameters) {
    TitledPane pane = SidePanel.folding(id, title, false, () -> of(parameters));
    model
        .changed(parameters)
        .subscribe(
            changed -> pane.setExpanded(changed || (pane.isExpanded() && pane.isFocusWithin())));
    return pane;
  }

  private <T extends Choice> Node list(Parameter<T> parameter) {
    TwoWay<T> value = model.choice(parameter);
    ObservableValue<List<T>> choices = model.choices(parameter);
    ChoiceBox<T> box = Widgets.choices(choices.getValue());
    box.setId(parameter.key() + "-choice");
    box.valueProperty().bindBidirectional(value);
    choices.subscribe(
        (before, now) -> {
          box.getItems().setAll(now);
          value.restore();
        });
    Node row = Widgets.row(parameter.wording().label(), box);
    Widgets.explain(row, parameter.wording().help());
    row.disableProperty().bind(model.idle(parameter));
    return row;
  }

  /** Returns a row of joined buttons, for choices that never change. */
  public <T extends Choice> Node buttons(Parameter<T> parameter) {
    Node row =
        buttons(parameter.key(), model.choices(parameter).getValue(), model.choice(parameter));
    row.disableProperty().bind(model.idle(parameter));
    return row;
  }

  public static <T extends Choice> Node buttons(String id, List<T> choices, TwoWay<T> value) {
    HBox box = new HBox();
    box.setId(id);
    ToggleGroup group = new ToggleGroup();
    for (T choice : choices) {
      ToggleButton button = new ToggleButton(choice.title());
      int place = choices.indexOf(choice);
      button.setId(choice.toString());
      button.setToggleGroup(group);
      String laterPill = place == choices.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL;
      button.getStyleClass().add(place == 0 ? Styles.LEFT_PILL : laterPill);
      button.setMaxWidth(Double.MAX_VALUE);
      HBox.setHgrow(button, Priority.ALWAYS);
      Widgets.explain(button, choice.meaning());
      button.setOnAction(event -> button.setSelected(true));
      button.setSelected(choice.equals(value.get()));
      button.selectedProperty().subscribe((before, now) -> value.set(now ? choice : value.get()));
      value.subscribe((before, now) -> button.setSelected(choice.equals(now)));
      box.getChildren().add(button);
    }
    return box;
  }

  public Node keepOptimal(String id, String text, String help) {
    Node box = Widgets.checkBox(id, text, help, model.keepOptimalProperty());
    box.disableProperty().bind(model.hasLocks());
    return box;
  }
}
