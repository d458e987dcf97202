package keyrate.link.proof;

import keyrate.numerics.Logs;

/**
 * The tangent L to the concave curve Φ(e) = 2^(−1/K)·‖(e, 1−e)‖_β. Its ends are kept as L − 1,
 * which is of the order of 1/K, and are rounded up.
 *
 * @param atZero L(0) − 1
 * @param atOne L(1) − 1
 * @param bend −Φ″ at the point
 */
record PhaseTangent(double atZero, double atOne, double bend) {
  /** This margin covers some twenty roundings, of terms that are each at most {@code size}. */
  private static final double ROUNDING = 32 * Move.UNIT;

  /**
   * The norm is homogeneous, so the ends are its partial derivatives, (N/(1−e))^(1−β) and
   * (N/e)^(1−β).
   */
  static PhaseTangent at(double point, double deltaAlpha) {
    double power = deltaAlpha / (1 + 2 * deltaAlpha);
    double blind = Logs.LN2 * deltaAlpha / (1 + deltaAlpha);
    double lnError = Math.log(point);
    double lnAgree = Math.log1p(-point);
    double lnSum =
        Math.log1p(
            point * Math.expm1(-power * lnError) + (1 - point) * Math.expm1(-power * lnAgree));
    double lnNorm = lnSum / (1 - power);
    return new PhaseTangent(
        end(power * (lnNorm - lnAgree), blind),
        end(power * (lnNorm - lnError), blind),
        power * Math.exp(lnNorm - 2 * lnSum - (1 + power) * (lnError + lnAgree) - blind));
  }

  private static double end(double rise, double blind) {
    double end = Math.expm1(rise - blind);
    double size = rise + blind;
    return end + ROUNDING * size * (1 + end);
  }

  /** Returns 2^(−1/K) − 1, for a bit of which Eve knows nothing. */
  static double blind(double deltaAlpha) {
    return end(0, Logs.LN2 * deltaAlpha / (1 + deltaAlpha));
  }
}
