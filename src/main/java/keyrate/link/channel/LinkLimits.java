package keyrate.link.channel;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import keyrate.link.Link;
import keyrate.numerics.LogScale;
import keyrate.numerics.Logs;
import keyrate.rate.Parameter;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.special.Gamma;

/** Two rates that no finite run can exceed, in bits per pulse. */
public final class LinkLimits {
  private LinkLimits() {}

  /**
   * Returns the rate of an endless run of the link's source, at its best intensity up to 1. Decoys
   * are taken to be perfect.
   */
  public static double endless(Link link) {
    Channel channel = Channel.of(link);
    double efficiency = link.get(Parameter.EC_EFFICIENCY);
    DoubleUnaryOperator correction =
        light ->
            efficiency
                * channel.click(light)
                * Logs.binaryEntropy(channel.error(light) / channel.click(light));
    double single = secret(channel.click(channel.eta()), channel.error(channel.eta()));
    return switch (link.source()) {
      case SINGLE_PHOTON -> single - correction.applyAsDouble(channel.eta());
      case DECOY ->
          highest(
              mu ->
                  Math.exp(-mu) * (channel.dark() + mu * single)
                      - correction.applyAsDouble(channel.light(mu)));
      case LASER ->
          highest(mu -> unsplit(channel, mu) - correction.applyAsDouble(channel.light(mu)));
    };
  }

  /** Returns the secret bits in some clicks of single photons, with some errors among them. */
  private static double secret(double clicks, double errors) {
    return clicks > 2 * errors ? clicks * (1 - Logs.binaryEntropy(errors / clicks)) : 0;
  }

  /**
   * Returns the secret bits of a plain laser's pulse. Eve makes the clicks from pulses with several
   * photons first, then from single photons, and only then from empty pulses.
   */
  private static double unsplit(Channel channel, double intensity) {
    double light = channel.light(intensity);
    double empty = Math.max(0, channel.click(light) + Math.expm1(-intensity));
    double several = Gamma.regularizedGammaP(2, intensity);
    return empty + secret(channel.click(light) - several - empty, channel.error(light) - empty / 2);
  }

  /**
   * Refines each peak of a scan over the intensity, since a narrow peak may be positive only
   * between the points of the scan.
   */
  private static double highest(UnivariateFunction rate) {
    List<Double> scan = LogScale.spaced(1e-16, 1, 161);
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < scan.size(); i++) {
      double low = scan.get(i - 1);
      double high = scan.get(Math.min(i + 1, scan.size() - 1));
      double here = rate.value(scan.get(i));
      best = Math.max(best, here);
      if (here > rate.value(low) && here >= rate.value(high)) {
        UnivariatePointValuePair top =
            new BrentOptimizer(1e-8, 1e-30)
                .optimize(
                    MaxEval.unlimited(),
                    new UnivariateObjectiveFunction(rate),
                    GoalType.MAXIMIZE,
                    new SearchInterval(low, high));
        best = Math.max(best, top.getValue());
      }
    }
    return best;
  }

  /**
   * Returns Pirandola, Laurenza, Ottaviani and Banchi's limit for any link with no repeater. With
   * no loss it is infinite.
   */
  public static double repeaterless(Link link) {
    return -Math.log1p(-Channel.of(link).eta()) / Logs.LN2;
  }
}
