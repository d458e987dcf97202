package keyrate.curve;

/**
 * The numbers between two doubles. Each operation rounds outward, so the true result is always
 * inside.
 */
record Interval(double low, double high) {
  static final Interval ZERO = of(0);
  static final Interval ONE = of(1);
  static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final Interval LN2 = of(2).log();

  /** An end that is not a number could be anything. */
  Interval {
    low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : Math.min(low, Double.MAX_VALUE);
    high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : Math.max(high, -Double.MAX_VALUE);
  }

  static Interval of(double exact) {
    return new Interval(exact, exact);
  }

  /**
   * Java's logarithms and powers are within one unit in the last place. Two steps cover that at a
   * power of two as well.
   */
  private static Interval widened(double low, double high) {
    return new Interval(Math.nextDown(Math.nextDown(low)), Math.nextUp(Math.nextUp(high)));
  }

  double middle() {
    return low == high ? low : low / 2 + high / 2;
  }

  double width() {
    return high - low;
  }

  boolean isFinite() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  boolean isWhole() {
    return low == high && low == Math.rint(low);
  }

  private boolean isZero() {
    return low == 0 && high == 0;
  }

  /** Returns the part that lies inside another interval, or else the nearer end of that. */
  Interval within(Interval other) {
    return new Interval(
        Math.min(other.high, Math.max(low, other.low)),
        Math.max(other.low, Math.min(high, other.high)));
  }

  Interval negated() {
    return new Interval(-high, -low);
  }

  Interval plus(Interval other) {
    return new Interval(sumDown(low, other.low), -sumDown(-high, -other.high));
  }

  Interval minus(Interval other) {
    return plus(other.negated());
  }

  /** Knuth's two-sum gives the rounding error, so a sum that is exact, as α − 1 is, stays so. */
  private static double sumDown(double a, double b) {
    double sum = a + b;
    double ofB = sum - a;
    return (a - (sum - ofB)) + (b - ofB) >= 0 ? sum : Math.nextDown(sum);
  }

  Interval times(Interval other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    return new Interval(lowestProduct(other), -negated().lowestProduct(other));
  }

  private double lowestProduct(Interval other) {
    return Math.min(
        Math.min(productDown(low, other.low), productDown(low, other.high)),
        Math.min(productDown(high, other.low), productDown(high, other.high)));
  }

  private static double productDown(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    return isExactProduct(a, b) ? a * b : Math.nextDown(a * b);
  }

  private static boolean isExactProduct(double a, double b) {
    double size = Math.abs(a * b);
    return (bits(a) + bits(b) <= 53 || bits(a) == 1 || bits(b) == 1)
        && size > Double.MIN_NORMAL
        && size < Double.MAX_VALUE;
  }

  /** Returns at least the number of binary digits that a double needs. */
  private static int bits(double value) {
    return 53 - Long.numberOfTrailingZeros(Double.doubleToRawLongBits(value) | (1L << 52));
  }

  Interval over(Interval other) {
    if (other.low <= 0 && other.high >= 0) {
      return ALL;
    }
    return new Interval(lowestQuotient(other), -negated().lowestQuotient(other));
  }

  private double lowestQuotient(Interval other) {
    return Math.min(
        Math.min(quotientDown(low, other.low), quotientDown(low, other.high)),
        Math.min(quotientDown(high, other.low), quotientDown(high, other.high)));
  }

  private static double quotientDown(double a, double b) {
    double quotient = a / b;
    return a == 0 || (isExactProduct(quotient, b) && quotient * b == a)
        ? quotient
        : Math.nextDown(quotient);
  }

  Interval exp() {
    return isZero()
        ? ONE
        : widened(Math.exp(low), Math.exp(high)).within(new Interval(0, Double.POSITIVE_INFINITY));
  }

  Interval log() {
    Interval wide = widened(Math.log(low), Math.log(high));
    return new Interval(low == 1 ? 0 : wide.low, high == 1 ? 0 : wide.high);
  }

  Interval squared() {
    Interval size = size();
    return size.times(size);
  }

  private Interval size() {
    return new Interval(Math.max(0, Math.max(low, -high)), Math.max(high, -low));
  }

  /** Returns a power. The base may be negative only if the exponent is whole. */
  Interval pow(Interval exponent) {
    if (exponent.isWhole() && exponent.low >= 0 && exponent.low <= 2) {
      return exponent.low == 0 ? ONE : exponent.low == 1 ? this : squared();
    }
    if (low >= 0) {
      // For a base of at least 0, a power is monotone in each of its two parts.
      Interval first = corner(low, exponent.low).hull(corner(high, exponent.low));
      return exponent.low == exponent.high
          ? first
          : first.hull(corner(low, exponent.high)).hull(corner(high, exponent.high));
    }
    if (!exponent.isWhole() || (exponent.low < 0 && high >= 0)) {
      return ALL;
    }
    Interval left = new Interval(Math.max(0, -high), -low).pow(exponent);
    Interval signed = exponent.low % 2 == 0 ? left : left.negated();
    return high > 0 ? signed.hull(new Interval(0, high).pow(exponent)) : signed;
  }

  private static Interval corner(double base, double exponent) {
    double power = Math.pow(Math.abs(base), exponent);
    return base == 0 || base == 1
        ? of(power)
        : widened(power, power).within(new Interval(0, Double.POSITIVE_INFINITY));
  }

  private Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Returns the binary entropy, of an interval within 0 to 1. */
  Interval entropy() {
    Interval ends = low == high ? entropyAt(low) : entropyAt(low).hull(entropyAt(high));
    return (low <= 0.5 && high >= 0.5 ? ends.hull(ONE) : ends).within(new Interval(0, 1));
  }

  private static Interval entropyAt(double chance) {
    Interval one = of(chance);
    Interval other = ONE.minus(one);
    return one.times(one.log()).plus(other.times(other.log())).negated().over(LN2);
  }
}
