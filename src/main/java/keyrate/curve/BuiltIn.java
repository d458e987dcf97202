package keyrate.curve;

import keyrate.entropy.Bound;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Tangent;
import keyrate.numerics.Bisection;
import keyrate.numerics.Logs;

/** A round of BB84 or six-state, with one of its bounds. */
public record BuiltIn(Bound bound) implements RoundModel {
  /** Neither protocol gives key at this error rate. */
  private static final double HIGHEST = 0.128;

  @Override
  public String title() {
    return bound.protocol().title();
  }

  @Override
  public double from() {
    return 0;
  }

  @Override
  public double to() {
    return bound.protocol().top();
  }

  @Override
  public double leastOrder() {
    return 1e-12;
  }

  @Override
  public EntropyCurve curve(double deltaAlpha) {
    return bound.curve(deltaAlpha);
  }

  @Override
  public Tangent limit(double q) {
    return bound.protocol().limitEntropy(q);
  }

  @Override
  public double assured(double threshold) {
    return limit(threshold).value();
  }

  @Override
  public double leak(double threshold) {
    return Logs.binaryEntropy(threshold);
  }

  @Override
  public double testCost() {
    return 0;
  }

  @Override
  public double most() {
    return 1;
  }

  @Override
  public double tolerance(double efficiency) {
    return Bisection.last(q -> limitRate(q, efficiency) > 0, HIGHEST, 40).orElse(0);
  }
}
