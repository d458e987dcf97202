package keyrate.link;

import java.util.Comparator;
import keyrate.entropy.Logs;
import keyrate.rate.Parameter;
import keyrate.search.LogScale;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Two rates that no finite run passes, in bits per pulse. */
public final class LinkLimits {
  private LinkLimits() {}

  /** Returns the rate of an endless run with perfect decoys, at its best intensity up to 1. */
  public static double endless(Link link) {
    Channel channel = Channel.of(link);
    double efficiency = link.get(Parameter.EC_EFFICIENCY);
    double single = channel.click(channel.eta());
    double secret = single * (1 - Logs.binaryEntropy(channel.error(channel.eta()) / single));
    UnivariateFunction rate =
        intensity -> {
          double light = channel.light(intensity);
          double click = channel.click(light);
          return Math.exp(-intensity) * (channel.dark() + intensity * secret)
              - efficiency * click * Logs.binaryEntropy(channel.error(light) / click);
        };
    double near =
        LogScale.spaced(1e-6, 1, 61).stream()
            .max(Comparator.comparingDouble(rate::value))
            .orElseThrow();
    return Math.max(
        rate.value(near),
        new BrentOptimizer(1e-8, 1e-14)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(rate),
                GoalType.MAXIMIZE,
                new SearchInterval(near / 1.3, Math.min(1, 1.3 * near)))
            .getValue());
  }

  /**
   * Returns Pirandola, Laurenza, Ottaviani and Banchi's limit for any link with no repeater. With
   * no loss it is infinite.
   */
  public static double repeaterless(Link link) {
    return -Math.log1p(-Channel.of(link).eta()) / Logs.LN2;
  }
}
