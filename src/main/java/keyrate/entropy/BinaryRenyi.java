package keyrate.entropy;

import static keyrate.numerics.Logs.LN2;

import keyrate.numerics.Logs;

/**
 * The Rényi entropy of a coin, log(p^β + (1−p)^β)/(1−β) in bits, for 0 &lt; β &lt; 1.
 *
 * @param order β
 * @param deficit 1 − β, carried separately because it can be as small as 1e-12
 * @param scale 1/((1 − β)·ln 2)
 */
record BinaryRenyi(double order, double deficit, double scale) {
  BinaryRenyi(double order, double deficit) {
    this(order, deficit, 1 / (deficit * LN2));
  }

  /** Returns the entropy of order α/(2α−1). */
  static BinaryRenyi dual(double deltaAlpha) {
    double denominator = 1 + 2 * deltaAlpha;
    return new BinaryRenyi((1 + deltaAlpha) / denominator, deltaAlpha / denominator);
  }

  /** Returns the entropy of order 1/α. */
  static BinaryRenyi reciprocal(double deltaAlpha) {
    return new BinaryRenyi(1 / (1 + deltaAlpha), deltaAlpha / (1 + deltaAlpha));
  }

  /** Returns the value and slope at p. The caller knows {@code rest} = 1 − p to full precision. */
  Tangent at(double p, double rest) {
    double heads = Logs.expm1(-deficit * Math.log(p));
    double tails = Logs.expm1(-deficit * (p < 0.25 ? Logs.log1p(-p) : Math.log(rest)));
    double excess = p * heads + rest * tails;

    return new Tangent(
        p, Logs.log1p(excess) * scale, order * (heads - tails) * scale / (1 + excess));
  }
}
