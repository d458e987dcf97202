package keyrate.numerics;

/**
 * Logarithms and exponentials that keep their digits near zero, to a relative error of 3e-15.
 *
 * <p>On Java 17 {@code Math.log1p} and {@code Math.expm1} are native calls that take most of a grid
 * search's time. These use a short series near zero, and the fast intrinsics elsewhere.
 */
public final class Logs {
  public static final double LN2 = Math.log(2);

  private static final double SERIES_BELOW = 0.1;

  private Logs() {}

  public static double log2(double x) {
    return Math.log(x) / LN2;
  }

  /** Returns ln(1 + x). */
  public static double log1p(double x) {
    return logGrowth(x, 1);
  }

  /** Returns ln(1 + gain/base), for a positive base, with a single division. */
  public static double logGrowth(double gain, double base) {
    if (Math.abs(gain) >= SERIES_BELOW * base) {
      return Math.log((base + gain) / base);
    }
    // This is 2·artanh(s).
    double s = gain / (2 * base + gain);
    double t = s * s;
    return s * (2 + t * (2.0 / 3 + t * (2.0 / 5 + t * (2.0 / 7 + t * (2.0 / 9 + t * (2.0 / 11))))));
  }

  /** Returns exp(x) − 1. */
  public static double expm1(double x) {
    if (Math.abs(x) >= SERIES_BELOW) {
      return Math.exp(x) - 1;
    }
    double tail =
        1.0 / 720
            + x * (1.0 / 5040 + x * (1.0 / 40_320 + x * (1.0 / 362_880 + x * (1.0 / 3_628_800))));
    return x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120 + x * tail)))));
  }

  /** Returns the binary entropy h(p) in bits, which is 0 at both ends. */
  public static double binaryEntropy(double p) {
    return p <= 0 || p >= 1 ? 0 : -(p * Math.log(p) + (1 - p) * log1p(-p)) / LN2;
  }
}
