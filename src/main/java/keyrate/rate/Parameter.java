package keyrate.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import keyrate.curve.OwnCurve;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.refusal.Cause;
import keyrate.refusal.Refusal;
import keyrate.support.Choice;
import keyrate.support.Declaration;
import keyrate.support.Dimension;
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

  private static final Range RUN_LENGTHS = Range.to(10, 1e15);
  private static final Range ERROR_RATES = Range.below(0, 0.5);

  public static final Parameter<Protocol> PROTOCOL =
      choice("protocol", Protocol.class, Protocol.BB84)
          .named("Protocol", "", Dimension.NUMBER)
          .inThePaper("Protocol 1")
          .explained("The protocol", "Six-state tests in more bases, so it gives more key.");
  public static final Parameter<Bound> BOUND =
      choice("bound", Bound.class, null)
          .named("Bound", "", Dimension.NUMBER)
          .inThePaper("Sec. IV B")
          .explained(
              "The lower bound on Eve’s uncertainty, by default the paper’s choice",
              "A higher curve gives more key, most of all in short runs.");
  public static final Parameter<Method> METHOD =
      choice("method", Method.class, Method.TANGENT)
          .named("Method", "", Dimension.NUMBER)
          .inThePaper("Sec. II D")
          .explained(
              "The proof method",
              "The paper’s proof uses many tangents, and aborts runs with too few generation"
                  + " rounds. Our tight one needs neither.");
  public static final Parameter<Long> N =
      whole("n", null, RUN_LENGTHS)
          .named("Rounds", "n", Dimension.ROUNDS)
          .alsoCalled("rounds, n rounds, number of rounds, num rounds")
          .inThePaper("Protocol 1")
          .explained(
              "The qubit pairs that Alice and Bob both measure",
              "More rounds take longer, but spread the fixed costs and sharpen the statistics.");
  public static final Parameter<Double> GAMMA =
      real("gamma", null, Range.below(1e-9, 1))
          .named("Test probability", "γ", Dimension.PROBABILITY)
          .alsoCalled("test share, test share γ, test fraction")
          .inThePaper("Protocol 1")
          .explained(
              "The chance that a round is a test",
              "Test rounds give no key, but too few of them let Eve hide in the statistics.");
  public static final Parameter<Double> DELTA_ALPHA =
      real("delta_alpha", null, Range.below(1e-12, 1))
          .named("Rényi order α − 1", "Δα", Dimension.NUMBER)
          .alsoCalled("Δ alpha, delta α, order offset, order offset Δα")
          .inThePaper("Sec. III B")
          .explained(
              "How far the Rényi order α lies above 1",
              "A larger α makes privacy amplification cheaper, but gives Eve’s lucky cases more"
                  + " weight, which lowers the entropy.");
  public static final Parameter<Long> TANGENTS =
      whole("tangents", 100L, Range.to(2, 10_000))
          .named("Tangents", "m", Dimension.COUNT)
          .inThePaper("Sec. II D")
          .explained(
              "The number of tangents",
              "Any number is safe. More usually lose less key, but what counts is whether one lies"
                  + " near Eve’s best Q.");
  public static final Parameter<Placement> PLACEMENT =
      choice("placement", Placement.class, Placement.UNIFORM)
          .named("Placement", "", Dimension.NUMBER)
          .inThePaper("Sec. II D")
          .explained("Where the tangents go", "Only those near Eve’s error rate matter.");
  public static final Parameter<Points> POINTS =
      declare("points", Points.class, null, Range.to(1, TANGENTS.most()))
          .named("Tangent points", "", Dimension.NUMBER)
          .explained("Your own tangent points", "Adding one never lowers the rate.");
  public static final Parameter<Double> QBER =
      real("qber", 0.025, ERROR_RATES)
          .named("Error threshold", "T", Dimension.PROBABILITY)
          .alsoCalled("error rate, qber threshold, threshold qber, threshold T, Q thresh")
          .inThePaper("Eq. (11), as Q thresh")
          .explained(
              "The error rate above which the run aborts",
              "A higher threshold tolerates more noise, and gives less key.");
  public static final Parameter<Double> EPSILON =
      real("epsilon", 1e-10, Range.below(1e-100, 1))
          .named("Security", "ε", Dimension.PROBABILITY)
          .alsoCalled("eps")
          .inThePaper("Sec. II A")
          .explained(
              "The risk that we accept: the largest chance that a run ends with a key that is not"
                  + " secret, or not the same for both",
              "A smaller one costs key when n is small.");
  public static final Parameter<Double> EC_EFFICIENCY =
      real("ec_efficiency", 1.1, Range.to(1, 10))
          .named("Code efficiency", "ξ", Dimension.RATIO)
          .alsoCalled("xi, f_ec, error correction efficiency")
          .inThePaper("Eq. (4)")
          .explained(
              "How many times the Shannon limit error correction reveals",
              "The Shannon limit is the least that could mend the errors. So 1 is perfect, and real"
                  + " codes reveal more.");
  public static final Parameter<Long> EC_BITS =
      whole("ec_bits", null, new Range(0, RUN_LENGTHS.high(), true, "n"))
          .named("Fixed cost", "", Dimension.BITS)
          .explained(
              "A fixed cost of error correction, in place of the one that follows from ξ",
              "It is sized for one run, so it is dropped when n, γ, T or ξ changes.");
  public static final Parameter<Double> EPS_PERP =
      real("eps_perp", 0.01, Range.below(1e-12, 0.5))
          .named("Chance of too few generation rounds", "", Dimension.PROBABILITY)
          .alsoCalled("ε⊥, chance of too few generation rounds ε⊥, extra aborts, extra aborts ε⊥")
          .inThePaper("Eq. (13)")
          .explained(
              "The chance of aborting for too few generation rounds",
              "The paper’s proof counts on a least number of them. A smaller chance lowers that"
                  + " number, and costs a little key.");
  public static final Parameter<SearchMode> SEARCH =
      choice("search", SearchMode.class, SearchMode.REFINED)
          .named("Search", "", Dimension.NUMBER)
          .explained(
              "How the best γ and α are found",
              "Any choice is safe; a poor search only loses key.");
  public static final Parameter<Long> GRID =
      whole("grid", 100L, Range.to(2, 2000))
          .named("Grid size", "", Dimension.COUNT)
          .explained("The grid’s cells each way", "A finer grid takes longer.");

  private static final List<Parameter<?>> OF_A_RATE = List.copyOf(ALL);

  public static final Parameter<Double> HONEST_QBER =
      real("honest_qber", null, ERROR_RATES)
          .named("Your link’s error rate", "e", Dimension.PROBABILITY)
          .explained("The link’s error rate with no attack", "The threshold must lie above it.");
  public static final Parameter<Long> KEY_BITS =
      whole("key_bits", null, new Range(1, (double) Long.MAX_VALUE, true, "9e18"))
          .named("Key bits wanted", "L", Dimension.BITS)
          .explained(
              "The key length wanted", "The plan finds the fewest rounds that give this many.");
  public static final Parameter<Double> ABORT =
      real("abort", 1e-3, Range.to(1e-12, 0.5))
          .named("Chance to abort", "", Dimension.PROBABILITY)
          .explained(
              "The accepted chance that an honest run aborts",
              "A smaller chance needs a higher threshold and more error correction, which cost"
                  + " key.");
  public static final Parameter<Long> FIT_FROM =
      whole("fit_from", 1000L, RUN_LENGTHS)
          .named("Fit from n", "", Dimension.ROUNDS)
          .explained(
              "The smallest n in the fits of the best γ and Δα",
              "Short runs bend away from the straight line that long ones follow.");
  public static final Parameter<Long> FIT_TO =
      whole("fit_to", 100_000_000L, RUN_LENGTHS)
          .named("Fit to n", "", Dimension.ROUNDS)
          .explained(
              "The largest n in the fits of the best γ and Δα",
              "Longer runs come closer to the slope that theory predicts.");
  public static final Parameter<Double> INTERCEPT =
      real("intercept", 0.0, Range.to(0, 1))
          .named("Share that Eve intercepts", "f", Dimension.PROBABILITY)
          .explained(
              "The share of Bob’s qubits that Eve measures in a simulated run",
              "She learns some bits, but causes errors whenever she picks the wrong basis.");
  public static final Parameter<Long> SEED =
      whole("seed", 1L, new Range(-9e18, (double) Long.MAX_VALUE, true, "2^63-1"))
          .named("Seed", "", Dimension.COUNT)
          .explained(
              "The number from which a simulated run takes all its randomness",
              "The same seed gives the same run.");

  /**
   * It stands in for the protocol and the bound. A rate depends on it, but it is too long for a
   * column.
   */
  public static final Parameter<OwnCurve> CURVE =
      declare("curve", OwnCurve.class, null, Range.to(0, OwnCurve.MOST_BYTES))
          .named("Your own curve", "", Dimension.TEXT)
          .explained(
              "A formula of your own for Eve’s uncertainty, in place of a protocol",
              "The program proves the minimum, but cannot know whether the formula describes a"
                  + " protocol.");

  public static final Parameter<Double> PROBE_ANGLE =
      real("probe_angle", null, Range.to(0, 90))
          .named("Probe angle", "θ", Dimension.NUMBER)
          .explained(
              "The angle in degrees between the two states of Eve’s probe, in the figures of her"
                  + " attacks",
              "A wider angle tells her more, and causes more errors. It changes no key.");

  private final int index;
  private final String key;
  private final Class<T> type;
  private final @Nullable T fallback;
  private final Range range;
  private final Wording wording;
  private final List<String> otherNames;

  private Parameter(
      int index,
      String key,
      Class<T> type,
      @Nullable T fallback,
      Range range,
      Wording wording,
      List<String> otherNames) {
    this.otherNames = List.copyOf(otherNames);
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
    return new Parameter<>(-1, key, type, fallback, range, wording, List.of());
  }

  /**
   * Returns an input of a link that has these {@link #otherNames}. It is for the product's own use.
   */
  public Parameter<T> alsoCalled(List<String> names) {
    return new Parameter<>(-1, key, type, fallback, range, wording, names);
  }

  /** Returns what else a column of its values may be called, such as its usual symbols. */
  public List<String> otherNames() {
    return otherNames;
  }

  /** Returns its default, if it has one. */
  public Optional<T> byDefault() {
    return Optional.ofNullable(fallback);
  }

  private static <E extends Enum<E> & Choice> Declaration<Parameter<E>> choice(
      String key, Class<E> type, @Nullable E fallback) {
    return declare(key, type, fallback, Range.to(0, type.getEnumConstants().length - 1));
  }

  private static Declaration<Parameter<Long>> whole(
      String key, @Nullable Long fallback, Range range) {
    return declare(key, Long.class, fallback, range);
  }

  private static Declaration<Parameter<Double>> real(
      String key, @Nullable Double fallback, Range range) {
    return declare(key, Double.class, fallback, range);
  }

  private static <T> Declaration<Parameter<T>> declare(
      String key, Class<T> type, @Nullable T fallback, Range range) {
    return new Declaration<>(
        (name, symbol, unit, meaning, effect, source, otherNames) -> {
          Wording words = new Wording(name, symbol, unit, meaning, effect, source);
          Parameter<T> parameter =
              new Parameter<>(ALL.size(), key, type, fallback, range, words, otherNames);
          ALL.add(parameter);
          return parameter;
        });
  }

  /** Returns every parameter, in the order of the columns. */
  public static List<Parameter<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  /**
   * Returns the parameters that a rate depends on: all but {@link #CURVE}, and those of planning,
   * of the fits and of a simulated run.
   */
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
    return wording.unit().equals(Dimension.PROBABILITY.unit());
  }

  /** Returns the allowed values in words, to follow "must be". */
  public String allowed() {
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .map(Object::toString)
          .collect(Collectors.joining(", ", "one of ", ""));
    }
    if (type == OwnCurve.class) {
      return "the text of a curve";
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
    Refusal refusal = new Refusal(key, " ", new Cause("must be " + allowed() + ", not " + value));
    return new BadInputException(refusal.getMessage(), refusal);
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
