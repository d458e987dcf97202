package keyrate.ui.controls;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The range of a slider, and how its position maps to a value.
 *
 * @param step how far an arrow key moves it, in positions
 */
public record SliderScale(double min, double max, boolean log, double step) {
  public static final SliderScale ROUNDS = new SliderScale(1e2, 1e15, true, 0.1);
  public static final SliderScale GAMMA = new SliderScale(1e-5, 0.99, true, 0.05);
  public static final SliderScale DELTA_ALPHA = new SliderScale(1e-10, 0.99, true, 0.05);
  public static final SliderScale TANGENTS = new SliderScale(2, 1000, true, 0.02);
  public static final SliderScale ERROR_RATE = new SliderScale(0, 0.15, false, 0.001);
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
}
