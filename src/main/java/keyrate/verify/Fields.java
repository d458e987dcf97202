package keyrate.verify;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Takes numbers from a certificate, each checked to be in range. A decimal in the file stands for
 * the double nearest to it.
 */
final class Fields {
  private Fields() {}

  static double number(@Nullable Object value, String name, double min, double below) {
    double number = value instanceof BigDecimal decimal ? decimal.doubleValue() : Double.NaN;
    if (!(number >= min && number < below)) {
      throw new RejectedException(
          name
              + (value instanceof BigDecimal
                  ? " is out of range: " + number
                  : " is missing or not a number"));
    }
    return number;
  }

  static double whole(@Nullable Object value, String name, double min, double max) {
    double number = number(value, name, min, max + 1);
    if (number != Math.rint(number)) {
      throw new RejectedException(name + " is not a whole number: " + number);
    }
    return number;
  }
}
