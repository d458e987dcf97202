package keyrate.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import keyrate.numerics.LogScale;
import keyrate.numerics.Logs;
import keyrate.rate.Parameter;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.rate.TestShare;

/**
 * Finds the γ and Δα that give a planned run the most key.
 *
 * <p>Three whole numbers cut teeth into the key: the accepted errors and the bits of error
 * correction as γ moves, and the hash length as Δα moves. So this scans and zooms over the teeth's
 * tips, and then, where a few bits matter, combs the top densely.
 */
final class KeySearch {
  /**
   * Key first appears near γ = 1/2. Far above that the deficit only shrinks with the key rounds.
   */
  private static final double LARGEST_GAMMA = 0.8;

  /** No tooth is deeper than this many bits. */
  private static final double TOOTH_BITS = 25;

  /** Above this key length the teeth are less than a hundredth of a percent of it. */
  private static final double LONG_KEY = 250_000;

  private static final int ZOOM_POINTS = 9;
  private static final int COMB_POINTS = 1500;
  private static final int FINALISTS = 12;
  private static final Comparator<RateResult> BY_KEY =
      Comparator.comparingDouble(RateResult::keyBalance);
  private static final Comparator<RateResult> BY_MERIT =
      Comparator.comparingDouble(result -> Candidate.merit(result.gamma(), result.keyBalance()));

  private final HonestRun run;
  private final Work work;
  private final double smallestGamma;

  KeySearch(HonestRun run, Work work) {
    this.run = run;
    this.work = work;
    this.smallestGamma = Math.max(RefinedSearch.SMALLEST_GAMMA, 0.5 / (double) run.n());
  }

  /** Returns a result that is within a few bits of the best. */
  RateResult rough() {
    return overAll(1e-4, BY_KEY);
  }

  /** Returns the best result, or with no key the one that falls least short for each key round. */
  RateResult bestOrClosest() {
    if (run.mayGiveKey()) {
      RateResult best = best();
      if (best.keyBalance() > 0) {
        return best;
      }
    }
    return overAll(1e-2, BY_MERIT);
  }

  private RateResult overAll(double resolution, Comparator<RateResult> order) {
    int points = 8 + (int) (3 * Math.log(LARGEST_GAMMA / smallestGamma));
    return zoom(smallestGamma, LARGEST_GAMMA, points, resolution, order);
  }

  /** Returns a good result for a run that is close to giving no key, where γ is near 1/2. */
  RateResult marginal() {
    return zoom(0.25, 0.7, 7, 0.2, BY_KEY);
  }

  RateResult best() {
    RateResult rough = rough();
    if (Math.abs(rough.keyBalance()) > LONG_KEY) {
      return rough;
    }
    double gamma = rough.gamma();
    double reach = 1e-6;
    while (reach < 1
        && Math.max(
                atTip(within(gamma / (1 + reach))).keyBalance(),
                atTip(within(gamma * (1 + reach))).keyBalance())
            > rough.keyBalance() - TOOTH_BITS) {
      reach *= 2;
    }
    Set<Double> comb = new TreeSet<>();
    double tip = 0;
    for (double x :
        LogScale.spaced(within(gamma / (1 + reach)), within(gamma * (1 + reach)), COMB_POINTS)) {
      work.check();
      tip = x > tip ? run.toothTip(x, LARGEST_GAMMA) : tip;
      comb.addAll(List.of(tip, run.roundsEdge(tip), run.roundsEdge(x)));
    }
    // Δα hardly moves across the comb, so it is only refitted for the leaders.
    List<Double> leaders =
        work.map(List.copyOf(comb), x -> solve(x, rough.deltaAlpha())).stream()
            .sorted(BY_KEY.reversed())
            .limit(FINALISTS)
            .map(RateResult::gamma)
            .toList();
    return Stream.concat(Stream.of(rough), work.map(leaders, this::atBestOrder).stream())
        .max(BY_KEY)
        .orElseThrow();
  }

  private RateResult zoom(
      double low, double high, int points, double resolution, Comparator<RateResult> order) {
    RateResult best = scan(low, high, points, order);
    for (double step = Math.pow(high / low, 1.0 / (points - 1));
        step > 1 + resolution;
        step = Math.pow(step, 2.0 / (ZOOM_POINTS - 1))) {
      var near = scan(within(best.gamma() / step), within(best.gamma() * step), ZOOM_POINTS, order);
      best = Collections.max(List.of(best, near), order);
    }
    return best;
  }

  /** With almost no errors a tooth is so wide that its tip overshoots, so both points are tried. */
  private RateResult scan(double low, double high, int points, Comparator<RateResult> order) {
    work.check();
    return LogScale.spaced(low, high, points).stream()
        .flatMap(
            x -> {
              double tip = run.toothTip(x, LARGEST_GAMMA);
              return tip > 1.02 * x ? Stream.of(x, tip) : Stream.of(tip);
            })
        .distinct()
        .map(this::atBestOrder)
        .max(order)
        .orElseThrow();
  }

  private double within(double gamma) {
    return LogScale.clamp(gamma, smallestGamma, LARGEST_GAMMA);
  }

  private RateResult atTip(double gamma) {
    double tip = run.toothTip(gamma, LARGEST_GAMMA);
    return Collections.max(List.of(atBestOrder(gamma), atBestOrder(tip)), BY_KEY);
  }

  private RateResult solve(double gamma, double deltaAlpha) {
    return new RateModel(run.at(gamma)).result(gamma, deltaAlpha);
  }

  /** The best Δα is the peak without the hash, or the next Δα above it that saves a hash bit. */
  private RateResult atBestOrder(double gamma) {
    RateModel model = new RateModel(run.at(gamma));
    TestShare share = model.share(gamma);
    double n = (double) run.n();
    double delta =
        LogScale.peak(
            x -> model.column(x).rate(share) + Logs.log2(2 + 1 / x) / n,
            Math.max(Parameter.DELTA_ALPHA.least(), 0.01 / n),
            RefinedSearch.LARGEST,
            12);
    RateResult peak = model.result(gamma, delta);
    double shorter =
        (1 + 1e-9)
            / (Math.scalb(peak.parameters().get(Parameter.EPSILON), peak.hashBits() - 1) - 2);
    return shorter > delta && shorter < 1
        ? Collections.max(List.of(peak, model.result(gamma, shorter)), BY_KEY)
        : peak;
  }
}
