package keyrate.rate;

import java.util.List;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Tangent;
import keyrate.numerics.Logs;
import keyrate.numerics.Roots;

/**
 * Method {@code tight}. With Φ = 2^(−H/K), every point P whose multiplier u lies in (0, 1] gives
 *
 * <pre>E ≥ KγT·log u − K·log Z,   u = 1 − (1−γ)Φ′(P)/γ,   Z = γ + (1−γ)(Φ(P) − PΦ′(P))</pre>
 *
 * <p>with equality at the root of P·u = T·Z. An inexact root costs a little key, never safety.
 */
record TightTangent(EveProblem eve) implements EntropySolver {
  /** A generous count of the roundings in u, each of relative size 2⁻⁵³. */
  private static final double ROUNDING = 256 * 0x1p-53;

  /**
   * The bound's terms at one point.
   *
   * @param pull 1 − u
   * @param shift Z − 1
   * @param doubt how far rounding may have moved u
   */
  private record Terms(Tangent tangent, double pull, double shift, double doubt) {}

  @Override
  public Attack attack(TestShare share) {
    double gamma = share.gamma();
    double least = Math.max(eve.threshold(), EntropyCurve.SMALLEST_POINT);
    double p = Roots.above(least, x -> balance(terms(gamma, x)));
    Terms terms = terms(gamma, p);
    for (double step = 0x1p-51;
        1 - terms.pull() < terms.doubt() / 2 && p < Math.nextDown(0.5);
        step *= 2) {
      p = Math.min(p * (1 + step), Math.nextDown(0.5));
      terms = terms(gamma, p);
    }
    double entropy =
        eve.price()
            * (gamma * eve.threshold() * Logs.log1p(-terms.pull()) - Logs.log1p(terms.shift()));
    return new Attack(p, entropy, List.of(terms.tangent()));
  }

  @Override
  public List<Tangent> tangents(TestShare share) {
    return attack(share).witnesses();
  }

  /** Has the sign of u − T·Z/P, with u held above its rounding error. The log straightens it. */
  private double balance(Terms terms) {
    double wanted = eve.threshold() * (1 + terms.shift()) / terms.tangent().point();
    return -Math.log(terms.pull() + Math.max(wanted, terms.doubt()));
  }

  private Terms terms(double gamma, double p) {
    Tangent tangent = eve.curve().tangentAt(p);
    double exponent = -tangent.value() / eve.price();
    double phiExcess = Logs.expm1(exponent);
    double scale = (1 - gamma) * (exponent > -1 ? 1 + phiExcess : Math.exp(exponent)) / eve.price();
    double slope = -scale * tangent.slope();
    // H′ is a difference of terms of size min(1, K), so that is its error where it nearly vanishes.
    double doubt = ROUNDING * (1 + scale * Math.min(1, eve.price()) / gamma);
    return new Terms(tangent, slope / gamma, (1 - gamma) * phiExcess - p * slope, doubt);
  }
}
