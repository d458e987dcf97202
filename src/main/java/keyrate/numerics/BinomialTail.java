package keyrate.numerics;

import org.apache.commons.math3.special.Erf;

/**
 * Upper quantiles of the binomial distribution at one tail probability, for n up to 1e15.
 *
 * <p>Commons Math's distribution takes an {@code int}, and its incomplete beta function drifts by
 * many counts above n = 1e9. Here a Cornish-Fisher expansion decides unless it falls too near a
 * whole number, and then the terms are summed. That is exact up to a variance of 2.5e8, which
 * covers every n ≤ 1e9, and within one count above it.
 */
public final class BinomialTail {
  private static final double LARGEST_SUMMED_VARIANCE = 2.5e8;
  private static final double SQRT2 = Math.sqrt(2);

  /** A tail this close to the probability counts as equal to it: the sum is no more accurate. */
  private static final double TIE = 1e-13;

  private final double probability;
  private final double z;

  /** Prepares the quantiles for a tail probability between 0 and 1/2. */
  public BinomialTail(double probability) {
    this.probability = probability;
    double score = SQRT2 * Erf.erfcInv(2 * probability);
    // erfcInv works on 1 − x and so loses a small tail's digits. Newton's method restores them.
    for (int i = 0; i < 2; i++) {
      score +=
          (normalTail(score) - probability) * Math.sqrt(2 * Math.PI) * Math.exp(score * score / 2);
    }
    this.z = score;
  }

  /** Returns the smallest t for which P[Bin(n, p) &gt; t] is below the tail probability. */
  public long quantile(long n, double p) {
    double variance = n * p * (1 - p);
    double guess = smoothQuantile(n, p);
    if (variance > 1) {
      double skew = 1 - 2 * p;
      double cube = z * z * z;
      guess +=
          ((1 - 6 * p * (1 - p)) * (cube - 3 * z) / 24
                  - skew * skew * (2 * cube - 5 * z) / 36
                  - z / 24)
              / Math.sqrt(variance);
      // The first term left out is below 0.1·(1+z)⁴/variance.
      double square = (1 + z) * (1 + z);
      double doubt = 0.1 * square * square / variance + 1e-9 + 4 * Math.ulp(guess);
      if (variance > LARGEST_SUMMED_VARIANCE || Math.abs(guess - Math.rint(guess)) > doubt) {
        return (long) Math.ceil(guess);
      }
    }
    long start = Math.max(0, Math.min(n, (long) Math.ceil(guess)));
    long t = start;
    while (t > 0 && isRare(n, p, t - 1)) {
      t--;
    }
    // After a step down, t is known to be rare.
    while (t >= start && !isRare(n, p, t)) {
      t++;
    }
    return t;
  }

  /** Returns a smooth curve close to the points at which {@link #quantile} steps up. */
  public double smoothQuantile(long n, double p) {
    return n * p + z * Math.sqrt(n * p * (1 - p)) + (1 - 2 * p) * (z * z - 1) / 6 - 0.5;
  }

  private boolean isRare(long n, double p, long t) {
    return above(n, p, t) < probability * (1 - TIE);
  }

  /** Returns P[Bin(n, p) &gt; t]. Probabilities below about 1e-30 come out as 0. */
  public static double above(long n, double p, long t) {
    double variance = n * p * (1 - p);
    if (variance > LARGEST_SUMMED_VARIANCE) {
      double sigma = Math.sqrt(variance);
      double score = (t - n * p + 0.5) / sigma;
      return normalTail(score - (1 - 2 * p) * (score * score - 1) / (6 * sigma));
    }
    // Terms are taken relative to the mode and normalised by their sum, so no factorial is needed.
    double odds = p / (1 - p);
    long mode = Math.min(n, (long) ((n + 1) * p));
    double total = 0;
    double tail = 0;
    double term = 1;
    for (long k = mode; term > 1e-32; k++) {
      total += term;
      tail += k > t ? term : 0;
      term *= odds * (double) (n - k) / (double) (k + 1);
    }
    term = 1;
    for (long k = mode; k > 0 && term > 1e-18; k--) {
      term *= (double) k / (odds * (double) (n - k + 1));
      total += term;
      tail += k - 1 > t ? term : 0;
    }
    return tail / total;
  }

  private static double normalTail(double score) {
    return Erf.erfc(score / SQRT2) / 2;
  }
}
