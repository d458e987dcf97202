package keyrate.search;

import java.util.Optional;
import keyrate.curve.RoundModel;
import keyrate.numerics.Logs;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;

/**
 * The leading order of the optimum for large n, where the loss against the limit is A·γ + B·Δα/γ +
 * L/(n·Δα). It is an expansion, not a bound.
 *
 * @param limit A = H₁(T) − ξ·h(T)
 * @param spread B = H₁′(T)²·T·ln 2/2
 * @param security L = log(1/ε)
 */
public record ScalingLaw(double limit, double spread, double security) {
  /** Returns the law, which exists where T &gt; 0 and there is key in the limit. */
  public static Optional<ScalingLaw> of(Parameters parameters) {
    RoundModel round = parameters.round();
    double threshold = parameters.get(Parameter.QBER);
    double limit = round.limitRate(threshold, parameters.get(Parameter.EC_EFFICIENCY));
    if (threshold < 1e-100 || !(limit > 0)) {
      return Optional.empty();
    }
    double slope = round.limit(threshold).slope();
    return Optional.of(
        new ScalingLaw(
            limit,
            slope * slope * threshold * Logs.LN2 / 2,
            -Logs.log2(parameters.get(Parameter.EPSILON))));
  }

  public double gamma(double n) {
    return loss(n) / limit;
  }

  public double deltaAlpha(double n) {
    return security / (n * loss(n));
  }

  public double rate(double n) {
    return limit - 3 * loss(n);
  }

  /** At the optimum the three losses are equal; this is each of them. */
  private double loss(double n) {
    return Math.cbrt(limit * spread * security / n);
  }
}
