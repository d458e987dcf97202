package keyrate.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import keyrate.text.Prose;

/** Numbers as people read them, the same in every locale. */
public final class Numerals {
  private static final String PLAIN = "-0123456789";
  private static final String RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Numerals() {}

  /** Returns a number to so many significant digits, rounded down: the form for every rate. */
  public static String down(double value, int digits) {
    return Double.isFinite(value)
        ? show(new BigDecimal(value).round(new MathContext(digits, RoundingMode.FLOOR)))
        : "–";
  }

  /** Returns a number to at most so many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? show(BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros())
        : "–";
  }

  /** Returns a whole number with its digits grouped, such as 49,520. */
  public static String count(long value) {
    return Prose.count(value);
  }

  /** Returns a count with its noun, such as "1 tangent" or "12 tangents". */
  public static String count(long value, String noun) {
    return Prose.count(value, noun);
  }

  public static String percent(double share) {
    return rounded(100 * share, 3) + "%";
  }

  /** Returns a number with so many decimals. */
  public static String fixed(double value, int places) {
    return BigDecimal.valueOf(value)
        .setScale(places, RoundingMode.HALF_EVEN)
        .toPlainString()
        .replace('-', '−');
  }

  public static String powerOfTen(int exponent) {
    StringBuilder text = new StringBuilder("10");
    Integer.toString(exponent).chars().forEach(c -> text.append(RAISED.charAt(PLAIN.indexOf(c))));
    return text.toString();
  }

  private static String show(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    if (value.signum() == 0 || (exponent >= -4 && exponent < 4)) {
      return value.toPlainString().replace('-', '−');
    }
    String mantissa = value.scaleByPowerOfTen(-exponent).toPlainString().replace('-', '−');
    return (mantissa.equals("1") ? "" : mantissa + "×") + powerOfTen(exponent);
  }
}
