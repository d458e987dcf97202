package keyrate.entropy;

/** Logarithms and exponentials that keep their digits near zero. */
public final class Logs {
  public static final double LN2 = Math.log(2);

  private Logs() {}

  public static double log2(double x) {
    return Math.log(x) / LN2;
  }

  /** Returns ln(1 + x). */
  public static double log1p(double x) {
    return Math.log1p(x);
  }

  /** Returns exp(x) − 1. */
  public static double expm1(double x) {
    return Math.expm1(x);
  }

  /** Returns the binary entropy h(p) in bits, which is 0 at both ends. */
  public static double binaryEntropy(double p) {
    return p <= 0 || p >= 1 ? 0 : -(p * Math.log(p) + (1 - p) * log1p(-p)) / LN2;
  }
}
