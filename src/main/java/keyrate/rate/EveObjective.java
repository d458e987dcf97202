package keyrate.rate;

import java.util.List;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Tangent;
import keyrate.numerics.Logs;
import keyrate.numerics.Roots;

/**
 * What Eve minimises in method {@code tangent}: q_low·H(Q) + K·d₊(γT‖γQ). It is convex in Q, and on
 * a straight piece of H its minimum has a closed form.
 *
 * @param threshold T
 * @param bottom the start of the domain of Q
 * @param top the end of the domain of Q
 * @param price K/ln 2, the cost to Eve of one nat of divergence
 * @param gamma γ
 * @param weight q_low
 */
record EveObjective(
    double threshold, double bottom, double top, double price, double gamma, double weight) {
  /** Returns K·d₊(γT‖γQ): what it costs Eve to pass the test with a true error rate of Q. */
  double penalty(double q) {
    double excess = q - threshold;
    if (excess <= 0) {
      return 0;
    }
    // Below the cut-off this term is under 1e-285, and its quotient could overflow.
    double errors =
        threshold < EntropyCurve.SMALLEST_POINT
            ? 0
            : gamma * threshold * Logs.logGrowth(excess, threshold);
    double others = (1 - gamma * threshold) * Logs.logGrowth(gamma * excess, noError(q));
    return price * (others - errors);
  }

  /** Returns 1 − γQ without cancellation. */
  private double noError(double q) {
    return (1 - gamma) + gamma * (1 - q);
  }

  /** Returns a number with the sign of the objective's slope, where H has the given slope. */
  private double trend(double slope, double q) {
    return q <= threshold
        ? weight * slope
        : weight * slope * q * noError(q) + price * gamma * (q - threshold);
  }

  /** Returns whether the minimum is at or left of the point where this tangent touches. */
  boolean risesAt(Tangent tangent) {
    return trend(tangent.slope(), tangent.point()) >= 0;
  }

  /** Returns Eve's best Q against the larger of two tangents on either side of the minimum. */
  double bestErrorRate(Tangent left, Tangent right, double crossing) {
    boolean single = left.point() == right.point();
    boolean onLeft = single || trend(left.slope(), crossing) >= 0;
    if (onLeft || trend(right.slope(), crossing) < 0) {
      // Java does not inline a rare second call, and would then allocate this record in every cell.
      double q = bestOnLine(onLeft ? left.slope() : right.slope());
      return onLeft ? Math.min(q, single ? top : crossing) : Math.max(q, crossing);
    }
    return crossing;
  }

  /** Returns the positive root of wγ·Q² + (γ−w)·Q − γT, in the form that does not cancel. */
  private double bestOnLine(double slope) {
    if (slope >= 0) {
      return bottom;
    }
    // The equation is multiplied through by the price, which saves a division.
    double w = -weight * slope;
    double cost = price * gamma;
    double lead = cost - w;
    double product = 4 * gamma * cost * threshold;
    if (lead > 0) {
      return 2 * cost * threshold / (lead + Math.sqrt(lead * lead + w * product));
    }
    double inverse = 1 / w;
    double share = -lead * inverse;
    return (share + Math.sqrt(share * share + product * inverse)) / (2 * gamma);
  }

  /** Returns q_low·envelope(Q). At the crossing it takes the left line: the right can be sheer. */
  double entropyTerm(double q, Tangent left, Tangent right, double crossing) {
    return weight * (q <= crossing ? left : right).at(q);
  }

  /** Returns the minimum against two tangents on either side of it, or one tangent given twice. */
  Attack against(Tangent left, Tangent right) {
    double crossing = left.crossing(right);
    double q = bestErrorRate(left, right, crossing);
    List<Tangent> witnesses =
        left.point() == right.point() || q < crossing
            ? List.of(left)
            : q > crossing ? List.of(right) : List.of(left, right);
    return new Attack(q, entropyTerm(q, left, right, crossing) + penalty(q), witnesses);
  }

  /** Returns Eve's best Q against one line. */
  double bestAgainst(Tangent line) {
    return Math.max(bottom, Math.min(top, bestOnLine(line.slope())));
  }

  /**
   * Returns one line that gives the same minimum as an attack's witnesses. At a corner it is the
   * line through the corner that the penalty's slope just balances.
   */
  Tangent deciding(Attack attack) {
    Tangent left = attack.witnesses().get(0);
    if (attack.witnesses().size() == 1) {
      return left;
    }
    double q = attack.errorRate();
    double balancing =
        q <= threshold ? 0 : -price * gamma * (q - threshold) / (weight * q * noError(q));
    return new Tangent(
        q,
        left.at(q),
        Math.max(left.slope(), Math.min(attack.witnesses().get(1).slope(), balancing)));
  }

  double at(Tangent touching) {
    return weight * touching.value() + penalty(touching.point());
  }

  /** Returns E*, the minimum against a convex curve. */
  double againstCurve(EntropyCurve curve) {
    double q =
        Roots.above(
            Math.max(threshold, EntropyCurve.SMALLEST_POINT),
            x -> trend(curve.tangentAt(x).slope(), x) / (x <= threshold ? 1 : x));
    return weight * curve.tangentAt(q).value() + penalty(q);
  }
}
