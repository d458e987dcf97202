package keyrate.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import keyrate.curve.BuiltIn;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.numerics.Bisection;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;

/** Plans a run from a link's honest error rate, with method {@code tight}. */
public final class Planner {
  /** The parameters that a plan depends on. It chooses the others itself. */
  public static final List<Parameter<?>> INPUTS =
      List.of(
          Parameter.PROTOCOL,
          Parameter.BOUND,
          Parameter.N,
          Parameter.KEY_BITS,
          Parameter.HONEST_QBER,
          Parameter.ABORT,
          Parameter.EPSILON,
          Parameter.EC_EFFICIENCY);

  /** Above this no protocol here gives key, even with perfect error correction. */
  private static final double HIGHEST_ERROR_RATE = 0.128;

  private static final long FEWEST_ROUNDS = (long) Parameter.N.least();
  private static final long MOST_ROUNDS = (long) Parameter.N.most();

  /** The key wobbles by a bit or so as n grows, so this many shorter runs must all fall short. */
  private static final int MISSES = 6;

  private Planner() {}

  /** Returns only what a plan depends on. */
  public static Parameters inputs(Parameters all) {
    Parameters inputs =
        all.without(
            Parameter.all().stream()
                .filter(parameter -> !INPUTS.contains(parameter) && parameter != Parameter.CURVE)
                .toArray(Parameter<?>[]::new));
    return inputs.has(Parameter.KEY_BITS) ? inputs.without(Parameter.N) : inputs;
  }

  /** Returns the shortest run that gives {@code key_bits} if that is set, or else the best at n. */
  public static Plan plan(Parameters parameters, Work work) {
    parameters.requireBuiltIn("a plan");
    Parameters inputs = inputs(parameters);
    long goal = inputs.find(Parameter.KEY_BITS).orElse(1L);
    long n =
        inputs.has(Parameter.KEY_BITS)
            ? fewestRounds(inputs, goal, work).orElse(MOST_ROUNDS)
            : inputs.get(Parameter.N);
    HonestRun run = run(inputs, n);
    RateResult result = new KeySearch(run, work).bestOrClosest();
    return run.plan(result, result.keyLength() >= goal ? "" : advice(inputs, result, work));
  }

  /** Returns the largest honest error rate that was found to give key at this n. */
  public static OptionalDouble tolerance(Parameters parameters, Work work) {
    return Bisection.last(
        errorRate ->
            new KeySearch(new HonestRun(parameters.with(Parameter.HONEST_QBER, errorRate)), work)
                    .marginal()
                    .keyLength()
                > 0,
        HIGHEST_ERROR_RATE,
        12);
  }

  /** Returns the error rate at which the key ends as n → ∞. */
  public static double limitTolerance(Protocol protocol, double efficiency) {
    return new BuiltIn(Bound.standard(protocol)).tolerance(efficiency);
  }

  private static HonestRun run(Parameters inputs, long n) {
    return new HonestRun(inputs.with(Parameter.N, n));
  }

  private static OptionalLong fewestRounds(Parameters inputs, long goal, Work work) {
    LongPredicate roughly = n -> new KeySearch(run(inputs, n), work).rough().keyLength() >= goal;
    LongPredicate enough =
        n -> n >= FEWEST_ROUNDS && new KeySearch(run(inputs, n), work).best().keyLength() >= goal;
    if (!roughly.test(MOST_ROUNDS)) {
      return OptionalLong.empty();
    }
    long high = first(roughly, FEWEST_ROUNDS - 1, MOST_ROUNDS);
    long stride = 1;
    while (enough.test(high - stride)) {
      high -= stride;
      stride *= 4;
    }
    high = first(enough, Math.max(FEWEST_ROUNDS - 1, high - stride), high);
    for (long n = high - 2; n >= high - MISSES; n--) {
      high = enough.test(n) ? n : high;
    }
    return OptionalLong.of(high);
  }

  /** Returns an n that passes while n − 1 fails, given that low fails and high passes. */
  private static long first(LongPredicate passes, long low, long high) {
    while (high - low > 1) {
      long middle =
          high > 4 * low ? (long) Math.sqrt((double) low * (double) high) : low + (high - low) / 2;
      if (passes.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private static String advice(Parameters inputs, RateResult result, Work work) {
    Protocol protocol = inputs.get(Parameter.PROTOCOL);
    double efficiency = inputs.get(Parameter.EC_EFFICIENCY);
    double errorRate = inputs.get(Parameter.HONEST_QBER);
    double limit = limitTolerance(protocol, efficiency);
    if (errorRate >= limit) {
      double sixState = limitTolerance(Protocol.SIX_STATE, efficiency);
      return "No number of rounds gives key: Eve's knowledge and error correction take all of"
          + " each raw bit. Bring the error rate below "
          + percent(limit)
          + (errorRate < sixState ? ", or use six-state, which tolerates " + percent(sixState) : "")
          + (errorRate < limitTolerance(protocol, 1)
              ? ", or correct errors more efficiently."
              : ".");
    }
    OptionalLong needed =
        inputs.has(Parameter.KEY_BITS) ? OptionalLong.empty() : fewestRounds(inputs, 1, work);
    if (needed.isPresent()) {
      return "This run is too short: the finite-size costs take all of its key. The first bit needs"
          + " "
          + needed.getAsLong()
          + " rounds; a lower error rate would also help.";
    }
    return inputs.has(Parameter.KEY_BITS) && result.keyLength() > 0
        ? "Even 1e15 rounds, the most allowed, give only "
            + result.keyLength()
            + " bits. Ask for fewer, or lower the error rate."
        : "The error rate is so close to the limit of "
            + percent(limit)
            + " that even 1e15 rounds give no key. Lower it.";
  }

  private static String percent(double share) {
    return BigDecimal.valueOf(100 * share).setScale(2, RoundingMode.FLOOR) + "%";
  }
}
