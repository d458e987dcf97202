package keyrate.qubit.advice;

import java.util.Optional;
import java.util.stream.Stream;
import keyrate.curve.RoundModel;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.rate.SearchMode;
import keyrate.search.Optimum;
import keyrate.search.ScalingLaw;
import keyrate.search.Search;
import keyrate.search.Work;

/**
 * A rough search for γ and Δα, for the points of a curve during a drag. It starts from the scaling
 * law and takes a few Newton steps. Any γ and Δα give a safe rate, so it can only lie a little low.
 */
public final class DraftSearch {
  private static final double CAP = 0.9;

  /** γ and Δα are 2^(size − ratio) and 2^(size + ratio) times the law's. */
  private record Cell(double size, double ratio, double merit) {}

  private final RateModel model;
  private final double leastOrder;
  private final double gamma;
  private final double deltaAlpha;

  private DraftSearch(Parameters parameters, ScalingLaw law) {
    double n = parameters.get(Parameter.N).doubleValue();
    this.model = new RateModel(parameters);
    this.leastOrder = parameters.round().leastOrder();
    this.gamma = Math.min(0.5, law.gamma(n));
    this.deltaAlpha = Math.min(0.5, law.deltaAlpha(n));
  }

  public static Optimum best(Parameters parameters, Work work) {
    if (parameters.get(Parameter.SEARCH) != SearchMode.REFINED
        || Stream.of(Parameter.GAMMA, Parameter.DELTA_ALPHA, Parameter.EC_BITS)
            .anyMatch(parameters::has)) {
      return Search.quick(parameters, work);
    }
    // Settings with no key even as n → ∞ have no scaling law and nothing to find. The law for a low
    // threshold then serves as a starting point.
    Optional<ScalingLaw> law = ScalingLaw.of(parameters);
    RoundModel round = parameters.round();
    if (law.isEmpty() && parameters.get(Parameter.QBER) > round.from() + 0.01) {
      law = ScalingLaw.of(parameters.with(Parameter.QBER, round.from() + 0.001));
    }
    return law.isPresent()
        ? new Optimum(new DraftSearch(parameters, law.get()).climb(), false)
        : Search.quick(parameters, work);
  }

  private RateResult climb() {
    // The ratio Δα/γ decides which tangent Eve attacks. With few tangents the best ratio is far
    // from the law's, so several are tried.
    Cell best = at(0, 0);
    for (double ratio : new double[] {-2, -1.3, -0.6, 0.5, 1}) {
      best = better(best, at(0, ratio));
    }
    for (double step : new double[] {0.5, 0.15}) {
      best = newton(newton(best, step, 0), 0, step / 2);
    }
    return model.draft(gammaAt(best.size(), best.ratio()), deltaAlphaAt(best.size(), best.ratio()));
  }

  /** Returns the best of a cell, its two neighbours, and the top of the parabola through them. */
  private Cell newton(Cell here, double size, double ratio) {
    Cell ahead = at(here.size() + size, here.ratio() + ratio);
    Cell behind = at(here.size() - size, here.ratio() - ratio);
    double bend = 2 * here.merit() - ahead.merit() - behind.merit();
    double top = (ahead.merit() - behind.merit()) / (2 * Math.max(bend, Double.MIN_NORMAL));
    double part = Math.max(-4, Math.min(4, top));
    return better(
        better(here, at(here.size() + part * size, here.ratio() + part * ratio)),
        better(ahead, behind));
  }

  private static Cell better(Cell one, Cell other) {
    return other.merit() > one.merit() ? other : one;
  }

  private Cell at(double size, double ratio) {
    double tests = gammaAt(size, ratio);
    double rate = model.column(deltaAlphaAt(size, ratio)).rate(model.smoothShare(tests));
    // A negative rate is divided by the share of key rounds. Otherwise the search would drift to
    // testing every round, where the deficit is smallest.
    return new Cell(size, ratio, rate > 0 ? rate : rate / (1 - tests));
  }

  private double gammaAt(double size, double ratio) {
    return Math.max(Parameter.GAMMA.least(), Math.min(CAP, gamma * Math.pow(2, size - ratio)));
  }

  private double deltaAlphaAt(double size, double ratio) {
    return Math.max(leastOrder, Math.min(CAP, deltaAlpha * Math.pow(2, size + ratio)));
  }
}
