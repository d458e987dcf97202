package keyrate.link.proof;

import java.util.Arrays;
import keyrate.link.OutcomeTable;
import keyrate.link.Settings;
import keyrate.link.Source;
import keyrate.numerics.Logs;

/**
 * A whole certificate: a price for each outcome, and one tangent point. A poor choice of them gives
 * less key, but the key is still secure.
 *
 * @param prices in bits
 * @param point P, the phase error rate at which the tangent touches
 */
public record Proof(OutcomeTable prices, double point) {
  /**
   * Returns the fee for each pulse, in bits and rounded up. It is infinite if the prices overflow.
   */
  public double fee(Settings settings) {
    // The tangent at 1/2 is level at exactly 1, so claiming nothing costs nothing.
    if (point == 0.5 && Arrays.stream(prices.flat).allMatch(price -> price == 0)) {
      return 0;
    }
    Attacks attacks = new Attacks(settings, Source.MOST_PHOTONS);
    attacks.touch(point);
    double[] x = excess(settings);
    double[] w = weights(settings);
    double gain = attacks.rest(x);
    for (Move[] choice : attacks.choices) {
      double best = 0;
      for (Move move : choice) {
        best = Math.max(best, move.greatestGain(x, w));
      }
      gain += best;
    }
    // The sum has some sixty terms, none of them negative.
    double fee = settings.weight() * Math.log1p(gain) / Logs.LN2 * (1 + 80 * Move.UNIT);
    return Double.isNaN(fee) ? Double.POSITIVE_INFINITY : fee;
  }

  /** Returns 2^(f/K) − 1 for each price f. */
  double[] excess(Settings settings) {
    double[] x = new double[prices.flat.length];
    for (int c = 0; c < x.length; c++) {
      x[c] = Math.expm1(exponent(c, settings));
    }
    return x;
  }

  /** Returns 2^(f/K). */
  double[] weights(Settings settings) {
    double[] w = new double[prices.flat.length];
    for (int c = 0; c < w.length; c++) {
      w[c] = Math.exp(exponent(c, settings));
    }
    return w;
  }

  /**
   * Returns f·ln 2/K for a price f. The exponential would magnify its rounding error, so it is
   * rounded up, which can only raise Eve's gains.
   */
  private double exponent(int c, Settings settings) {
    double exponent = prices.flat[c] * Logs.LN2 / settings.weight();
    return exponent + 8 * Move.UNIT * Math.abs(exponent);
  }

  /**
   * Returns the sum of the prices, weighted by counts or chances and rounded down.
   *
   * @param roundings how many rounding errors each weight may contain
   */
  public double income(OutcomeTable weights, int roundings) {
    double sum = 0;
    double size = 0;
    for (int c = 0; c < prices.flat.length; c++) {
      sum += weights.flat[c] * prices.flat[c];
      size += weights.flat[c] * Math.abs(prices.flat[c]);
    }
    return sum - (roundings + 12) * Move.UNIT * size;
  }

  /** Returns the variance of what one pulse earns. */
  public double variance(OutcomeTable chances) {
    double mean = income(chances, 0);
    double squares = 0;
    for (int c = 0; c < prices.flat.length; c++) {
      squares += chances.flat[c] * prices.flat[c] * prices.flat[c];
    }
    return Math.max(0, squares - mean * mean);
  }
}
