package keyrate.ui.controls;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import keyrate.qubit.QubitSchema;
import keyrate.rate.Parameter;
import keyrate.support.Span;

/**
 * The range of a slider, and how its position maps to a value.
 *
 * @param step how far an arrow key moves it, in positions
 */
public record SliderScale(double min, double max, boolean log, double step) {
  public static final SliderScale ROUNDS = of(QubitSchema.INSTANCE.span(Parameter.N), 0.1);
  public static final SliderScale GAMMA = of(QubitSchema.INSTANCE.span(Parameter.GAMMA), 0.05);
  public static final SliderScale TANGENTS =
      of(QubitSchema.INSTANCE.span(Parameter.TANGENTS), 0.02);
  public static final SliderScale ERROR_RATE = of(QubitSchema.INSTANCE.span(Parameter.QBER), 0.001);
  public static final SliderScale SHARE = new SliderScale(0, 1, false, 0.01);

  /** Returns the position of a value. A value out of range gets the nearer end. */
  double position(double value) {
    double inside = Math.max(min, Math.min(max, value));
    return log ? Math.log10(inside) : inside;
  }

  /** Returns the value at a position, rounded to what a person would type. */
  public double value(double position) {
    BigDecimal rounded =
        log
            ? BigDecimal.valueOf(Math.pow(10, position)).round(new MathContext(3))
            : BigDecimal.valueOf(position).setScale(step >= 1 ? 0 : 4, RoundingMode.HALF_EVEN);
    return Math.max(min, Math.min(max, rounded.doubleValue()));
  }

  public static SliderScale of(Span span, double step) {
    return new SliderScale(span.min(), span.max(), span.log(), step);
  }
}
