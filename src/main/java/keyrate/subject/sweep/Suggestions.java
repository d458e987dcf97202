package keyrate.subject.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.rate.Parameter;
import keyrate.support.Span;
import keyrate.text.Schema;
import keyrate.text.Values;

/** Values to start from, for a parameter that has just been picked. */
public final class Suggestions {
  private Suggestions() {}

  /** Returns a sweep's x over the usual range of a parameter. */
  public static <V> String range(Schema<V> schema, String key, V values) {
    Span span = schema.span(schema.parameter(key), values);
    return key + "=" + Values.asOption(span.min()) + ".." + Values.asOption(span.max());
  }

  /**
   * Returns a sweep's list for a parameter: every choice that goes with some values, or three round
   * numbers.
   */
  public static <V> String list(Schema<V> schema, String key, V values) {
    Parameter<?> parameter = schema.parameter(key);
    Stream<String> items =
        Varied.isNumber(parameter)
            ? IntStream.rangeClosed(1, 3)
                .mapToObj(i -> Values.asOption(round(schema.span(parameter, values), i, parameter)))
            : schema.choices(parameter, values).stream()
                .map(Object::toString)
                .filter(one -> schema.tryToRead(values, Map.of(key, one)).isPresent());
    return key + "=" + items.distinct().collect(Collectors.joining(","));
  }

  /** On a linear scale the key is mostly gone by the middle, so the numbers come from before it. */
  private static double round(Span span, int place, Parameter<?> parameter) {
    double value = span.at(place / (span.log() ? 4.0 : 8.0));
    if (span.log() && span.max() >= 1e4 * span.min()) {
      return Double.parseDouble("1e" + Math.round(Math.log10(value) - 0.01));
    }
    double rounded =
        BigDecimal.valueOf(value)
            .round(new MathContext(span.log() ? 1 : span.min() > span.max() / 2 ? 3 : 2))
            .doubleValue();
    return parameter.type() == Long.class ? Math.rint(rounded) : rounded;
  }
}
