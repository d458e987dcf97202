package keyrate.qubit.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import keyrate.curve.RoundModel;
import keyrate.entropy.Protocol;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Optimum;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.support.Memo;
import keyrate.text.Prose;

/**
 * Finds why a run gives no key, by trying changes that might help. Blaming the largest cost in the
 * budget would mislead, since that cost may be unavoidable. It is thread-safe, and remembers its
 * trials, which the rows of a sweep mostly share.
 */
public final class Adviser {
  private static final long MOST_ROUNDS = (long) Parameter.N.most();

  /**
   * The key length does not grow smoothly with n, but it wobbles by less than this many bits. A
   * larger surplus or deficit at a rounded n therefore decides for the n nearby.
   */
  private static final double WOBBLE_BITS = 5;

  private final Memo<Parameters, Double> balances = new Memo<>(4096);
  private final Memo<Parameters, Long> shortest = new Memo<>(1024);

  private final BiFunction<Parameters, Work, Optimum> search;

  public Adviser() {
    this(Search::best);
  }

  /** Makes an adviser that tries its remedies with another search. */
  public Adviser(BiFunction<Parameters, Work, Optimum> search) {
    this.search = search;
  }

  /**
   * Returns why there is no key, or nothing if there is some.
   *
   * @param asked the problem as it was posed, with γ and Δα open unless they were held
   */
  public Optional<Advice> advise(Parameters asked, RateResult result, Work work) {
    return result.keyLength() > 0 ? Optional.empty() : Optional.of(diagnose(asked.forRate(), work));
  }

  private Advice diagnose(Parameters asked, Work work) {
    Optional<List<Obstacle>> here = obstacles(asked, work).filter(found -> !found.isEmpty());
    if (here.isPresent()) {
      return advice(asked, here.get(), OptionalLong.empty(), without(asked, here.get()));
    }
    Parameters longest = asked.without(Parameter.EC_BITS).with(Parameter.N, MOST_ROUNDS);
    Optional<List<Obstacle>> lasting = obstacles(longest, work);
    if (lasting.isEmpty()) {
      return tooNoisy(asked);
    }
    Parameters cured = without(longest, lasting.get());
    long rounds = fewestRounds(cured, asked.get(Parameter.N), work);
    return advice(asked, lasting.get(), OptionalLong.of(rounds), cured.with(Parameter.N, rounds));
  }

  /**
   * Returns the obstacles to remove for this n to give key, or nothing if even removing all fails.
   */
  private Optional<List<Obstacle>> obstacles(Parameters problem, Work work) {
    List<Obstacle> needed =
        Arrays.stream(Obstacle.values()).filter(one -> one.isIn(problem)).toList();
    if (!givesKey(without(problem, needed), work)) {
      return Optional.empty();
    }
    for (Obstacle spared : List.copyOf(needed)) {
      List<Obstacle> fewer = needed.stream().filter(one -> one != spared).toList();
      needed = givesKey(without(problem, fewer), work) ? fewer : needed;
    }
    return Optional.of(needed);
  }

  private static Parameters without(Parameters problem, List<Obstacle> obstacles) {
    Parameters cured = problem;
    for (Obstacle obstacle : obstacles) {
      cured = obstacle.removeFrom(cured);
    }
    return cured;
  }

  private boolean givesKey(Parameters problem, Work work) {
    if (!problem.has(Parameter.EC_BITS)) {
      if (problem
              .round()
              .limitRate(problem.get(Parameter.QBER), problem.get(Parameter.EC_EFFICIENCY))
          <= 0) {
        return false;
      }
      long n = problem.get(Parameter.N);
      if (balance(problem.with(Parameter.N, rounded(n, RoundingMode.FLOOR)), work) > WOBBLE_BITS) {
        return true;
      }
      if (balance(problem.with(Parameter.N, rounded(n, RoundingMode.CEILING)), work)
          < -WOBBLE_BITS) {
        return false;
      }
    }
    return balance(problem, work) >= 1;
  }

  private double balance(Parameters problem, Work work) {
    return memoised(balances, problem, () -> search.apply(problem, work).result().keyBalance());
  }

  /** Thousands of long lists of points would fill a small heap, so those are not kept. */
  private static <V> V memoised(Memo<Parameters, V> memo, Parameters key, Supplier<V> compute) {
    return key.find(Parameter.POINTS).filter(points -> points.values().size() > 20).isPresent()
        ? compute.get()
        : memo.get(key, compute);
  }

  /**
   * Returns an n of three significant digits, above {@code tooFew}, that gives key. The longest
   * allowed run must give key.
   */
  private long fewestRounds(Parameters longest, long tooFew, Work work) {
    long belowLeast = (long) Parameter.N.least() - 1;
    long first = memoised(shortest, longest, () -> firstWithKey(longest, belowLeast, work));
    return first > tooFew ? first : firstWithKey(longest, tooFew, work);
  }

  private long firstWithKey(Parameters longest, long tooFew, Work work) {
    long low = tooFew;
    long high = MOST_ROUNDS;
    for (long next = rounded(low + 1, RoundingMode.CEILING);
        next < high;
        next = rounded(low + 1, RoundingMode.CEILING)) {
      long mean = (long) Math.sqrt((double) low * (double) high);
      long middle = Math.max(next, rounded(mean, RoundingMode.FLOOR));
      if (balance(longest.with(Parameter.N, middle), work) >= 1) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private static long rounded(long n, RoundingMode mode) {
    return BigDecimal.valueOf(n).round(new MathContext(3, mode)).longValue();
  }

  private static Advice advice(
      Parameters asked, List<Obstacle> obstacles, OptionalLong rounds, Parameters remedy) {
    List<String> causes = new ArrayList<>(obstacles.stream().map(one -> one.cause(asked)).toList());
    List<String> cures = new ArrayList<>(obstacles.stream().map(Obstacle::cure).toList());
    String outcome = "this n then gives key";
    if (rounds.isPresent()) {
      causes.add("too few rounds");
      cures.add("raise n");
      outcome =
          Prose.count(rounds.getAsLong(), "round")
              + " would do"
              + (remedy.has(Parameter.GAMMA)
                  ? (remedy.has(Parameter.DELTA_ALPHA) ? " with your γ and α" : " with your γ")
                  : remedy.has(Parameter.DELTA_ALPHA) ? " with your α" : "");
    }
    // A change of γ or n drops a fixed cost, so the remedy was found without it.
    if (asked.has(Parameter.EC_BITS)
        && !remedy.has(Parameter.EC_BITS)
        && !obstacles.contains(Obstacle.FIXED_COST)) {
      cures.add(Obstacle.FIXED_COST.cure());
    }
    return new Advice(
        Prose.sentence(Prose.list(causes)) + ".",
        Prose.sentence(Prose.list(cures)) + ": " + outcome + ".",
        Optional.of(remedy));
  }

  private static Advice tooNoisy(Parameters asked) {
    RoundModel round = asked.round();
    double threshold = asked.get(Parameter.QBER);
    double efficiency = asked.get(Parameter.EC_EFFICIENCY);
    double limit = round.limitRate(threshold, efficiency);
    double tolerance = round.tolerance(efficiency);
    boolean lower = tolerance > round.from() && (tolerance <= threshold || limit > 0);
    List<String> cures =
        new ArrayList<>(
            List.of(
                lower
                    ? "lower the threshold below " + Prose.percent(tolerance, 4)
                    : "check the curve’s H and leak"));
    if (efficiency > 1 && round.limitRate(threshold, 1) > 0) {
      cures.add("lower ξ");
    }
    for (Protocol other : Protocol.values()) {
      if (asked.find(Parameter.PROTOCOL).filter(own -> own != other).isPresent()
          && other.limitRate(threshold, efficiency) > Math.max(0, limit)) {
        cures.add("use " + other);
      }
    }
    String taken =
        limit > 0
            ? "so much that 1e15 rounds are too few"
            : "all of each raw " + (round.most() == 1 ? "bit" : "symbol");
    String cure =
        "At T = %s, Eve’s knowledge and error correction take %s: %s."
            .formatted(Prose.percent(threshold, 6), taken, String.join(", or ", cures));
    return new Advice("Too much noise for any n.", cure, Optional.empty());
  }
}
