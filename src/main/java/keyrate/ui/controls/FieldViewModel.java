package keyrate.ui.controls;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import keyrate.figure.Scenario;
import keyrate.io.ParameterText;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.ui.document.ExplorerViewModel;

/** One numeric parameter as a text field and a slider see it. */
public final class FieldViewModel<T extends Number> {
  private final ExplorerViewModel explorer;
  private final Parameter<T> parameter;
  private final StringProperty text = new SimpleStringProperty("");
  private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");
  private final ReadOnlyDoubleWrapper value = new ReadOnlyDoubleWrapper(Double.NaN);

  /** The text that stands for the value. Only text that differs from it is the user's. */
  private String shown = "";

  public FieldViewModel(ExplorerViewModel explorer, Parameter<T> parameter) {
    this.explorer = explorer;
    this.parameter = parameter;
    explorer.watch(
        () -> {
          double now = inUse();
          if (Double.compare(now, value.get()) != 0) {
            boolean typing = !text.get().equals(shown) && error.get().isEmpty();
            value.set(now);
            // A new optimum can arrive while the user types, and must not replace their text.
            if (!typing || explorer.parameters().has(parameter)) {
              revert();
            }
          }
        });
  }

  public Parameter<T> parameter() {
    return parameter;
  }

  public StringProperty textProperty() {
    return text;
  }

  public ReadOnlyStringProperty errorProperty() {
    return error.getReadOnlyProperty();
  }

  /** The value in use, which for an open γ or Δα is the best one found; NaN if there is none. */
  public ReadOnlyDoubleProperty valueProperty() {
    return value.getReadOnlyProperty();
  }

  private double inUse() {
    Parameters now = explorer.parameters();
    if (parameter == Parameter.TANGENTS && now.has(Parameter.POINTS)) {
      return now.get(Parameter.POINTS).values().size();
    }
    return (parameter == Parameter.HONEST_QBER ? Scenario.planInputs(now) : now)
        .find(parameter)
        .or(() -> explorer.result().flatMap(result -> result.parameters().find(parameter)))
        .map(Number::doubleValue)
        .orElse(Double.NaN);
  }

  /** Takes the typed text. A bad value marks the field, and changes nothing else. */
  public void commit() {
    try {
      if (!text.get().equals(shown)) {
        explorer.set(parameter, ParameterText.parse(parameter, text.get()));
      }
      revert();
    } catch (BadInputException e) {
      error.set(
          Objects.requireNonNullElse(e.getMessage(), "")
              .replaceFirst("^" + parameter.key() + " must", "Must"));
    }
  }

  /** Shows the value in use again. */
  public void revert() {
    shown = Double.isNaN(value.get()) ? "" : compact(value.get());
    text.set(shown);
    error.set("");
  }

  private String compact(double number) {
    BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
    if (parameter.type() == Double.class) {
      double rounded =
          decimal
              .round(new MathContext(explorer.parameters().has(parameter) ? 6 : 4))
              .doubleValue();
      return ParameterText.print(parameter.allows(typed(rounded)) ? rounded : number);
    }
    boolean round = number >= 1e5 && decimal.precision() <= 4;
    int exponent = decimal.precision() - decimal.scale() - 1;
    return round
        ? decimal.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
        : decimal.toPlainString();
  }

  public void slide(SliderScale scale, double position) {
    explorer.set(parameter, typed(scale.value(position)));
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
    // A value past the slider's end stands when the key pushes further that way.
    if (!((next - value.get()) * steps < 0)) {
      explorer.set(parameter, typed(next));
    }
  }

  private T typed(double number) {
    return parameter.type() == Long.class
        ? parameter.type().cast(Math.round(number))
        : parameter.type().cast(number);
  }
}
