package keyrate.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.support.Choice;
import keyrate.support.Range;
import org.jspecify.annotations.Nullable;

/**
 * One input, declared once with its default, range, unit and words. The options, CSV columns, JSON
 * keys, fields and glossary all come from this list.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
  private static final List<Parameter<?>> ALL = new ArrayList<>();
  private static final String ROUNDS = "rounds";
  private static final String CHANCE = "probability";
  private static final Range RUN_LENGTHS = Range.to(10, 1e15);
  private static final Range ERROR_RATES = Range.below(0, 0.5);

  public static final Parameter<Protocol> PROTOCOL =
      choice(
          "protocol",
          Protocol.class,
          Protocol.BB84,
          new Wording(
              "Protocol",
              "",
              "",
              "The protocol",
              "Six-state tests in more bases, so it gives more key.",
              "Protocol 1"));
  public static final Parameter<Bound> BOUND =
      choice(
          "bound",
          Bound.class,
          null,
          new Wording(
              "Bound",
              "",
              "",
              "The lower bound on Eve’s uncertainty, by default the paper’s choice",
              "A higher curve gives more key, most of all in short runs.",
              "Sec. IV B"));
  public static final Parameter<Method> METHOD =
      choice(
          "method",
          Method.class,
          Method.TANGENT,
          new Wording(
              "Method",
              "",
              "",
              "The proof method",
              "The paper’s needs many tangents and an extra abort rule; ours needs neither.",
              "Sec. II D"));
  public static final Parameter<Long> N =
      whole(
          "n",
          null,
          RUN_LENGTHS,
          new Wording(
              "Rounds",
              "n",
              ROUNDS,
              "The qubit pairs that Alice and Bob both measure",
              "More rounds take longer, but spread the fixed costs and sharpen the statistics.",
              "Protocol 1"));
  public static final Parameter<Double> GAMMA =
      real(
          "gamma",
          null,
          Range.below(1e-9, 1),
          new Wording(
              "Test share",
              "γ",
              CHANCE,
              "The chance that a round is a test",
              "Test rounds give no key, but too few of them let Eve hide in the statistics.",
              "Protocol 1"));
  public static final Parameter<Double> DELTA_ALPHA =
      real(
          "delta_alpha",
          null,
          Range.below(1e-12, 1),
          new Wording(
              "Order offset",
              "Δα",
              "",
              "How far the Rényi order α lies above 1",
              "A larger α makes privacy amplification cheaper, but lets Eve stray further from the"
                  + " threshold.",
              "Sec. III B"));
  public static final Parameter<Long> TANGENTS =
      whole(
          "tangents",
          100L,
          Range.to(2, 10_000),
          new Wording(
              "Tangents",
              "m",
              "count",
              "The number of tangents",
              "More tangents follow the curve more closely and lose less key. Any number is safe.",
              "Sec. II D"));
  public static final Parameter<Placement> PLACEMENT =
      choice(
          "placement",
          Placement.class,
          Placement.UNIFORM,
          new Wording(
              "Placement",
              "",
              "",
              "Where the tangents go",
              "Only those near Eve’s error rate matter.",
              "Sec. II D"));
  public static final Parameter<Points> POINTS =
      new Parameter<>(
          "points",
          Points.class,
          null,
          Range.to(1, TANGENTS.most()),
          new Wording(
              "Tangent points",
              "",
              "",
              "Your own tangent points",
              "Adding one never lowers the rate.",
              ""));
  public static final Parameter<Double> QBER =
      real(
          "qber",
          0.025,
          ERROR_RATES,
          new Wording(
              "Error threshold",
              "T",
              CHANCE,
              "The error rate above which the run aborts",
              "A higher threshold tolerates more noise, and gives less key.",
              "Eq. (11), as Q thresh"));
  public static final Parameter<Double> EPSILON =
      real(
          "epsilon",
          1e-10,
          Range.below(1e-100, 1),
          new Wording(
              "Security",
              "ε",
              CHANCE,
              "The chance that the key is not secret or not shared",
              "A smaller one costs key when n is small.",
              "Sec. II A"));
  public static final Parameter<Double> EC_EFFICIENCY =
      real(
          "ec_efficiency",
          1.1,
          Range.to(1, 10),
          new Wording(
              "Code efficiency",
              "ξ",
              "ratio",
              "How many times the Shannon limit error correction reveals",
              "1 is perfect, and real codes reveal more.",
              "Eq. (4)"));
  public static final Parameter<Long> EC_BITS =
      whole(
          "ec_bits",
          null,
          new Range(0, RUN_LENGTHS.high(), true, "n"),
          new Wording(
              "Fixed cost",
              "",
              "bits",
              "A fixed cost of error correction, in place of the ξ term",
              "It belongs to one n, γ, T and ξ.",
              ""));
  public static final Parameter<Double> EPS_PERP =
      real(
          "eps_perp",
          0.01,
          Range.below(1e-12, 0.5),
          new Wording(
              "Extra aborts",
              "ε⊥",
              CHANCE,
              "The chance of aborting for too few generation rounds",
              "A smaller one costs a little key.",
              "Eq. (13)"));
  public static final Parameter<SearchMode> SEARCH =
      choice(
          "search",
          SearchMode.class,
          SearchMode.REFINED,
          new Wording(
              "Search",
              "",
              "",
              "How the best γ and α are found",
              "Any choice is safe; a poor search only loses key.",
              ""));
  public static final Parameter<Long> GRID =
      whole(
          "grid",
          100L,
          Range.to(2, 2000),
          new Wording(
              "Grid size",
              "",
              "count",
              "The grid’s cells each way",
              "A finer grid takes longer.",
              ""));

  private static final List<Parameter<?>> OF_A_RATE = List.copyOf(ALL);

  public static final Parameter<Double> HONEST_QBER =
      real(
          "honest_qber",
          null,
          ERROR_RATES,
          new Wording(
              "Your link’s error rate",
              "e",
              CHANCE,
              "The link’s error rate with no attack",
              "The threshold must lie above it.",
              ""));
  public static final Parameter<Long> KEY_BITS =
      whole(
          "key_bits",
          null,
          new Range(1, (double) Long.MAX_VALUE, true, "9e18"),
          new Wording(
              "Key bits wanted",
              "L",
              "bits",
              "The key length wanted",
              "The plan finds the fewest rounds that give this many.",
              ""));
  public static final Parameter<Double> ABORT =
      real(
          "abort",
          1e-3,
          Range.to(1e-12, 0.5),
          new Wording(
              "Chance to abort",
              "",
              CHANCE,
              "The accepted chance that an honest run aborts",
              "A smaller chance needs a higher threshold and more error correction, which cost"
                  + " key.",
              ""));
  public static final Parameter<Long> FIT_FROM =
      whole(
          "fit_from",
          1000L,
          RUN_LENGTHS,
          new Wording(
              "Fit from n",
              "",
              ROUNDS,
              "The smallest n in the fits of the best γ and Δα",
              "Short runs bend away from the law.",
              ""));
  public static final Parameter<Long> FIT_TO =
      whole(
          "fit_to",
          100_000_000L,
          RUN_LENGTHS,
          new Wording(
              "Fit to n",
              "",
              ROUNDS,
              "The largest n in the fits of the best γ and Δα",
              "Larger n come closer to the derived law.",
              ""));

  private final int index;
  private final String key;
  private final Class<T> type;
  private final @Nullable T fallback;
  private final Range range;
  private final Wording wording;

  private Parameter(String key, Class<T> type, @Nullable T fallback, Range range, Wording wording) {
    this(ALL.size(), key, type, fallback, range, wording);
    ALL.add(this);
  }

  private Parameter(
      int index, String key, Class<T> type, @Nullable T fallback, Range range, Wording wording) {
    this.index = index;
    this.key = key;
    this.type = type;
    this.fallback = fallback;
    this.range = range;
    this.wording = wording;
  }

  /**
   * Declares an input of a link. It is read and shown like these, but {@link Parameters} cannot
   * hold it.
   */
  public static <T> Parameter<T> ofLink(
      String key, Class<T> type, @Nullable T fallback, Range range, Wording wording) {
    return new Parameter<>(-1, key, type, fallback, range, wording);
  }

  /** Returns its default, if it has one. */
  public Optional<T> byDefault() {
    return Optional.ofNullable(fallback);
  }

  private static <E extends Enum<E> & Choice> Parameter<E> choice(
      String key, Class<E> type, @Nullable E fallback, Wording wording) {
    return new Parameter<>(
        key, type, fallback, Range.to(0, type.getEnumConstants().length - 1), wording);
  }

  private static Parameter<Long> whole(
      String key, @Nullable Long fallback, Range range, Wording wording) {
    return new Parameter<>(key, Long.class, fallback, range, wording);
  }

  private static Parameter<Double> real(
      String key, @Nullable Double fallback, Range range, Wording wording) {
    return new Parameter<>(key, Double.class, fallback, range, wording);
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

  /** Returns the class of its values. */
  public Class<T> type() {
    return type;
  }

  /** Returns its name, symbol, unit and help. */
  public Wording wording() {
    return wording;
  }

  /** Returns the smallest allowed value of a number. */
  public double least() {
    return range.low();
  }

  /** Returns the largest allowed value of a number. */
  public double most() {
    return range.most();
  }

  /** Returns whether it is a probability, which people also give in percent. */
  public boolean isProbability() {
    return wording.unit().equals(CHANCE);
  }

  /** Returns the allowed values in words, to follow "must be". */
  public String allowed() {
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .map(Object::toString)
          .collect(Collectors.joining(", ", "one of ", ""));
    }
    return type == Points.class
        ? range + " values of Q inside the bound's domain"
        : (type == Long.class ? "a whole number from " : "a number from ") + range;
  }

  /** Returns whether a value is in range, whatever the other parameters are. */
  public boolean allows(T value) {
    return value instanceof Points points
        ? range.holds(points.values().size())
        : !(value instanceof Number number) || range.holds(number.doubleValue());
  }

  /** Returns the error for a value, spelt as the user gave it, that is not allowed. */
  public BadInputException refuse(String value) {
    return new BadInputException(key + " must be " + allowed() + ", not " + value);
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
