package keyrate.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import keyrate.numerics.LogScale;
import keyrate.numerics.Logs;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.rate.TestShare;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Climbs to the best γ and Δα anywhere in their allowed ranges.
 *
 * <p>In method {@code tangent} the rate is saw-toothed in γ, because q_low is a whole count over n.
 * So the climb runs on a smoothed rate, and then tries the tips of the nearby teeth.
 */
final class RefinedSearch {
  static final double SMALLEST_GAMMA = Parameter.GAMMA.least();
  static final double LARGEST = 1 - 1e-9;

  /** A negative rate creeps up to 0 as γ → 1, which would lure a first climb past a low peak. */
  private static final double FIRST_CAP = 0.5;

  /** The first key bit comes near this γ. */
  private static final double CLOSEST_GAMMA = 0.5;

  /** A deficit this many times the least counts as just as close. */
  private static final double AS_CLOSE = 1.02;

  /** The plots of γ and Δα end here. */
  private static final double CLOSEST_CAP = 0.99;

  /** A round that is worth fewer bits than this has proved nothing. */
  private static final double NO_ENTROPY = 1e-3;

  /** No ripple makes up a larger deficit than this rate, and no tooth more than these bits. */
  private static final double NEAR_RATE = 1e-3;

  private static final double NEAR_BITS = 10;

  private static final int MOST_TEETH = 40;
  private static final int MOST_PEAKS = 3;
  private static final double TIP_BITS = 1e-4;

  /** How many lower teeth a thorough climb walks past, since ripples can hide a higher one. */
  private static final int PATIENCE = 2;

  private final Parameters parameters;
  private final RateModel model;
  private final Work work;
  private final double smallestDelta;
  private final boolean gammaFree;
  private final boolean deltaFree;

  /** Climbs that end near each other bisect for the same teeth, and each step can be a long sum. */
  private final Map<Double, Long> generationRounds = new HashMap<>();

  RefinedSearch(Parameters parameters, RateModel model, Work work) {
    this.parameters = parameters;
    this.model = model;
    this.work = work;
    this.smallestDelta = parameters.round().leastOrder();
    this.gammaFree = !parameters.has(Parameter.GAMMA);
    this.deltaFree = !parameters.has(Parameter.DELTA_ALPHA);
  }

  boolean mayGiveKey() {
    return limit() > 0 || parameters.has(Parameter.EC_BITS);
  }

  /** Returns the top, or with no key the closest point. */
  Candidate best() {
    Candidate capped =
        starts().stream()
            .map(start -> climb(start, FIRST_CAP, 0))
            .reduce(Candidate::orBetter)
            .orElseThrow();
    if (capped.rate() > 0) {
      return Math.max(capped.gamma(), capped.deltaAlpha()) < 0.9 * FIRST_CAP
          ? capped
          : capped.orBetter(climb(capped, LARGEST, PATIENCE));
    }
    Candidate closest = closest();
    if (closest.rate() < -NEAR_RATE - NEAR_BITS / parameters.get(Parameter.N)) {
      return closest;
    }
    Candidate free = climb(capped, LARGEST, PATIENCE);
    return free.rate() > 0 ? free : closest.orWorthier(capped);
  }

  /** Returns the point of the highest merit, among those that expect at least one test round. */
  Candidate closest() {
    double n = parameters.get(Parameter.N).doubleValue();
    double fewest = Math.max(SMALLEST_GAMMA, 1 / n);
    double gamma = parameters.find(Parameter.GAMMA).orElse(CLOSEST_GAMMA);
    TestShare share = model.share(gamma);
    double delta =
        deltaFree
            ? LogScale.peak(
                x -> model.column(x).rate(share),
                Math.max(smallestDelta, 0.01 / n),
                CLOSEST_CAP,
                30)
            : parameters.get(Parameter.DELTA_ALPHA);
    Candidate start = exact(gamma, delta);
    if (!gammaFree) {
      return start;
    }
    Candidate top =
        deltaFree
            ? simplex(start, Candidate::merit, fewest, CLOSEST_CAP, 1e-3)
            : smooth(LogScale.peak(x -> smooth(x, delta).merit(), fewest, CLOSEST_CAP, 30), delta);
    top = mayGiveKey() ? top : withFewerTests(top, fewest);
    RateResult there = model.result(top.gamma(), top.deltaAlpha());
    // Where tests prove nothing it is cheapest to make none, but that would take the blame.
    return there.attack().entropy() < NO_ENTROPY
        ? start
        : new Candidate(top.gamma(), top.deltaAlpha(), there.rate());
  }

  /**
   * Where noise alone leaves no key, nearly every γ comes as close as the closest. This returns the
   * least that does, so that the tests do not look like the cause.
   */
  private Candidate withFewerTests(Candidate top, double fewest) {
    DoubleFunction<Candidate> fewer =
        factor ->
            smooth(
                Math.max(fewest, top.gamma() / factor),
                deltaFree
                    ? Math.max(smallestDelta, top.deltaAlpha() / Math.sqrt(factor))
                    : top.deltaAlpha());
    return fewer.apply(
        LogScale.last(
            factor -> fewer.apply(factor).merit() >= AS_CLOSE * top.merit(),
            1,
            top.gamma() / fewest,
            1e-3));
  }

  /** Returns the top of the peak on which a point with key lies. */
  Candidate from(double gamma, double deltaAlpha) {
    Candidate start =
        exact(
            gammaFree
                ? LogScale.clamp(gamma, SMALLEST_GAMMA, LARGEST)
                : parameters.get(Parameter.GAMMA),
            deltaFree
                ? LogScale.clamp(deltaAlpha, smallestDelta, LARGEST)
                : parameters.get(Parameter.DELTA_ALPHA));
    return start.orBetter(climb(start, LARGEST, PATIENCE));
  }

  /**
   * Returns a start on each peak. The ratio Δα/γ sets Eve's error rate, and so which tangent she
   * meets; with few tangents each can make its own peak. At a given ratio the best γ balances its
   * own cost against that of privacy amplification, so one scan over the ratio follows the ridge.
   */
  private List<Candidate> starts() {
    if (!gammaFree || !deltaFree) {
      return List.of(
          smooth(
              parameters.find(Parameter.GAMMA).orElse(0.1),
              parameters.find(Parameter.DELTA_ALPHA).orElse(0.1)));
    }
    double n = parameters.get(Parameter.N).doubleValue();

    double balance =
        (1 - Logs.log2(parameters.get(Parameter.EPSILON))) / (n * Math.max(limit(), 1e-3));
    List<Candidate> ridge = new ArrayList<>();
    for (double ratio = 10; ratio > 3e-3 / Math.cbrt(n); ratio /= 1.5) {
      double gamma = Math.min(FIRST_CAP, Math.sqrt(balance / ratio));
      ridge.add(smoothWithin(gamma, gamma * ratio, FIRST_CAP));
    }
    return IntStream.range(0, ridge.size())
        .filter(i -> i == 0 || ridge.get(i).rate() > ridge.get(i - 1).rate())
        .filter(i -> i == ridge.size() - 1 || ridge.get(i).rate() >= ridge.get(i + 1).rate())
        .mapToObj(ridge::get)
        .sorted(Comparator.comparingDouble(Candidate::rate).reversed())
        .limit(MOST_PEAKS)
        .toList();
  }

  private double limit() {
    return parameters
        .round()
        .limitRate(parameters.get(Parameter.QBER), parameters.get(Parameter.EC_EFFICIENCY));
  }

  private Candidate climb(Candidate start, double cap, int patience) {
    double gamma = start.gamma();
    double delta = start.deltaAlpha();
    if (!gammaFree) {
      TestShare share = model.share(gamma);
      return exact(gamma, LogScale.peak(x -> model.column(x).rate(share), smallestDelta, cap, 120));
    }
    Candidate top =
        deltaFree
            ? simplex(start, Candidate::rate, SMALLEST_GAMMA, cap, 1e-5)
            : smooth(LogScale.peak(x -> smooth(x, delta).rate(), SMALLEST_GAMMA, cap, 90), delta);
    return parameters.get(Parameter.METHOD) == Method.TIGHT ? top : bestTooth(top, cap, patience);
  }

  private Candidate simplex(
      Candidate start,
      ToDoubleFunction<Candidate> goal,
      double fewest,
      double cap,
      double accuracy) {
    Function<double[], Candidate> cell =
        x ->
            smoothWithin(
                Math.max(fewest, start.gamma() * Math.exp(x[0])),
                start.deltaAlpha() * Math.exp(x[1]),
                cap);
    MultivariateFunction height =
        x -> {
          Candidate inside = cell.apply(x);
          // A slope outside the box keeps the simplex from flattening against its wall.
          double outside =
              Math.abs(Math.log(inside.gamma() / start.gamma()) - x[0])
                  + Math.abs(Math.log(inside.deltaAlpha() / start.deltaAlpha()) - x[1]);
          return goal.applyAsDouble(inside) - (outside > 1e-12 ? 1e-3 * outside * outside : 0);
        };
    PointValuePair top =
        new SimplexOptimizer(new SimplePointChecker<>(0, accuracy, 400))
            .optimize(
                MaxEval.unlimited(),
                GoalType.MAXIMIZE,
                new ObjectiveFunction(height),
                new InitialGuess(new double[2]),
                new NelderMeadSimplex(new double[][] {{0, 0}, {-0.1, -0.1}, {0, -0.1}}));
    return cell.apply(top.getPoint());
  }

  private Candidate bestTooth(Candidate top, double cap, int patience) {
    Candidate best = exact(top.gamma(), top.deltaAlpha());
    long rounds = model.share(top.gamma()).generationRounds();
    for (int direction = -1; direction <= 1; direction += 2) {
      long k = direction < 0 ? rounds : rounds + 1;
      int misses = 0;
      for (int step = 0; step < MOST_TEETH && misses <= patience; step++, k += direction) {
        Candidate tip = tip(k, top, cap);
        misses = tip.rate() > best.rate() + 1e-12 ? 0 : misses + 1;
        best = best.orBetter(tip);
      }
    }
    return best;
  }

  /** Returns the best point of the tooth on which k generation rounds are demanded. */
  private Candidate tip(long k, Candidate top, double cap) {
    // Close to a tip each quantile needs a long sum, so the tip is only found to a fraction of a
    // bit.
    double resolution =
        Math.max(1e-12, TIP_BITS / (parameters.get(Parameter.N).doubleValue() * top.gamma()));
    double end =
        LogScale.last(
            x ->
                generationRounds.computeIfAbsent(x, gamma -> model.share(gamma).generationRounds())
                    >= k,
            SMALLEST_GAMMA,
            cap,
            Math.min(1e-4, resolution));
    // Past 1 − k/n the weight is 1 − γ and falls, so the tooth can peak there instead.
    double bend =
        LogScale.clamp(1 - k / parameters.get(Parameter.N).doubleValue(), SMALLEST_GAMMA, end);
    return bend < end
        ? atBestOrder(end, top, cap).orBetter(atBestOrder(bend, top, cap))
        : atBestOrder(end, top, cap);
  }

  private Candidate atBestOrder(double gamma, Candidate top, double cap) {
    TestShare share = model.share(gamma);
    DoubleUnaryOperator rate = x -> model.column(x).rate(share);
    double factor = 1.001 * Math.pow(Math.max(gamma / top.gamma(), top.gamma() / gamma), 2);
    double delta =
        deltaFree
            ? LogScale.peakNear(rate, top.deltaAlpha(), factor, smallestDelta, cap)
            : top.deltaAlpha();
    return new Candidate(gamma, delta, rate.applyAsDouble(delta));
  }

  private Candidate smoothWithin(double gamma, double deltaAlpha, double cap) {
    return smooth(
        LogScale.clamp(gamma, SMALLEST_GAMMA, cap), LogScale.clamp(deltaAlpha, smallestDelta, cap));
  }

  private Candidate smooth(double gamma, double deltaAlpha) {
    work.check();
    return new Candidate(
        gamma, deltaAlpha, model.column(deltaAlpha).rate(model.smoothShare(gamma)));
  }

  private Candidate exact(double gamma, double deltaAlpha) {
    return new Candidate(gamma, deltaAlpha, model.column(deltaAlpha).rate(model.share(gamma)));
  }
}
