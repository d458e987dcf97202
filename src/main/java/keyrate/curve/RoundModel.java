package keyrate.curve;

import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Tangent;

/**
 * All that the solver, the budget and the figures ask about one round. Q is the chance that a test
 * fails.
 */
public sealed interface RoundModel permits BuiltIn, OwnCurve {
  /** How far tangents stay inside the range of Q, whose ends may have infinite slope. */
  double INSET = 1e-12;

  String title();

  /** Returns the lowest Q that Eve can cause. */
  double from();

  double to();

  /** Returns the smallest Δα at which the curve keeps enough digits. */
  double leastOrder();

  /** Returns Eve's uncertainty at α = 1 + {@code deltaAlpha}. */
  EntropyCurve curve(double deltaAlpha);

  /** Returns H₁(Q), the limit of the curve as α → 1, and its slope. */
  Tangent limit(double q);

  /**
   * Returns the least H₁ up to a threshold, where errors cost Eve nothing. That is what an endless
   * run is sure of.
   */
  double assured(double threshold);

  /** Returns Shannon's limit for correcting one raw symbol, in bits. */
  double leak(double threshold);

  /** Returns the bits that are paid for each round that may be a test. */
  double testCost();

  /** Returns the most bits that a round can give. */
  double most();

  /** Returns the threshold from which no number of rounds gives key, rounded down. */
  double tolerance(double efficiency);

  /** Returns the nearest Q at which a tangent may be placed. */
  default double inside(double q) {
    return Math.max(from() + INSET, Math.min(q, to() - INSET));
  }

  /** Returns the rate as n → ∞. */
  default double limitRate(double threshold, double efficiency) {
    return assured(threshold) - efficiency * leak(threshold);
  }
}
