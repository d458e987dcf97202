package keyrate.verify;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.dfp.DfpMath;

/**
 * An 80-digit value with its derivative in Q. Carrying derivatives through the arithmetic means
 * that no formula for a slope has to be trusted.
 */
record PreciseNumber(Dfp value, Dfp slope) {
  private static final int DIGITS = 84;
  private static final DfpField FIELD = new DfpField(DIGITS);

  static final PreciseNumber ZERO = of(0);
  static final PreciseNumber ONE = of(1);
  static final PreciseNumber TWO = of(2);
  static final PreciseNumber LN2 = TWO.ln();

  /** Returns the double's own binary value, not the decimal that it prints as. */
  static PreciseNumber of(double number) {
    // Dfp drops the surplus digits of a long integer without keeping its size, so it gets d.ddd…eX.
    BigDecimal decimal = new BigDecimal(number).round(new MathContext(DIGITS));
    int exponent = decimal.precision() - decimal.scale() - 1;
    return new PreciseNumber(
        FIELD.newDfp(decimal.movePointLeft(exponent).toPlainString() + "e" + exponent),
        FIELD.getZero());
  }

  /** Returns this value as the variable Q, whose derivative is 1. */
  PreciseNumber variable() {
    return new PreciseNumber(value, FIELD.getOne());
  }

  PreciseNumber constant() {
    return new PreciseNumber(value, FIELD.getZero());
  }

  PreciseNumber derivative() {
    return new PreciseNumber(slope, FIELD.getZero());
  }

  PreciseNumber plus(PreciseNumber other) {
    return new PreciseNumber(value.add(other.value), slope.add(other.slope));
  }

  PreciseNumber minus(PreciseNumber other) {
    return new PreciseNumber(value.subtract(other.value), slope.subtract(other.slope));
  }

  PreciseNumber times(PreciseNumber other) {
    return new PreciseNumber(
        value.multiply(other.value), slope.multiply(other.value).add(value.multiply(other.slope)));
  }

  PreciseNumber over(PreciseNumber other) {
    Dfp quotient = value.divide(other.value);
    return new PreciseNumber(
        quotient, slope.subtract(quotient.multiply(other.slope)).divide(other.value));
  }

  PreciseNumber ln() {
    return new PreciseNumber(DfpMath.log(value), slope.divide(value));
  }

  PreciseNumber log2() {
    return ln().over(LN2);
  }

  PreciseNumber pow(PreciseNumber exponent) {
    return ln().times(exponent).exp();
  }

  PreciseNumber exp() {
    Dfp power = DfpMath.exp(value);
    return new PreciseNumber(power, power.multiply(slope));
  }

  PreciseNumber max(PreciseNumber other) {
    return exceeds(other) ? this : other;
  }

  PreciseNumber sqrt() {
    return new PreciseNumber(value.sqrt(), FIELD.getZero());
  }

  /** Compares values. Anything that is not a finite number ends the check. */
  boolean exceeds(PreciseNumber other) {
    if (value.classify() != Dfp.FINITE || other.value.classify() != Dfp.FINITE) {
      throw new RejectedException("its numbers lead to a value that is not finite");
    }
    return value.greaterThan(other.value);
  }

  BigDecimal decimal() {
    return new BigDecimal(value.toString());
  }
}
