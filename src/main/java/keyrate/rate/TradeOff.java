package keyrate.rate;

import keyrate.entropy.EntropyCurve;
import keyrate.numerics.Logs;

/**
 * Eve's objective at one error rate, with the accepted frequencies q at her best.
 *
 * @param entropy q(⊥)·H(Q), which a higher Q lowers
 * @param penalty K·D(q‖ν), which a higher Q raises
 */
public record TradeOff(double entropy, double penalty) {
  public double sum() {
    return entropy + penalty;
  }

  /** In method {@code tight} the best q is proportional to (γ(1−Q), γQ, (1−γ)Φ), with q(1) ≤ γT. */
  static TradeOff tight(EveProblem eve, double gamma, double q, double entropy) {
    double shift = (1 - gamma) * Logs.expm1(-entropy / eve.price());
    double cap = gamma * eve.threshold();
    double generation = 1 - gamma + shift;
    double sum;
    if (gamma * q <= cap * (1 + shift)) {
      generation /= 1 + shift;
      sum = -eve.price() * Logs.log1p(shift);
    } else {
      double rest = 1 - gamma * q;
      generation *= (1 - cap) / (rest + shift);
      double errors =
          cap
              * Logs.log1p(
                  (q - eve.threshold()) / Math.max(eve.threshold(), EntropyCurve.SMALLEST_POINT));
      double others =
          (1 - cap) * Logs.log1p((gamma * (q - eve.threshold()) - shift) / (rest + shift));
      sum = eve.price() * (others - errors);
    }
    return new TradeOff(generation * entropy, sum - generation * entropy);
  }
}
