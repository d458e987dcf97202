package keyrate.support;

import java.math.BigDecimal;

/**
 * The allowed values of a number.
 *
 * @param closed whether {@code high} itself is allowed
 * @param highInWords what to call {@code high}, if not by its digits
 */
public record Range(double low, double high, boolean closed, String highInWords) {
  public static Range to(double low, double high) {
    return new Range(low, high, true, "");
  }

  public static Range below(double low, double high) {
    return new Range(low, high, false, "");
  }

  public double most() {
    return closed ? high : Math.nextDown(high);
  }

  public boolean holds(double value) {
    return value >= low && value <= most();
  }

  private static String written(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(decimal.scale()) < 5
        ? decimal.toPlainString()
        : decimal.unscaledValue() + "e" + -decimal.scale();
  }

  @Override
  public String toString() {
    return written(low)
        + (closed ? " to " : " to below ")
        + (highInWords.isEmpty() ? written(high) : highInWords);
  }
}
