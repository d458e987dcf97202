package keyrate.ui.controls;

import java.math.BigDecimal;
import java.math.MathContext;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.refusal.Refusal;
import keyrate.text.Prose;
import keyrate.text.Values;
import keyrate.ui.document.Document;
import keyrate.ui.document.Editor;

/** The state of one numeric parameter's text field and slider. */
public final class FieldViewModel<T extends Number> implements Document.Draft {
  private final Document document;
  private final Editor<?> editor;
  private final Parameter<T> parameter;
  private final ObservableValue<Number> inUse;
  private final StringProperty text = new SimpleStringProperty("");
  private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");
  private final ReadOnlyDoubleWrapper value = new ReadOnlyDoubleWrapper(Double.NaN);

  /** The text last written for the value. If the field differs from it, the user has typed. */
  private String shown = "";

  public FieldViewModel(Editor<?> editor, Parameter<T> parameter) {
    this.document = editor.document();
    this.editor = editor;
    this.parameter = parameter;
    text.subscribe((before, now) -> document.setDrafting(this, !now.equals(shown)));
    this.inUse =
        Bindings.createObjectBinding(
            () -> editor.inUse(parameter),
            document.scenarioProperty(),
            editor.headline().valueProperty());
    inUse.subscribe((before, now) -> follow());
    follow();
  }

  private void follow() {
    boolean typing = !text.get().equals(shown) && error.get().isEmpty();
    value.set(inUse.getValue().doubleValue());
    // A new optimum can arrive while the user types, and must not replace their text.
    if (!typing || editor.isHeld(parameter)) {
      revert();
    }
  }

  /** Whether any slider or plot is being dragged. */
  ObservableValue<Boolean> dragging() {
    return document.draggingProperty();
  }

  ObservableValue<Boolean> locked() {
    return document.isLocked(parameter);
  }

  void startDrag() {
    document.setDragging(true);
  }

  public Parameter<T> parameter() {
    return parameter;
  }

  public StringProperty textProperty() {
    return text;
  }

  ReadOnlyStringProperty errorProperty() {
    return error.getReadOnlyProperty();
  }

  /** The value in use, or NaN. While γ or Δα is searched for, it is the best one found. */
  public ReadOnlyDoubleProperty valueProperty() {
    return value.getReadOnlyProperty();
  }

  /** Applies the typed text. A bad value marks the field, and changes nothing else. */
  @Override
  public void commit() {
    try {
      if (!text.get().equals(shown)) {
        String typed = text.get();
        editor.type(parameter, typed);
        editor.explainReading(parameter, typed);
      }
      revert();
    } catch (BadInputException e) {
      refuse(e);
    }
  }

  private void refuse(BadInputException e) {
    Refusal refusal = Refusal.of(e);
    error.set(
        refusal.isAt(parameter.key())
            ? Prose.sentence(refusal.withoutPlace().getMessage())
            : e.getMessage());
  }

  /** Sets the value. Even one in range can be refused, such as a decoy brighter than the signal. */
  private void move(double next) {
    try {
      editor.set(parameter, typed(next));
      error.set("");
    } catch (BadInputException e) {
      refuse(e);
    }
  }

  /** Shows the value in use again. */
  @Override
  public void revert() {
    shown = Double.isNaN(value.get()) ? "" : compact(inUse.getValue());
    text.set(shown);
    error.set("");
    document.setDrafting(this, false);
  }

  private String compact(Number exact) {
    double number = exact.doubleValue();
    // A double would lose the last digits of a long seed.
    BigDecimal decimal = new BigDecimal(exact.toString()).stripTrailingZeros();
    if (parameter.type() == Double.class) {
      double rounded =
          decimal.round(new MathContext(editor.isHeld(parameter) ? 6 : 4)).doubleValue();
      return Values.print(parameter.allows(typed(rounded)) ? rounded : number);
    }
    boolean round = number >= 1e5 && decimal.precision() <= 4;
    int exponent = decimal.precision() - decimal.scale() - 1;
    return round
        ? decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
        : decimal.toPlainString();
  }

  public void slide(SliderScale scale, double position) {
    move(scale.value(position));
  }

  /** Moves by some arrow-key steps. A count moves by at least one. */
  public void step(SliderScale scale, int steps) {
    double position =
        Double.isNaN(value.get()) ? scale.position(scale.min()) : scale.position(value.get());
    double next = scale.value((Math.rint(position / scale.step()) + steps) * scale.step());
    if (parameter.type() == Long.class && Math.abs(next - value.get()) < 1) {
      next =
          Math.max(scale.min(), Math.min(scale.max(), value.get() + Math.signum((double) steps)));
    }
    // A typed value can lie past the slider's end. A key that pushes further must not pull it back.
    if (!((next - value.get()) * steps < 0)) {
      move(next);
    }
  }

  private T typed(double number) {
    return parameter.type() == Long.class
        ? parameter.type().cast(Math.round(number))
        : parameter.type().cast(number);
  }
}
