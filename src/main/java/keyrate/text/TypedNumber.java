package keyrate.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A number as someone typed it, read once with a decimal point and once with a decimal comma.
 *
 * @param point its value if "." marks decimals and "," groups digits, unless it cannot be read so
 * @param comma the other way round
 */
public record TypedNumber(@Nullable BigDecimal point, @Nullable BigDecimal comma) {
  private static final int LONGEST = 400;
  private static final TypedNumber NONE = new TypedNumber(null, null);
  private static final String RAISED = "⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");
  private static final Pattern EXPONENT = // Mathematica writes 5.2*^-1, and Fortran 5.2D-01.
      Pattern.compile("(.*?) ?(?:[eE]|\\*\\^|[dD](?=[+-]))([+-]?\\d{1,4})");
  private static final Pattern POWER =
      Pattern.compile(
          "(?:(.*?) ?[x×*·⋅] ?)?(10|2) ?(?:\\^|\\*\\*) ?[({]?([+-]?\\d{1,3}(?:[.,]\\d+)?)[)}]?");
  private static final Pattern NO_DIGIT = Pattern.compile("\\D");
  private static final Pattern WITH_POINT = mantissa("\\.", ",");
  private static final Pattern WITH_COMMA = mantissa(",", "\\.");

  private static Pattern mantissa(String decimal, String group) {
    return Pattern.compile(
        ("(?=.*\\d)(\\d*|[1-9]\\d{0,2}([%s"
                + " '_])\\d{3}(?:\\2\\d{3})*|[1-9]\\d?(?:%s\\d\\d)+%s\\d{3})(?:%s(\\d*|(?:\\d{3}"
                + " )+\\d{1,3}))?")
            .formatted(group, group, group, decimal));
  }

  static TypedNumber of(BigDecimal exact) {
    return new TypedNumber(exact, exact);
  }

  public static TypedNumber of(String typed) {
    if (typed.length() > LONGEST) {
      return NONE;
    }
    if (PLAIN.matcher(typed).matches() && typed.indexOf('.') != typed.length() - 4) {
      BigDecimal value = new BigDecimal(typed);
      return new TypedNumber(value, typed.contains(".") ? null : value);
    }
    if (typed.chars().allMatch(c -> c == '.' || (c >= '0' && c <= '9'))) {
      // An α such as 1.002 can fill a table, and needs no search for signs or powers.
      return read(typed, BigDecimal.ONE, true);
    }
    String text = tidy(typed);
    BigDecimal factor = BigDecimal.ONE;
    if (text.endsWith("%")) {
      factor = factor.movePointLeft(2);
      text = text.substring(0, text.length() - 1).strip();
    }
    if (text.startsWith("-") || text.startsWith("+")) {
      factor = text.startsWith("-") ? factor.negate() : factor;
      text = text.substring(1);
    }
    Matcher exponent = EXPONENT.matcher(text);
    if (exponent.matches()) {
      int shift = Integer.parseInt(exponent.group(2));
      return read(exponent.group(1), factor.scaleByPowerOfTen(shift), false);
    }
    Matcher power = POWER.matcher(text);
    if (power.matches()) {
      int base = Integer.parseInt(power.group(2));
      BigDecimal value = power(base, Double.parseDouble(power.group(3).replace(',', '.')));
      return read(Objects.requireNonNullElse(power.group(1), "1"), factor.multiply(value), false);
    }
    return read(text, factor, true);
  }

  private static BigDecimal power(int base, double exponent) {
    int whole = (int) Math.floor(exponent);
    return BigDecimal.valueOf(base)
        .pow(whole, MathContext.DECIMAL128)
        .multiply(BigDecimal.valueOf(Math.pow(base, exponent - whole)));
  }

  private static TypedNumber read(String digits, BigDecimal factor, boolean mayGroup) {
    BigDecimal point = read(WITH_POINT.matcher(digits), factor);
    BigDecimal comma = read(WITH_COMMA.matcher(digits), factor);
    if (!mayGroup && point != null && comma != null) {
      // Nobody groups digits before an exponent, so 1.000e6 has one reading.
      return new TypedNumber(
          digits.contains(",") ? null : point, digits.contains(".") ? null : comma);
    }
    return new TypedNumber(point, comma);
  }

  private static @Nullable BigDecimal read(Matcher parts, BigDecimal factor) {
    if (!parts.matches()) {
      return null;
    }
    String fraction = Objects.requireNonNullElse(parts.group(3), "").replace(" ", "");
    String whole = NO_DIGIT.matcher(parts.group(1)).replaceAll("");
    return new BigDecimal("0" + whole + "." + fraction).multiply(factor);
  }

  private static String tidy(String typed) {
    StringBuilder text = new StringBuilder();
    boolean raised = false;
    for (char c : UserText.trim(typed).toCharArray()) {
      int index = RAISED.indexOf(c);
      text.append(index >= 0 && !raised ? "^" : "");
      raised = index >= 0;
      text.append(
          raised
              ? "+-0123456789".charAt(index)
              : Character.isSpaceChar(c) ? ' ' : c == '−' || c == '–' ? '-' : c == '’' ? '\'' : c);
    }
    return text.toString();
  }

  /** Returns whether the text is a number, with either decimal mark. */
  public static boolean isNumber(String typed) {
    TypedNumber number = of(typed);
    return number.point != null || number.comma != null;
  }

  /** Returns the values that it can have, the one with a decimal point first. */
  public Stream<BigDecimal> readings() {
    return Stream.of(point, comma).filter(Objects::nonNull);
  }

  /** Returns this number times a power of ten. */
  public TypedNumber scaled(int exponent) {
    return new TypedNumber(
        point == null ? null : point.scaleByPowerOfTen(exponent),
        comma == null ? null : comma.scaleByPowerOfTen(exponent));
  }

  /** Returns only the reading with this decimal mark, if it has two. */
  public TypedNumber settled(DecimalMark mark) {
    return point == null || comma == null
        ? this
        : new TypedNumber(
            mark == DecimalMark.COMMA ? null : point, mark == DecimalMark.POINT ? null : comma);
  }

  /** Returns its value, if it has one and only one. */
  public Optional<BigDecimal> only() {
    return point != null && comma != null && point.compareTo(comma) != 0
        ? Optional.empty()
        : Optional.ofNullable(point != null ? point : comma);
  }

  /** Returns the decimal mark that this number must have, or UNKNOWN if it could have either. */
  public DecimalMark evidence() {
    return (point == null) == (comma == null)
        ? DecimalMark.UNKNOWN
        : point != null ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** Returns the same, once the readings that are not allowed are ruled out. */
  public DecimalMark evidence(Predicate<BigDecimal> allowed) {
    return new TypedNumber(
            point != null && allowed.test(point) ? point : null,
            comma != null && allowed.test(comma) ? comma : null)
        .evidence();
  }

  /**
   * Returns the one allowed reading, or none.
   *
   * @param count whether this is a count. Then 100,000 is grouped, as we print it ourselves, unless
   *     the file has decimal commas. A file may show that 100.000 is grouped, but never that it is
   *     100: nobody writes a count with three decimals on purpose
   * @throws BadInputException if two readings are allowed and the file does not settle it
   */
  Optional<BigDecimal> choose(
      String name, String typed, Predicate<BigDecimal> allowed, DecimalMark mark, boolean count) {
    if (point == null || !allowed.test(point)) {
      return Optional.ofNullable(comma).filter(allowed);
    }
    if (comma == null || comma.compareTo(point) == 0 || !allowed.test(comma)) {
      return Optional.of(point);
    }
    BigDecimal marked =
        mark == DecimalMark.POINT ? point : mark == DecimalMark.COMMA ? comma : null;
    if (count && mark == DecimalMark.UNKNOWN && point.compareTo(comma) > 0) {
      return Optional.of(point);
    }
    if (marked != null && (!count || marked.compareTo(point.max(comma)) == 0)) {
      return Optional.of(marked);
    }
    throw new BadInputException(
        "%s %s could mean %s or %s: write one value, without digit grouping or needless decimals"
            .formatted(
                name,
                UserText.quote(typed),
                point.min(comma).stripTrailingZeros().toPlainString(),
                point.max(comma).stripTrailingZeros().toPlainString()));
  }
}
