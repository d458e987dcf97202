package keyrate.subject.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Wording;
import keyrate.subject.Sweep;
import keyrate.support.Dimension;
import keyrate.support.Span;
import keyrate.text.DecimalMark;
import keyrate.text.Prose;
import keyrate.text.ReadNumber;
import keyrate.text.Schema;
import keyrate.text.UserText;
import keyrate.text.Values;

/**
 * A parameter and the values that a sweep gives it.
 *
 * @param key its name, which may be another way to give the parameter, as alpha is
 * @param unit a laboratory's unit in which the values are, such as Hz for dark counts, or empty
 * @param values numbers, or the parameter's choices
 */
public record Varied(
    String key, Parameter<?> parameter, String unit, List<Object> values, boolean log) {
  private static final int MOST_CURVES = 8;

  /**
   * The one other way to give a parameter is α for Δα. Its limits and its slider count from this.
   */
  private static final double ORDER_ORIGIN = 1;

  private static final String TO = "..";

  /** A range's points are rounded to this, so that a power of ten comes out as one. */
  private static final MathContext TIDY = new MathContext(13);

  /** Returns the name in {@code name=values}. */
  public static String nameIn(String typed) {
    return typed.split("=", 2)[0].strip();
  }

  /** Returns the values in {@code name=values}. */
  public static String valuesIn(String typed) {
    return typed.contains("=") ? typed.split("=", 2)[1].strip() : "";
  }

  public static boolean isRange(String typed) {
    return typed.contains(TO) || typed.contains("…");
  }

  public static boolean isNumber(Parameter<?> parameter) {
    return Number.class.isAssignableFrom(parameter.type());
  }

  /** Returns the keys of a schema that a sweep can vary. */
  public static List<String> keysOf(Schema<?> schema) {
    return schema.keysOfTables().stream()
        .filter(key -> isNumber(schema.parameter(key)) || schema.parameter(key).type().isEnum())
        .toList();
  }

  /** Reads a sweep's x. Its values come out in rising order. */
  public static <V> Varied x(Schema<V> schema, V base, String typed, int steps) {
    String key = key(schema, "x", typed, schema.length() + "=1e3..1e9");
    if (!isNumber(schema.parameter(key))) {
      throw new BadInputException(
          "x must be a number, and "
              + key
              + " is a choice: draw a curve for each of its values instead");
    }
    String text = valuesIn(typed).replace("…", TO);
    Varied all =
        isRange(text)
            ? range(schema, base, key, text, steps)
            : list(schema, base, key, text, Sweep.MOST_POINTS);
    List<Object> sorted =
        all.values.stream().distinct().sorted(Comparator.comparingDouble(Varied::number)).toList();
    return all.with(
        sorted,
        schema.span(all.parameter).log()
            && number(sorted.get(0)) > 0
            && key.equals(all.parameter.key()));
  }

  /** Reads the parameter that has a curve for each value. */
  public static <V> Varied each(Schema<V> schema, V base, String typed) {
    String key = key(schema, "each", typed, schema.length() + "=1e6,1e9");
    if (isRange(typed)) {
      throw new BadInputException(
          "each takes a list with commas, not the range " + UserText.quote(valuesIn(typed)));
    }
    Varied all = list(schema, base, key, valuesIn(typed), MOST_CURVES);
    if (all.values.stream().distinct().count() < all.values.size()) {
      throw new BadInputException("each has the same " + key + " twice");
    }
    return all;
  }

  private static String key(Schema<?> schema, String what, String typed, String example) {
    if (valuesIn(typed).isEmpty()) {
      throw new BadInputException(
          what
              + " must be a parameter and its values, as in "
              + example
              + ", not "
              + UserText.quote(typed));
    }
    Optional<String> key = schema.names().keyOf(nameIn(typed));
    if (key.isPresent()
        && !schema.keysOfTables().contains(key.get())
        && isNumber(schema.parameter(key.get()))) {
      throw new BadInputException(
          key.get() + " has no effect on the result, so it cannot be swept");
    }
    return Values.choice(what, keysOf(schema), key.orElse(nameIn(typed)));
  }

  private static <V> Varied list(Schema<V> schema, V base, String key, String text, int most) {
    List<String> items = List.of(text.split("[,;]", -1));
    if (items.size() > most) {
      throw new BadInputException(
          key + " may have at most " + most + " values here, not " + items.size());
    }
    return read(schema, base, key, items);
  }

  private static <V> Varied read(Schema<V> schema, V base, String key, List<String> items) {
    Parameter<?> parameter = schema.parameter(key);
    Optional<Dimension> unit =
        schema.names().field(key).convertible().stream()
            .filter(one -> items.stream().anyMatch(item -> ReadNumber.in(one, item).isPresent()))
            .findFirst();
    List<Object> values = new ArrayList<>();
    for (String item : items.stream().map(String::strip).toList()) {
      if (unit.isPresent() && ReadNumber.in(unit.get(), item).isEmpty()) {
        throw new BadInputException(
            "every value of %s needs the unit %s if one has it, and %s has not"
                .formatted(key, unit.get().unit(), UserText.quote(item)));
      }
      Object checked =
          Objects.requireNonNull(
              schema.parse(base, Map.of(key, item), DecimalMark.UNKNOWN).get(parameter));
      DoublePredicate fits =
          number ->
              unit.isPresent()
                  || Values.allows(parameter, BigDecimal.valueOf(less(number, ORDER_ORIGIN)));
      Object typed = unit.<Object>flatMap(one -> ReadNumber.in(one, item)).orElse(item);
      values.add(
          unit.isEmpty() && key.equals(parameter.key())
              ? checked
              : Values.number(key, typed, fits, "a number", DecimalMark.UNKNOWN, false));
    }
    return new Varied(key, parameter, unit.map(Dimension::unit).orElse(""), values, false);
  }

  private static <V> Varied range(Schema<V> schema, V base, String key, String text, int steps) {
    List<String> typed = List.of(text.split(Pattern.quote(TO), -1));
    if (typed.size() != 2 || text.contains("...")) {
      throw new BadInputException(
          "a range must be two numbers with two dots between them, not " + UserText.quote(text));
    }
    Varied ends = read(schema, base, key, typed);
    double from = number(ends.values.get(0));
    double to = number(ends.values.get(1));
    if (from >= to) {
      throw new BadInputException(
          "the range of %s %s: it must go from the smaller value to the larger"
              .formatted(key, from == to ? "has one value only" : "is backwards"));
    }

    double origin = key.equals(ends.parameter.key()) ? 0 : ORDER_ORIGIN;
    Span span =
        new Span(
            less(from, origin),
            less(to, origin),
            schema.span(ends.parameter).log() && from > origin);
    List<Object> values = new ArrayList<>(ends.values);
    for (int i = 1; i < steps - 1; i++) {
      double value =
          BigDecimal.valueOf(span.at(i / (steps - 1.0)))
              .round(TIDY)
              .add(BigDecimal.valueOf(origin))
              .doubleValue();
      double inside = Math.max(from, Math.min(to, value));
      values.add(
          ends.parameter.type() == Long.class ? (Object) Math.round(inside) : (Object) inside);
    }
    return ends.with(values, false);
  }

  /** Subtracts in decimal, so that no digit is lost. */
  private static double less(double value, double origin) {
    return BigDecimal.valueOf(value).subtract(BigDecimal.valueOf(origin)).doubleValue();
  }

  private Varied with(List<Object> others, boolean logarithmic) {
    return new Varied(key, parameter, unit, others, logarithmic);
  }

  static double number(Object value) {
    return ((Number) value).doubleValue();
  }

  /** Returns one of its values as a message shows it. */
  String typed(Object value) {
    return Values.print(value) + unit;
  }

  /** Returns one of its values as an option would give it. */
  public String asOption(Object value) {
    return Values.asOption(value) + unit;
  }

  /** Returns whether its values are the parameter's own, and not another way to give them. */
  boolean isPlain() {
    return unit.isEmpty() && key.equals(parameter.key());
  }

  /** Returns its name in words, with its symbol. */
  String title() {
    return title(key, parameter);
  }

  public static String title(String key, Parameter<?> parameter) {
    return key.equals(parameter.key()) ? name(parameter) : Prose.sentence(key);
  }

  String label() {
    String shown = unit.isEmpty() ? unit(parameter) : unit;
    return shown.isEmpty() ? title() : title() + " (" + shown + ")";
  }

  public static String name(Parameter<?> parameter) {
    Wording words = parameter.wording();
    // A name that ends in a formula needs no symbol after it.
    return words.name().matches(".*\\d")
        ? words.name()
        : (words.name() + " " + words.symbol()).strip();
  }

  static String unit(Parameter<?> parameter) {
    return Dimension.of(parameter.wording().unit()).isPhysical() ? parameter.wording().unit() : "";
  }

  /** Returns a name as it stands inside a sentence. People's names keep their capitals. */
  public static String inSentence(String name) {
    return name.matches("(Rényi|\\w+’s) .*")
        ? name
        : name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
  }
}
