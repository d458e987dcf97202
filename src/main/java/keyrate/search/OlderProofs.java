package keyrate.search;

import java.util.function.IntToDoubleFunction;
import keyrate.numerics.Logs;
import org.apache.commons.math3.distribution.HypergeometricDistribution;

/**
 * Two proofs for qubit BB84 that test exactly k of the n rounds, for comparison. Neither is
 * certified here. Each is at its best k, and its best w, the most errors that the other rounds may
 * hide.
 */
public record OlderProofs(int n, double threshold, double epsilon, double efficiency) {
  /**
   * Returns the key length by Tomamichel and Leverrier's proof (Quantum 1, 14), with Serfling's
   * bound.
   */
  public double serfling() {
    return highest(1, n - 1, 6, k -> highest(1, 1_000_000_000, 6, step -> serfling(k, step)));
  }

  private double serfling(int k, int step) {
    double excess = (0.5 - threshold) * step / 1e9;
    double lnTail = Math.log(2) - (double) (n - k) * k * k * excess * excess / (n * (k + 1.0));
    return key(k, threshold + excess, lnTail);
  }

  /**
   * Returns the key length by the same proof with the exact hypergeometric tail, which is our own
   * variant.
   */
  public double exactTail() {
    return highest(1, n - 1, n < 1e6 ? 40 : 8, this::exactTailNear);
  }

  /** For the same allowed errors, the largest sample is nearly always the best. */
  private double exactTailNear(int k) {
    int full = (int) Math.min(n - 1, Math.ceil((Math.floor(k * threshold) + 1) / threshold) - 1);
    return full > k ? Math.max(exactTail(k), exactTail(full)) : exactTail(k);
  }

  private double exactTail(int k) {
    return highest(
        0, (n - k) / 2, 6, w -> key(k, (double) w / (n - k), Math.log(2) + lnTail(k, w) / 2));
  }

  /** Returns ln P[at most c = floor(kT) of the k drawn are marked, when w + 1 + c of the n are]. */
  private double lnTail(int k, int w) {
    int allowed = (int) Math.floor(k * threshold);
    int marked = w + 1 + allowed;
    if (marked > n || (double) marked * k <= (double) allowed * n) {
      return 0;
    }
    double sum = 1;
    double term = 1;
    for (int i = allowed; i > 0 && term > 1e-12 * sum; i--) {
      term *= i * (double) (n - marked - k + i) / ((marked - i + 1.0) * (k - i + 1));
      sum += Math.max(0, term);
    }
    return new HypergeometricDistribution(null, n, marked, k).logProbability(allowed)
        + Math.log(sum);
  }

  /** Where the test alone uses ε up, the value falls on, so that a search finds its way out. */
  private double key(int k, double errorRate, double lnFailure) {
    double left = epsilon - Math.exp(lnFailure);
    return left > 0
        ? (n - k) * (1 - Logs.binaryEntropy(errorRate) - efficiency * Logs.binaryEntropy(threshold))
            - Logs.log2(3 / left)
            + 2 * Logs.log2(4 * left / 3)
        : -1e12 - lnFailure;
  }

  /**
   * Scans whole numbers on a logarithmic scale, and closes in on the best with so many more each
   * time.
   */
  private static double highest(int from, int to, int closer, IntToDoubleFunction function) {
    double best = Double.NEGATIVE_INFINITY;
    int at = from;
    double low = from;
    double high = to;
    for (int points = Math.max(16, closer); ; points = closer) {
      double ratio = Math.pow((high + 1) / (low + 1), 1.0 / points);
      for (int i = 0; i <= points; i++) {
        int x = (int) Math.max(from, Math.min(to, Math.round((low + 1) * Math.pow(ratio, i) - 1)));
        double value = function.applyAsDouble(x);
        at = value >= best ? x : at;
        best = Math.max(best, value);
      }
      if ((at + 1) * (ratio - 1) < 1 || ratio < 1 + 1e-5) {
        return best;
      }
      low = Math.max(from, (at + 1) / Math.pow(ratio, closer / 6.0) - 1);
      high = Math.min(to, (at + 1) * Math.pow(ratio, closer / 6.0) - 1);
    }
  }
}
