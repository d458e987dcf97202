package keyrate.entropy;

import keyrate.numerics.Logs;

/**
 * Eve's state after a Werner state is measured. It has two blocks: one of weight Q that holds a
 * fair coin, and one of weight 1 − Q that holds the coin (Q/2, 1 − 3Q/2), normalised.
 */
final class WernerBlocks {
  private WernerBlocks() {}

  /** Returns the second block's Rényi entropy in nats, and its slope in Q. */
  static Tangent coinEntropy(BinaryRenyi renyi, double q) {
    double weight = 1 - q;
    // In this order the difference is exact near Q = 2/3.
    Tangent coin = renyi.at(q / 2 / weight, (weight - q / 2) / weight);
    return new Tangent(q, coin.value() * Logs.LN2, coin.slope() * Logs.LN2 / (2 * weight * weight));
  }

  /** Returns log₂(Q·eᵃ + (1−Q)·eᵇ) and its slope, for exponents a and b that depend on Q. */
  static Tangent logMean(double q, double a, double slopeA, double b, double slopeB) {
    double first = Logs.expm1(a);
    double second = Logs.expm1(b);
    double excess = q * first + (1 - q) * second;
    double slope = first - second + q * (1 + first) * slopeA + (1 - q) * (1 + second) * slopeB;
    return new Tangent(q, Logs.log1p(excess) / Logs.LN2, slope / ((1 + excess) * Logs.LN2));
  }
}
