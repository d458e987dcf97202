package keyrate.entropy;

import keyrate.numerics.Logs;

/**
 * The paper's third six-state bound, rearranged to 1 − log(A^α + B^α)/Δα − log(A + B), where A and
 * B are the sums of λ^β over the Bell weights λ in each of Eve's blocks.
 */
record AnsatzCurve(double deltaAlpha) implements EntropyCurve {
  @Override
  public Tangent tangentAt(double q) {
    BinaryRenyi renyi = BinaryRenyi.dual(deltaAlpha);
    Tangent coin = WernerBlocks.coinEntropy(renyi, q);
    double deficit = renyi.deficit();
    Tangent powers = blockSum(coin, (1 + deltaAlpha) * deficit, deltaAlpha * deficit);
    Tangent norm = blockSum(coin, deficit, -deficit);
    return new Tangent(
        q,
        1 - powers.value() / deltaAlpha - norm.value(),
        -powers.slope() / deltaAlpha - norm.slope());
  }

  /** Returns log₂ of the sum over both blocks of weight^(1+tilt)·exp(gain·entropy). */
  private static Tangent blockSum(Tangent coin, double gain, double tilt) {
    double q = coin.point();
    return WernerBlocks.logMean(
        q,
        gain * Logs.LN2 + tilt * Math.log(q),
        tilt / q,
        gain * coin.value() + tilt * Logs.log1p(-q),
        gain * coin.slope() - tilt / (1 - q));
  }

  @Override
  public double weight() {
    return 1 + 1 / deltaAlpha;
  }
}
