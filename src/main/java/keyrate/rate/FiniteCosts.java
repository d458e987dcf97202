package keyrate.rate;

import java.math.BigDecimal;
import keyrate.numerics.Logs;

/**
 * The costs that do not grow with n, in bits, at the paper's split of ε.
 *
 * @param verification log(1/ε_EV), with ε_EV = ε·Δα/(1+2Δα)
 * @param privacyAmplification α/Δα·log(1/ε_PA) − 2, with ε_PA = ε·α/(1+2Δα)
 */
public record FiniteCosts(double verification, double privacyAmplification) {
  public static FiniteCosts of(double epsilon, double deltaAlpha) {
    double security = -Logs.log2(epsilon);
    double split = Logs.log1p(deltaAlpha / (1 + deltaAlpha)) / Logs.LN2;
    return new FiniteCosts(
        security + Logs.log2(2 + 1 / deltaAlpha), (1 + 1 / deltaAlpha) * (security + split) - 2);
  }

  /** Returns the length of the verification hash: log(1/ε_EV) rounded up, exactly. */
  public static int hashBits(double epsilon, double deltaAlpha) {
    double bits = of(epsilon, deltaAlpha).verification();
    int nearest = (int) Math.rint(bits);
    if (Math.abs(bits - nearest) > 1e-9) {
      return (int) Math.ceil(bits);
    }
    BigDecimal delta = new BigDecimal(deltaAlpha);
    BigDecimal covered =
        BigDecimal.valueOf(2).pow(nearest).multiply(delta).multiply(new BigDecimal(epsilon));
    return covered.compareTo(BigDecimal.ONE.add(delta).add(delta)) >= 0 ? nearest : nearest + 1;
  }
}
