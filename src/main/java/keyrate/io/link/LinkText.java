package keyrate.io.link;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.explain.Grounds;
import keyrate.explain.MeaningColumns;
import keyrate.explain.Words;
import keyrate.io.ParameterText;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.LinkResult;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.ReadNumber;
import keyrate.text.Spelling;
import keyrate.text.Units;
import org.jspecify.annotations.Nullable;

/** Reads and writes a link's values by key, the same way for options, CSV and JSON. */
public final class LinkText {
  public static final List<String> KEYS = LinkParameters.ALL.stream().map(Parameter::key).toList();

  /** The columns of a result, after its parameters. */
  private static final List<String> RESULTS =
      List.of(
          "rate",
          "key_length",
          "certified",
          "bits_per_second",
          "qber",
          "standard_rate",
          "converged",
          MeaningColumns.ADVICE,
          MeaningColumns.RESTS_ON);

  private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.]) ?([a-zA-Z/]{1,5})");

  private LinkText() {}

  /** Returns a link with values changed by key. Each is text, or a number from JSON. */
  public static Link apply(Link base, Map<String, ?> values, DecimalMark mark) {
    return base.with(parse(values, mark));
  }

  /** Reads values by key. Each is checked against its range, but not against the others. */
  static Map<Parameter<?>, Object> parse(Map<String, ?> values, DecimalMark mark) {
    Map<Parameter<?>, Object> changes = new LinkedHashMap<>();
    for (Parameter<?> parameter : LinkParameters.ALL) {
      Object value = values.get(parameter.key());
      if (value != null) {
        changes.put(parameter, ParameterText.parse(parameter, withoutUnit(parameter, value), mark));
      }
    }
    return changes;
  }

  /** Reads "50 km" and "1GHz". */
  private static Object withoutUnit(Parameter<?> parameter, Object value) {
    Matcher split = WITH_UNIT.matcher(value.toString().strip());
    return !Units.isPhysical(parameter.wording().unit()) || !split.matches()
        ? value
        : Names.exponent(parameter.key(), split.group(2)).stream()
            .<Object>mapToObj(
                exponent ->
                    new ReadNumber(value.toString(), Spelling.of(split.group(1)).scaled(exponent)))
            .findFirst()
            .orElse(value);
  }

  /** Returns a JSON object's values by key, and hands on the names that are no key of a link. */
  public static Map<String, Object> keyed(Map<?, ?> json, Consumer<String> unknown) {
    Map<String, Object> values = new HashMap<>();
    json.forEach(
        (name, value) ->
            Names.keyOf(name.toString())
                .filter(KEYS::contains)
                .ifPresentOrElse(
                    key -> {
                      if (values.put(key, value) != null) {
                        throw new BadInputException(key + " is given twice");
                      }
                    },
                    () -> unknown.accept(name.toString())));
    return values;
  }

  /** Returns the values that a link has. */
  public static Map<String, Object> given(Link link) {
    Map<String, Object> values = new LinkedHashMap<>();
    LinkParameters.ALL.forEach(
        one -> link.find(one).ifPresent(value -> values.put(one.key(), value)));
    return values;
  }

  /** Returns every parameter as used, with null for those that the source has no use for. */
  public static Map<String, @Nullable Object> fields(Link link) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    LinkParameters.ALL.forEach(
        one -> fields.put(one.key(), link.uses(one) ? link.find(one).orElse(null) : null));
    return fields;
  }

  public static List<String> columns() {
    return Stream.concat(KEYS.stream(), RESULTS.stream()).toList();
  }

  /** Returns a result by its {@link #columns()}. */
  public static Map<String, @Nullable Object> fields(LinkResult result, Optional<String> advice) {
    Map<String, @Nullable Object> fields = fields(result.link());
    OptionalDouble standard = result.standardRate();
    fields.put("rate", result.rate());
    fields.put("key_length", result.keyLength());
    fields.put("certified", true);
    fields.put("bits_per_second", result.bitsPerSecond());
    fields.put("qber", result.errorRate());
    fields.put("standard_rate", standard.isPresent() ? standard.getAsDouble() : null);
    fields.put("converged", result.converged());
    fields.put(MeaningColumns.ADVICE, advice.map(Words::ascii).orElse(null));
    fields.put(MeaningColumns.RESTS_ON, Grounds.ADDITIONS);
    return fields;
  }
}
