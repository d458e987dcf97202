package keyrate.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.explain.FixedCost;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.ReadNumber;
import keyrate.text.Spelling;
import keyrate.text.Strings;

/** Reads and writes the values of parameters, the same way for options, fields, CSV and JSON. */
public final class ParameterText {
  /** The other way to give Δα. */
  public static final String ALPHA = Names.ALPHA;

  private static final BigDecimal LARGEST_COUNT = BigDecimal.valueOf(Long.MAX_VALUE);
  private static final Pattern LIST_GAP = Pattern.compile("[;\\s]+");

  private ParameterText() {}

  /** Reads one value. */
  public static <T> T parse(Parameter<T> parameter, String typed) {
    return parse(parameter, typed, DecimalMark.UNKNOWN);
  }

  /**
   * Returns parameters with values changed by key, as options give them. A fixed {@code ec_bits} is
   * dropped if the change moves n, γ, T or ξ and gives none itself.
   */
  public static Parameters apply(Parameters base, Map<String, String> typed) {
    Map<String, Object> values = new HashMap<>(typed);
    values.computeIfPresent(
        Parameter.POINTS.key(),
        (key, list) -> List.of(list.toString().strip().split("\\s*[,;]\\s*|\\s+", -1)));
    return apply(base, values, DecimalMark.UNKNOWN);
  }

  /** Each value is text, or a number or list from JSON. */
  static Parameters apply(Parameters base, Map<String, ?> values, DecimalMark mark) {
    return FixedCost.change(base, before -> changed(before, values, mark));
  }

  private static Parameters changed(Parameters base, Map<String, ?> values, DecimalMark mark) {
    Parameters.Builder builder = base.toBuilder();
    for (Parameter<?> parameter : Parameter.all()) {
      Object value = values.get(parameter.key());
      // A result with one custom point reports one tangent, which is too few for other placements.
      boolean lonePoint =
          parameter == Parameter.TANGENTS
              && values.containsKey(Parameter.POINTS.key())
              && "1".equals(String.valueOf(value));
      if (value != null && !lonePoint) {
        set(builder, parameter, value, mark);
      }
    }
    Object alpha = values.get(ALPHA);
    if (alpha != null) {
      double delta = deltaOfAlpha(alpha, mark);
      Object given = values.get(Parameter.DELTA_ALPHA.key());
      if (given != null && Math.abs(parse(Parameter.DELTA_ALPHA, given, mark) - delta) > 1e-14) {
        throw new BadInputException(
            "alpha "
                + show(alpha)
                + " and delta_alpha "
                + show(given)
                + " disagree: give only one of them");
      }
      builder.set(
          Parameter.DELTA_ALPHA, given == null ? delta : parse(Parameter.DELTA_ALPHA, given, mark));
    }
    return builder.build();
  }

  private static <T> void set(
      Parameters.Builder builder, Parameter<T> parameter, Object value, DecimalMark mark) {
    builder.set(parameter, parse(parameter, value, mark));
  }

  /**
   * Reads one value from a file: text, or a number or list from JSON. It is for the product's own
   * use.
   */
  public static <T> T parse(Parameter<T> parameter, Object value, DecimalMark mark) {
    if (parameter.type().isEnum()) {
      return choice(
          parameter.key(), List.of(parameter.type().getEnumConstants()), value.toString());
    }
    if (parameter.type() == Points.class) {
      return parameter.type().cast(points(value));
    }
    Function<BigDecimal, Optional<T>> convert =
        number -> convert(number, parameter.type()).filter(parameter::allows);
    return spelling(value)
        .choose(
            parameter.key(),
            value.toString(),
            number -> convert.apply(number).isPresent(),
            mark,
            parameter.type() == Long.class)
        .flatMap(convert)
        .orElseThrow(() -> parameter.refuse(show(value) + hint(parameter, value)));
  }

  /** An error rate of 2.5 can only have been meant in percent. */
  private static <T> String hint(Parameter<T> parameter, Object value) {

    boolean fits =
        !(value instanceof ReadNumber)
            && spelling(value + "%")
                .only()
                .flatMap(number -> convert(number, parameter.type()))
                .filter(parameter::allows)
                .isPresent();
    return parameter.isProbability() && fits
        ? ": for a percentage, write " + Strings.trim(value.toString()) + "%"
        : "";
  }

  private static <T> Optional<T> convert(BigDecimal number, Class<T> type) {
    if (type == Double.class) {
      return Optional.of(type.cast(number.doubleValue()));
    }
    boolean whole =
        number.abs().compareTo(LARGEST_COUNT) <= 0
            && (number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0);
    return whole ? Optional.of(type.cast(number.longValue())) : Optional.empty();
  }

  /** Subtracts the 1 in decimal, so that no digit of Δα is lost. */
  private static double deltaOfAlpha(Object value, DecimalMark mark) {
    return spelling(value)
        .choose(
            ALPHA,
            value.toString(),
            alpha ->
                alpha.compareTo(BigDecimal.ONE) > 0
                    && alpha.compareTo(BigDecimal.TEN) < 0
                    && Parameter.DELTA_ALPHA.allows(alpha.subtract(BigDecimal.ONE).doubleValue()),
            mark,
            false)
        .orElseThrow(
            () ->
                new BadInputException(
                    "alpha must be a number from 1 + 1e-12 to below 2, not " + show(value)))
        .subtract(BigDecimal.ONE)
        .doubleValue();
  }

  private static Points points(Object value) {
    List<?> items =
        value instanceof List<?> list
            ? list
            : LIST_GAP
                .splitAsStream(value.toString())
                // In a cell, a comma is a decimal comma where it can be one, and otherwise
                // separates.
                .flatMap(
                    item ->
                        Spelling.of(item).comma() != null && !item.endsWith(",")
                            ? Stream.of(item)
                            : Stream.of(item.split(",", 0)))
                .toList();
    return new Points(
        items.stream()
            .map(
                item ->
                    spelling(item)
                        .choose(
                            "points",
                            item.toString(),
                            q -> q.abs().compareTo(BigDecimal.ONE) <= 0,
                            DecimalMark.UNKNOWN,
                            false)
                        .orElseThrow(() -> Parameter.POINTS.refuse(show(item)))
                        .doubleValue())
            .toList());
  }

  /** Reads one of several names, in any letter case and with any spaces or hyphens. */
  public static <T> T choice(String name, List<T> choices, String typed) {
    String folded = Strings.fold(typed).replace("6state", "sixstate");
    for (T choice : choices) {
      if (Strings.fold(choice.toString()).equals(folded)) {
        return choice;
      }
    }
    throw new BadInputException(
        name
            + " must be one of "
            + choices.stream().map(Object::toString).collect(Collectors.joining(", "))
            + ", not "
            + Strings.quote(typed));
  }

  /** Reads a number that is not a parameter. {@code allowed} says the range in words. */
  public static double number(String name, String typed, DoublePredicate range, String allowed) {
    return number(name, typed, range, allowed, DecimalMark.UNKNOWN, false);
  }

  static double number(
      String name,
      Object value,
      DoublePredicate range,
      String allowed,
      DecimalMark mark,
      boolean count) {
    return spelling(value)
        .choose(
            name,
            value.toString(),
            number -> Double.isFinite(number.doubleValue()) && range.test(number.doubleValue()),
            mark,
            count)
        .orElseThrow(
            () -> new BadInputException(name + " must be " + allowed + ", not " + show(value)))
        .doubleValue();
  }

  private static Spelling spelling(Object value) {
    return ReadNumber.spelling(value);
  }

  private static String show(Object value) {
    return Strings.quote(value.toString());
  }

  /** Returns a value as text that reads back equal. */
  public static String print(Object value) {
    if (value instanceof Points points) {
      return points.values().stream().map(ParameterText::print).collect(Collectors.joining(" "));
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
}
