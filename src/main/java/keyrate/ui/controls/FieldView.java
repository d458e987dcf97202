package keyrate.ui.controls;

import atlantafx.base.theme.Styles;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import keyrate.figure.Numerals;
import keyrate.rate.Parameter;
import keyrate.rate.Wording;
import keyrate.support.Dimension;
import keyrate.ui.widgets.Widgets;

/** A parameter's name, its text field, the reason for a bad value, and perhaps a slider. */
public final class FieldView extends VBox {

  private static final int PAGE_STEPS = 10;

  private final FieldViewModel<?> model;

  private final String name;
  private boolean following;
  private boolean pressed;

  public FieldView(FieldViewModel<?> model) {
    this(model, labelOf(model.parameter()));
  }

  /** The name of Δα is already a formula, so its label does not repeat the symbol. */
  private static String labelOf(Parameter<?> parameter) {
    Wording words = parameter.wording();
    return parameter == Parameter.DELTA_ALPHA ? words.name() : words.label();
  }

  /** Makes a field with a label other than the parameter's usual one. */
  public FieldView(FieldViewModel<?> model, String label) {
    Parameter<?> parameter = model.parameter();
    this.model = model;
    String unit = parameter.wording().unit();
    this.name = Dimension.of(unit).isPhysical() ? label + " (" + unit + ")" : label;
    String help = parameter.wording().help();
    setId(parameter.key());
    getStyleClass().add("field");

    TextField field = new TextField();
    field.setId(parameter.key() + "-field");
    field.textProperty().bindBidirectional(model.textProperty());
    field.setOnAction(event -> model.commit());
    // The field's own undo would change its text alone. The menu's Undo covers typing too.
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.isShortcutDown()
              && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
            event.consume();
            fireEvent(event.copyFor(this, this));
          }
        });
    field.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            model.revert();
          }
        });
    field
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused) {
                model.commit();
              }
            });
    Label error = Widgets.note(parameter.key() + "-error", "error", model.errorProperty());
    model
        .errorProperty()
        .subscribe(
            (before, now) -> {
              Widgets.mark(field, "danger", !now.isEmpty());
              field.setAccessibleHelp(now.isEmpty() ? help : now);
            });
    Node row = Widgets.row(name, field);
    row.disableProperty().bind(model.locked());
    getChildren().addAll(row, error);
    Widgets.explain(this, help);
    field.setAccessibleHelp(help);
  }

  public FieldView withSlider(SliderScale scale) {
    return withSlider(new SimpleObjectProperty<>(scale));
  }

  /** Adds a slider whose ends can change. */
  public FieldView withSlider(ObservableValue<SliderScale> scale) {
    Slider slider = new Slider();
    Label low = end(Pos.CENTER_LEFT);
    Label high = end(Pos.CENTER_RIGHT);
    slider.setId(model.parameter().key() + "-slider");
    slider.getStyleClass().add(Styles.SMALL);
    slider.setAccessibleText(name);
    Runnable follow =
        () -> {
          if (!pressed && !Double.isNaN(model.valueProperty().get())) {
            following = true;
            slider.setValue(scale.getValue().position(model.valueProperty().get()));
            following = false;
          }
        };
    scale.subscribe(
        now -> {
          following = true;
          slider.setMin(now.position(now.min()));
          slider.setMax(now.position(now.max()));
          following = false;
          slider.setBlockIncrement(now.step());
          low.setText(Numerals.rounded(now.min(), 3));
          high.setText(Numerals.rounded(now.max(), 3));
          follow.run();
        });
    model.valueProperty().subscribe((before, now) -> follow.run());
    slider
        .valueProperty()
        .subscribe(
            (before, now) -> {
              if (!following) {
                model.slide(scale.getValue(), now.doubleValue());
              }
            });
    // The window says when a drag ends, because the slider stays "pressed" if a dialog takes the
    // mouse release.
    slider.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          pressed = true;
          model.startDrag();
        });
    model
        .dragging()
        .subscribe(
            (before, now) -> {
              if (pressed && !now) {
                pressed = false;
                follow.run();
              }
            });
    slider.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          int steps =
              switch (event.getCode()) {
                case LEFT, DOWN -> -1;
                case RIGHT, UP -> 1;
                case PAGE_DOWN -> -PAGE_STEPS;
                case PAGE_UP -> PAGE_STEPS;
                default -> 0;
              };
          if (steps != 0 && !event.isShortcutDown() && !event.isAltDown()) {
            model.step(scale.getValue(), steps);
            event.consume();
          }
        });
    HBox.setHgrow(slider, Priority.ALWAYS);
    HBox row = new HBox(low, slider, high);
    row.setAlignment(Pos.CENTER);
    row.disableProperty().bind(model.locked());
    getChildren().add(1, row);
    return this;
  }

  private static Label end(Pos side) {
    Label label = Widgets.styled(new Label(), "slider-end");
    label.setAlignment(side);
    return label;
  }
}
