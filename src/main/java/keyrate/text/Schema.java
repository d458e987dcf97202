package keyrate.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.support.Span;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of one subject, and the one way to read their values from options, tables and
 * files.
 *
 * @param <V> a valid, immutable choice of those values
 */
public abstract class Schema<V> {
  private final List<Parameter<?>> parameters;
  private final Map<String, Parameter<?>> byKey = new HashMap<>();
  private final V defaults;
  private final Names names;
  private final Map<Parameter<?>, Span> spans;

  protected Schema(
      List<Parameter<?>> parameters,
      V defaults,
      List<Names.Field> fields,
      Map<Parameter<?>, Span> spans) {
    this.spans = spans;
    this.parameters = parameters;
    parameters.forEach(one -> byKey.put(one.key(), one));
    this.defaults = defaults;
    this.names = new Names(fields);
  }

  public List<Parameter<?>> parameters() {
    return parameters;
  }

  public V defaults() {
    return defaults;
  }

  public Names names() {
    return names;
  }

  /** Returns every key that gives a value. */
  public List<String> keys() {
    return names.fields().stream().map(Names.Field::key).toList();
  }

  /** Returns the keys that a table can have columns for. */
  public List<String> keysOfTables() {
    return keys().stream().filter(key -> ofResult().contains(parameter(key))).toList();
  }

  /** Returns whether a value under some key can set a parameter. */
  public boolean sets(String key, Parameter<?> parameter) {
    return parameter(key) == parameter;
  }

  /** Returns the parameter that a key gives. */
  public Parameter<?> parameter(String key) {
    return Objects.requireNonNull(byKey.get(key), key);
  }

  /**
   * Returns the values of a number that are usually explored. Unless the subject says otherwise,
   * that is all of them.
   */
  public Span span(Parameter<?> number) {
    double most =
        new BigDecimal(Values.print(number.most()))
            .round(new MathContext(3, RoundingMode.FLOOR))
            .doubleValue();
    return spans.getOrDefault(
        number, new Span(number.least(), most, number.least() > 0 && most >= 1e3 * number.least()));
  }

  /** Returns the values of a number that are usually explored beside some others. */
  public Span span(Parameter<?> number, V values) {
    return span(number);
  }

  /** Returns the choices that a parameter has beside some values. */
  public List<?> choices(Parameter<?> parameter, V values) {
    return List.of(parameter.type().getEnumConstants());
  }

  /** Returns the parameters that a result depends on. */
  public List<Parameter<?>> ofResult() {
    return parameters;
  }

  /** Returns the parameter that says how long a run is. */
  public abstract Parameter<Long> length();

  /** Returns the parameters that are at their best unless they are given. */
  public abstract List<Parameter<Double>> searched();

  public abstract <T> Optional<T> find(V values, Parameter<T> parameter);

  /** Makes changes that may be valid only together. */
  public abstract V with(V base, Map<Parameter<?>, Object> changes);

  /** Returns each parameter that has no effect on the result of some values, with the reason. */
  public abstract Map<Parameter<?>, String> unused(V values);

  /**
   * Returns the parameters that are known to be unused before the typed values are read, each with
   * the reason. What is typed for them need not be valid.
   */
  public Map<Parameter<?>, String> unread(V base, Map<String, ?> typed) {
    return Map.of();
  }

  /** Returns what to tell the user, if a change has lost a value that it did not set. */
  public Optional<String> lost(V before, V after) {
    return Optional.empty();
  }

  /**
   * Returns a sentence on each thing that some values assume, and that the user may not mean.
   *
   * @param typed the keys under which they have just been given
   */
  public List<String> caveats(V values, Set<String> typed) {
    return List.of();
  }

  /**
   * Returns whether a table's titles show that a key's column is one of our own results, which is
   * not read.
   */
  public boolean isResult(String key, List<String> titles) {
    return false;
  }

  /** Returns the oldest file format that can hold some values in full. */
  public int format(V values) {
    return 1;
  }

  protected List<AmbiguousWord> ambiguousWords() {
    return List.of();
  }

  /** Returns any ambiguous word in the title of a column. */
  public Optional<AmbiguousWord> ambiguityIn(String title) {
    return ambiguousWords().stream().filter(word -> word.fits(title)).findFirst();
  }

  /**
   * A column of a related quantity, which is read in place of a parameter that is not given.
   *
   * @param why the rest of a sentence that starts with the column's title
   */
  public record StandIn(Names.Field field, String why) {}

  public List<StandIn> standIns() {
    return List.of();
  }

  /** Reads values by key. Each is checked against its range, but not against the others. */
  public Map<Parameter<?>, Object> parse(Map<String, ?> typed, DecimalMark mark) {
    Map<Parameter<?>, Object> changes = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      Object value = typed.get(parameter.key());
      if (value != null) {
        changes.put(parameter, Values.parse(parameter, value, mark));
      }
    }
    return changes;
  }

  /** Reads values by key, where their ranges may depend on the values that they are to change. */
  public Map<Parameter<?>, Object> parse(V base, Map<String, ?> typed, DecimalMark mark) {
    return parse(typed, mark);
  }

  /** Returns values with changes by key. Each is text, or a number or list from JSON. */
  public V read(V base, Map<String, ?> typed, DecimalMark mark) {
    return with(base, parse(base, typed, mark));
  }

  /** Returns values with changes as options give them. */
  public V readTyped(V base, Map<String, ?> typed) {
    return read(base, typed, DecimalMark.UNKNOWN);
  }

  /** Returns the same as {@link #readTyped}, or nothing if the changes would be refused. */
  public Optional<V> tryToRead(V base, Map<String, ?> typed) {
    try {
      return Optional.of(readTyped(base, typed));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** Says how each value is read that its writer may have meant as a list. */
  public List<String> readings(Map<String, ?> typed) {
    List<String> notices = new ArrayList<>();
    for (String key : keys()) {
      if (typed.get(key) instanceof String text
          && Number.class.isAssignableFrom(parameter(key).type())) {
        ListLike.notice(key, text, value -> parse(Map.of(key, value), DecimalMark.UNKNOWN))
            .ifPresent(notices::add);
      }
    }
    return notices;
  }

  /** Returns values with changes such as {@code "n=1e6 qber=2.5%"}. */
  public V readPairs(V base, String pairs) {
    return readTyped(base, pairs(pairs));
  }

  private static String[] split(String pairs) {
    return pairs.isBlank() ? new String[0] : pairs.strip().split("\\s+(?=[^\\s=]+\\s*=)", -1);
  }

  /** Returns the names in such changes, as they are written. */
  public static List<String> namesIn(String pairs) {
    return Stream.of(split(pairs)).map(pair -> pair.split("=", 2)[0]).toList();
  }

  /** Returns such changes by key. */
  public Map<String, String> pairs(String pairs) {
    return pairs(pairs, names, length() + "=1e6");
  }

  /** Does the same for any names. The example is for the message on a pair that cannot be read. */
  public static Map<String, String> pairs(String pairs, Names names, String example) {
    Map<String, String> typed = new HashMap<>();
    for (String pair : split(pairs)) {
      String[] parts = pair.split("=", 2);
      Optional<String> key = names.keyOf(parts[0]).filter(any -> parts.length == 2);
      if (key.isEmpty()) {
        String why = " must be a parameter and its value, as in " + example;
        throw new BadInputException(UserText.quote(pair) + why);
      }
      if (typed.put(key.get(), parts[1]) != null) {
        throw new BadInputException(key.get() + " is given twice");
      }
    }
    return typed;
  }

  /**
   * Returns whether an entry of a file is the user's own remark, although a later version gave its
   * key a meaning.
   */
  public boolean isRemark(String key, @Nullable Object value) {
    return false;
  }

  /** Returns a JSON object's values by key, and hands on the names that are none of ours. */
  public Map<String, Object> keyed(Map<?, ?> json, Consumer<String> unknown) {
    Map<String, Object> values = new HashMap<>();
    for (Map.Entry<?, ?> entry : json.entrySet()) {
      String name = entry.getKey().toString();
      Names.Meaning meaning = names.meaning(name).filter(Names.Meaning::isPlain).orElse(null);
      if (meaning == null
          || isRemark(meaning.key(), entry.getValue())
          || (meaning.rank() > 0 && json.containsKey(meaning.key()))) {
        unknown.accept(name);
      } else if (values.put(meaning.key(), entry.getValue()) != null) {
        throw new BadInputException(meaning.key() + " is given twice");
      }
    }
    return values;
  }

  /** Returns the values that are there, by key. */
  public Map<String, Object> given(V values) {
    Map<String, Object> given = new LinkedHashMap<>();
    parameters.forEach(one -> find(values, one).ifPresent(value -> given.put(one.key(), value)));
    return given;
  }

  /** Returns the parameters behind a result as its columns, with null for those with no value. */
  public Map<String, @Nullable Object> fields(V used) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(64);
    ofResult().forEach(one -> fields.put(one.key(), find(used, one).orElse(null)));
    return fields;
  }

  /**
   * Returns the keys whose columns go after all of our others, so that the columns of earlier
   * releases keep their places.
   */
  public List<String> lateKeys() {
    return List.of();
  }

  /** Returns the columns of an output in their order. */
  public List<String> ordered(Collection<String> columns) {
    return columns.stream().sorted(Comparator.comparing(lateKeys()::contains)).toList();
  }

  /** Puts the columns of an output in their order, and returns them. */
  public <T extends @Nullable Object> Map<String, T> ordered(Map<String, T> columns) {
    lateKeys().stream()
        .filter(columns::containsKey)
        .forEach(key -> columns.put(key, columns.remove(key)));
    return columns;
  }
}
