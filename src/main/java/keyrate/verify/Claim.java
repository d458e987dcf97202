package keyrate.verify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;

/** A certificate's rate and key length, once they are checked against what its witness proves. */
record Claim(double rate, BigDecimal provedRate, long keyLength, int hashBits) {
  /**
   * Takes the costs of verification and privacy amplification off some secret bits, and checks the
   * claim.
   *
   * @param n the rounds or pulses
   */
  static Claim check(
      Map<String, Object> file, double n, PreciseNumber secret, double epsilon, double deltaAlpha) {
    PreciseNumber delta = PreciseNumber.of(deltaAlpha);
    PreciseNumber alpha = PreciseNumber.ONE.plus(delta);
    PreciseNumber unit = PreciseNumber.of(epsilon).over(alpha.plus(delta));
    PreciseNumber verification = PreciseNumber.ZERO.minus(unit.times(delta).log2());
    PreciseNumber amplification =
        PreciseNumber.ZERO
            .minus(unit.times(alpha).log2())
            .times(alpha)
            .over(delta)
            .minus(PreciseNumber.TWO);
    PreciseNumber beforeHash = secret.minus(amplification);
    PreciseNumber rate = beforeHash.minus(verification).over(PreciseNumber.of(n));

    double claimedRate =
        Fields.number(file.get("rate"), "rate", -Double.MAX_VALUE, Double.MAX_VALUE);
    // The next double up is above every decimal that would be read as the claimed rate.
    if (PreciseNumber.of(Math.nextUp(claimedRate)).exceeds(rate)) {
      throw new RejectedException(
          "it claims a rate of " + claimedRate + ", but its witness proves only " + down(rate, 17));
    }
    int hashBits = hashBits(epsilon, deltaAlpha);
    double keyLength = Fields.whole(file.get("key_length"), "key_length", 0, n);
    if (keyLength > 0 && PreciseNumber.of(keyLength + hashBits).exceeds(beforeHash)) {
      throw new RejectedException(
          "it claims " + (long) keyLength + " key bits, which is more than its witness proves");
    }
    return new Claim(claimedRate, down(rate, 30), (long) keyLength, hashBits);
  }

  /** Returns the smallest whole v with 2^v·ε·Δα ≥ 1 + 2Δα, in exact arithmetic. */
  private static int hashBits(double epsilon, double deltaAlpha) {
    BigDecimal delta = new BigDecimal(deltaAlpha);
    BigDecimal needed = BigDecimal.ONE.add(delta).add(delta);
    int bits = 0;
    for (BigDecimal covered = delta.multiply(new BigDecimal(epsilon));
        covered.compareTo(needed) < 0;
        covered = covered.add(covered)) {
      bits++;
    }
    return bits;
  }

  private static BigDecimal down(PreciseNumber value, int digits) {
    return value.decimal().round(new MathContext(digits, RoundingMode.FLOOR));
  }
}
