package keyrate.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.curve.CurveError;
import keyrate.curve.OwnCurve;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Points;
import keyrate.support.Dimension;

/** Reads and writes single values, the same way for options, fields, CSV and JSON. */
public final class Values {
  private static final BigDecimal LARGEST_COUNT = BigDecimal.valueOf(Long.MAX_VALUE);
  private static final Pattern LIST_GAP = Pattern.compile("[;\\s]+");

  private Values() {}

  /** Reads one value as it was typed. */
  public static <T> T parse(Parameter<T> parameter, String typed) {
    return parse(parameter, typed, DecimalMark.UNKNOWN);
  }

  /** Reads text, or a number or list from JSON. */
  public static <T> T parse(Parameter<T> parameter, Object value, DecimalMark mark) {
    if (parameter.type().isEnum()) {
      return choice(
          parameter.key(), List.of(parameter.type().getEnumConstants()), value.toString());
    }
    if (parameter.type() == OwnCurve.class) {
      return parameter
          .type()
          .cast(value instanceof OwnCurve ? value : curve(value.toString(), parameter.key()));
    }
    if (parameter.type() == Points.class) {
      return parameter.type().cast(points(parameter, value));
    }
    Dimension dimension = Dimension.of(parameter.wording().unit());
    boolean count = parameter.type() == Long.class;
    return ReadNumber.in(dimension, value)
        .map(ReadNumber::number)
        .orElseGet(() -> ReadNumber.typed(value))
        .choose(parameter.key(), value.toString(), number -> allows(parameter, number), mark, count)
        .flatMap(number -> convert(number, parameter))
        .orElseThrow(() -> parameter.refuse(show(value) + hint(parameter, value)));
  }

  /** Reads the text of a curve. The name says where it is from, for messages. */
  public static OwnCurve curve(String text, String name) {
    try {
      return new OwnCurve(text);
    } catch (CurveError e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }

  /** Reads one of several names, in any letter case and with any spaces or hyphens. */
  public static <T> T choice(String name, List<T> choices, String typed) {
    String folded = UserText.fold(typed).replace("6state", "sixstate");
    for (T choice : choices) {
      if (UserText.fold(choice.toString()).equals(folded)) {
        return choice;
      }
    }
    String names = choices.stream().map(Object::toString).collect(Collectors.joining(", "));
    throw new BadInputException(name + " must be one of " + names + ", not " + show(typed));
  }

  /** An error rate of 2.5 can only have been meant in percent. */
  private static <T> String hint(Parameter<T> parameter, Object value) {

    boolean fits =
        !(value instanceof ReadNumber)
            && ReadNumber.typed(value + "%")
                .only()
                .flatMap(number -> convert(number, parameter))
                .isPresent();
    return parameter.isProbability() && fits
        ? ": for a percentage, write " + UserText.trim(value.toString()) + "%"
        : "";
  }

  /** Returns a number as a value of a parameter, if the parameter allows it. */
  private static <T> Optional<T> convert(BigDecimal number, Parameter<T> parameter) {
    Class<T> type = parameter.type();
    if (type == Double.class) {
      return Optional.of(type.cast(number.doubleValue())).filter(parameter::allows);
    }
    boolean whole =
        number.abs().compareTo(LARGEST_COUNT) <= 0
            && (number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0);
    return whole
        ? Optional.of(type.cast(number.longValue())).filter(parameter::allows)
        : Optional.empty();
  }

  private static Points points(Parameter<?> parameter, Object value) {
    List<?> items =
        value instanceof List<?> list
            ? list
            : LIST_GAP.splitAsStream(value.toString()).flatMap(Values::splitAtCommas).toList();
    DoublePredicate fits = q -> Math.abs(q) <= 1;
    Function<Object, Double> point =
        item ->
            number(parameter.key(), item, fits, parameter.allowed(), DecimalMark.UNKNOWN, false);
    return new Points(items.stream().map(point).toList());
  }

  /** In a cell, a comma is a decimal comma where it can be one, and otherwise separates. */
  private static Stream<String> splitAtCommas(String item) {
    boolean decimal = TypedNumber.of(item).comma() != null && !item.endsWith(",");
    return decimal ? Stream.of(item) : Stream.of(item.split(",", 0));
  }

  /** Reads a typed number that is not a parameter. {@code allowed} says the range in words. */
  public static double number(String name, String typed, DoublePredicate range, String allowed) {
    return number(name, typed, range, allowed, DecimalMark.UNKNOWN, false);
  }

  public static double number(
      String name,
      Object value,
      DoublePredicate range,
      String allowed,
      DecimalMark mark,
      boolean count) {
    Predicate<BigDecimal> fits =
        number -> Double.isFinite(number.doubleValue()) && range.test(number.doubleValue());
    return exact(name, value, fits, allowed, mark, count).doubleValue();
  }

  /** Reads a number with all its digits. {@code allowed} says the range in words. */
  public static BigDecimal exact(
      String name,
      Object value,
      Predicate<BigDecimal> range,
      String allowed,
      DecimalMark mark,
      boolean count) {
    return ReadNumber.typed(value)
        .choose(name, value.toString(), range, mark, count)
        .orElseThrow(() -> Refusals.ofValue(name, "must be " + allowed + ", not " + show(value)));
  }

  public static String show(Object value) {
    return UserText.quote(value.toString());
  }

  /** Returns a value as text that reads back equal. */
  public static String print(Object value) {
    if (value instanceof Points points) {
      return points.values().stream().map(Values::print).collect(Collectors.joining(" "));
    }
    if (!(value instanceof Double number)) {
      return value.toString();
    }
    String text = NumberOutput.toString(number, true);
    int exponent = text.indexOf('E');
    String digits = exponent < 0 ? text : text.substring(0, exponent);
    return (digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits)
        + (exponent < 0 ? "" : "e" + text.substring(exponent + 1));
  }

  /** Returns whether a parameter allows a number. */
  public static <T> boolean allows(Parameter<T> parameter, BigDecimal number) {
    return Number.class.isAssignableFrom(parameter.type())
        && convert(number, parameter).isPresent();
  }

  /**
   * Returns a value as an option gives it. A number such as 3.125 gets an exponent, or it could be
   * read as 3125.
   */
  public static String asOption(Object value) {
    String text = print(value);
    if (value instanceof Number && text.matches("[1-9]0{4,}")) {
      return text.charAt(0) + "e" + (text.length() - 1);
    }
    return value instanceof Points
        ? text.replace(' ', ',')
        : text.matches("[1-9]\\d{0,2}\\.\\d{3}") ? text + "e0" : text;
  }
}
