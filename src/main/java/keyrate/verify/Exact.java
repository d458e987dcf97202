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
record Exact(Dfp value, Dfp slope) {
  private static final int DIGITS = 84;
  private static final DfpField FIELD = new DfpField(DIGITS);

  static final Exact ZERO = of(0);
  static final Exact ONE = of(1);
  static final Exact TWO = of(2);
  static final Exact LN2 = TWO.ln();

  /** Returns the double's own binary value, not the decimal that it prints as. */
  static Exact of(double number) {
    // Dfp drops the surplus digits of a long integer without keeping its size, so it gets d.ddd…eX.
    BigDecimal decimal = new BigDecimal(number).round(new MathContext(DIGITS));
    int exponent = decimal.precision() - decimal.scale() - 1;
    return new Exact(
        FIELD.newDfp(decimal.movePointLeft(exponent).toPlainString() + "e" + exponent),
        FIELD.getZero());
  }

  /** Returns this value as the variable Q, whose derivative is 1. */
  Exact variable() {
    return new Exact(value, FIELD.getOne());
  }

  Exact constant() {
    return new Exact(value, FIELD.getZero());
  }

  Exact derivative() {
    return new Exact(slope, FIELD.getZero());
  }

  Exact plus(Exact other) {
    return new Exact(value.add(other.value), slope.add(other.slope));
  }

  Exact minus(Exact other) {
    return new Exact(value.subtract(other.value), slope.subtract(other.slope));
  }

  Exact times(Exact other) {
    return new Exact(
        value.multiply(other.value), slope.multiply(other.value).add(value.multiply(other.slope)));
  }

  Exact over(Exact other) {
    Dfp quotient = value.divide(other.value);
    return new Exact(quotient, slope.subtract(quotient.multiply(other.slope)).divide(other.value));
  }

  Exact ln() {
    return new Exact(DfpMath.log(value), slope.divide(value));
  }

  Exact log2() {
    return ln().over(LN2);
  }

  Exact pow(Exact exponent) {
    Exact log = ln().times(exponent);
    Dfp power = DfpMath.exp(log.value);
    return new Exact(power, power.multiply(log.slope));
  }

  Exact sqrt() {
    return new Exact(value.sqrt(), FIELD.getZero());
  }

  /** Compares values. Anything that is not a finite number ends the check. */
  boolean exceeds(Exact other) {
    if (value.classify() != Dfp.FINITE || other.value.classify() != Dfp.FINITE) {
      throw new RejectedException("its numbers lead to a value that is not finite");
    }
    return value.greaterThan(other.value);
  }

  BigDecimal decimal() {
    return new BigDecimal(value.toString());
  }
}
