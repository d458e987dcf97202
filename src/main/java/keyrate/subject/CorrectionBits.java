package keyrate.subject;

import keyrate.numerics.Bisection;
import keyrate.numerics.Logs;

/** Limits on the bits that error correction sends, for any subject. */
public final class CorrectionBits {
  private CorrectionBits() {}

  /**
   * Returns the largest error rate that so many bits could correct in a raw key, at Shannon's
   * limit.
   */
  public static double correctable(double bits, double rawBits) {
    return bits >= rawBits
        ? 0.5
        : Bisection.last(e -> Logs.binaryEntropy(e) <= bits / rawBits, 0.5, 70).orElse(0);
  }

  /**
   * Returns a computed cost of error correction, lowered by more than its rounding errors. A run
   * may send only the whole part of this, because the key length does not account for the next bit.
   */
  public static double allowed(double bits) {
    return bits * (1 - 1e-13);
  }
}
