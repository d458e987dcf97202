package keyrate.entropy;

import keyrate.numerics.Logs;

/**
 * The certified six-state bounds. All are 1 − log(Q·2^κ + (1−Q)·2^(κh))/κ, where h is a Rényi
 * entropy of Eve's second block. They differ in the order of h and in the exponent κ.
 */
record SixStateCurve(BinaryRenyi renyi, double exponent, double weight) implements EntropyCurve {
  static SixStateCurve petz(double deltaAlpha) {
    double weight = 1 + 1 / deltaAlpha;
    return new SixStateCurve(BinaryRenyi.reciprocal(deltaAlpha), 1 / weight, weight);
  }

  static SixStateCurve sandwichedDown(double deltaAlpha) {
    return new SixStateCurve(BinaryRenyi.reciprocal(deltaAlpha), deltaAlpha, 1 + 1 / deltaAlpha);
  }

  static SixStateCurve exact(double deltaAlpha) {
    double weight = 1 + 1 / deltaAlpha;
    return new SixStateCurve(BinaryRenyi.dual(deltaAlpha), 1 / weight, weight);
  }

  @Override
  public Tangent tangentAt(double q) {
    Tangent coin = WernerBlocks.coinEntropy(renyi, q);
    Tangent mean =
        WernerBlocks.logMean(
            q, exponent * Logs.LN2, 0, exponent * coin.value(), exponent * coin.slope());
    return new Tangent(q, 1 - mean.value() / exponent, -mean.slope() / exponent);
  }
}
