package keyrate.entropy;

import keyrate.numerics.Logs;

/** The paper's F_β(Q): one minus the Rényi entropy of the phase error. Its K is β/(1−β). */
record Bb84Curve(BinaryRenyi renyi) implements EntropyCurve {
  static Bb84Curve improved(double deltaAlpha) {
    return new Bb84Curve(BinaryRenyi.dual(deltaAlpha));
  }

  static Bb84Curve original(double deltaAlpha) {
    return new Bb84Curve(new BinaryRenyi(1 - deltaAlpha, deltaAlpha));
  }

  @Override
  public Tangent tangentAt(double q) {
    Tangent coin = renyi.at(q, 1 - q);
    return new Tangent(q, renyi.order() < 0.25 ? atLowOrder(q) : 1 - coin.value(), -coin.slope());
  }

  /** As β → 0 both H and K vanish, and their ratio needs H to full relative precision. */
  private double atLowOrder(double q) {
    double beta = renyi.order();
    double mean = (Logs.expm1(beta * Math.log(q)) + Logs.expm1(beta * Logs.log1p(-q))) / 2;
    return -(beta + Logs.log1p(mean) / Logs.LN2) / renyi.deficit();
  }

  @Override
  public double weight() {
    return renyi.order() / renyi.deficit();
  }
}
