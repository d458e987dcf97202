package keyrate.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * One input, with its default and its allowed values. This one list serves the options, the CSV
 * columns, the JSON keys and the window.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
  private static final List<Parameter<?>> ALL = new ArrayList<>();
  private static final long MOST_ROUNDS = 1_000_000_000_000_000L;

  public static final Parameter<Protocol> PROTOCOL =
      choice("protocol", Protocol.class, Protocol.BB84);
  public static final Parameter<Bound> BOUND = choice("bound", Bound.class, null);
  public static final Parameter<Method> METHOD = choice("method", Method.class, Method.TANGENT);
  public static final Parameter<Long> N = whole("n", null, 10, MOST_ROUNDS, "from 10 to 1e15");
  public static final Parameter<Double> GAMMA =
      real("gamma", null, 1e-9, 1, "from 1e-9 to below 1");
  public static final Parameter<Double> DELTA_ALPHA =
      real("delta_alpha", null, 1e-12, 1, "from 1e-12 to below 1");
  public static final Parameter<Long> TANGENTS =
      whole("tangents", 100L, 2, 10_000, "from 2 to 10000");
  public static final Parameter<Placement> PLACEMENT =
      choice("placement", Placement.class, Placement.UNIFORM);
  public static final Parameter<Points> POINTS =
      new Parameter<>(
          "points",
          Points.class,
          null,
          "1 to 10000 values of Q inside the bound's domain",
          points -> !points.values().isEmpty() && points.values().size() <= 10_000);
  public static final Parameter<Double> QBER = real("qber", 0.025, 0, 0.5, "from 0 to below 0.5");
  public static final Parameter<Double> EPSILON =
      real("epsilon", 1e-10, 1e-100, 1, "from 1e-100 to below 1");
  public static final Parameter<Double> EC_EFFICIENCY =
      real("ec_efficiency", 1.1, 1, Math.nextUp(10.0), "from 1 to 10");
  public static final Parameter<Long> EC_BITS =
      whole("ec_bits", null, 0, MOST_ROUNDS, "from 0 to n");
  public static final Parameter<Double> EPS_PERP =
      real("eps_perp", 0.01, 1e-12, 0.5, "from 1e-12 to below 0.5");
  public static final Parameter<SearchMode> SEARCH =
      choice("search", SearchMode.class, SearchMode.REFINED);
  public static final Parameter<Long> GRID = whole("grid", 100L, 2, 2000, "from 2 to 2000");

  private static final List<Parameter<?>> OF_A_RATE = List.copyOf(ALL);

  public static final Parameter<Double> HONEST_QBER =
      real("honest_qber", null, 0, 0.5, "from 0 to below 0.5");
  public static final Parameter<Long> KEY_BITS =
      whole("key_bits", null, 1, Long.MAX_VALUE, "from 1 to 9e18");
  public static final Parameter<Double> ABORT =
      real("abort", 1e-3, 1e-12, Math.nextUp(0.5), "from 1e-12 to 0.5");
  public static final Parameter<Long> FIT_FROM =
      whole("fit_from", 1000L, 10, MOST_ROUNDS, "from 10 to 1e15");
  public static final Parameter<Long> FIT_TO =
      whole("fit_to", 100_000_000L, 10, MOST_ROUNDS, "from 10 to 1e15");

  private final int index;
  private final String key;
  private final Class<T> type;
  private final @Nullable T fallback;
  private final String allowed;
  private final Predicate<T> range;

  private Parameter(
      String key, Class<T> type, @Nullable T fallback, String allowed, Predicate<T> range) {
    this.index = ALL.size();
    this.key = key;
    this.type = type;
    this.fallback = fallback;
    this.allowed = allowed;
    this.range = range;
    ALL.add(this);
  }

  private static <E extends Enum<E>> Parameter<E> choice(
      String key, Class<E> type, @Nullable E fallback) {
    String names = Arrays.toString(type.getEnumConstants());
    return new Parameter<>(
        key, type, fallback, "one of " + names.substring(1, names.length() - 1), value -> true);
  }

  private static Parameter<Long> whole(
      String key, @Nullable Long fallback, long min, long max, String range) {
    return new Parameter<>(
        key,
        Long.class,
        fallback,
        "a whole number " + range,
        value -> value >= min && value <= max);
  }

  private static Parameter<Double> real(
      String key, @Nullable Double fallback, double min, double below, String range) {
    return new Parameter<>(
        key, Double.class, fallback, "a number " + range, value -> value >= min && value < below);
  }

  /** Returns every parameter, in the order of the columns. */
  public static List<Parameter<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** Returns the parameters that a rate depends on: all but those of planning and of the fits. */
  public static List<Parameter<?>> ofRate() {
    return OF_A_RATE;
  }

  /** Returns the name of the CSV column and the JSON key. */
  public String key() {
    return key;
  }

  public Class<T> type() {
    return type;
  }

  /** Returns the allowed values in words, to follow "must be". */
  public String allowed() {
    return allowed;
  }

  public boolean allows(T value) {
    return range.test(value);
  }

  /** Returns the error for a value, spelt as the user gave it, that is not allowed. */
  public BadInputException refuse(String value) {
    return new BadInputException(key + " must be " + allowed + ", not " + value);
  }

  int index() {
    return index;
  }

  @Nullable T fallback() {
    return fallback;
  }

  @Override
  public String toString() {
    return key;
  }
}
