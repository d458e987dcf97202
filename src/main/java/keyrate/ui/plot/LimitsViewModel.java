package keyrate.ui.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.View;
import keyrate.figure.draw.Zoom;
import keyrate.rate.BadInputException;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** The typed ends of a plot's axes. */
final class LimitsViewModel {
  /** The two ends of one axis, as text. */
  record Ends(Axis axis, Axis limit, StringProperty from, StringProperty to) {
    Ends(Axis axis, Axis limit) {
      this(
          axis,
          limit,
          new SimpleStringProperty(shown(axis.min())),
          new SimpleStringProperty(shown(axis.max())));
    }

    private Axis typed() {
      double min = read(from.get(), axis.min());
      double max = read(to.get(), axis.max());
      if (!Zoom.isWideEnough(min, max)) {
        throw new BadInputException(axis.label() + " must end above its start");
      }
      return axis.over(min, max);
    }

    private double read(String text, double untouched) {
      // The limits are compared as rounded, so that the number in the error message is itself
      // allowed.
      DoubleUnaryOperator asShown = end -> Double.parseDouble(shown(end));
      return text.equals(shown(untouched))
          ? untouched
          : Values.number(
              axis.label(),
              text,
              value ->
                  value >= asShown.applyAsDouble(limit.min())
                      && value <= asShown.applyAsDouble(limit.max()),
              "a number from " + shown(limit.min()) + " to " + shown(limit.max()));
    }

    private static String shown(double value) {
      return Values.print(BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue());
    }
  }

  private final ObjectProperty<@Nullable View> zoomed;
  private final Ends x;
  private final Ends y;
  private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");

  LimitsViewModel(Figure figure, ObjectProperty<@Nullable View> zoomed) {
    View now = Objects.requireNonNullElse(zoomed.get(), figure.view());
    View limits = Zoom.limits(figure);
    this.zoomed = zoomed;
    this.x = new Ends(now.x(), limits.x());
    this.y = new Ends(now.y(), limits.y());
  }

  /** Returns the axes that have numbers. */
  List<Ends> axes() {
    return Stream.of(x, y).filter(ends -> ends.axis().categories().isEmpty()).toList();
  }

  ObservableValue<String> error() {
    return error.getReadOnlyProperty();
  }

  /** Zooms to the typed ends. If they are not valid, it sets the error and returns false. */
  boolean apply() {
    try {
      zoomed.set(new View(x.typed(), y.typed()));
      return true;
    } catch (BadInputException e) {
      error.set(e.getMessage() + ".");
      return false;
    }
  }
}
