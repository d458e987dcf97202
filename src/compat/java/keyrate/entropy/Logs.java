package keyrate.entropy;

/**
 * Logarithms and exponentials that keep their digits near zero.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class Logs {
  public static final double LN2 = keyrate.numerics.Logs.LN2;

  private Logs() {}

  public static double log2(double x) {
    return keyrate.numerics.Logs.log2(x);
  }

  public static double log1p(double x) {
    return keyrate.numerics.Logs.log1p(x);
  }

  public static double logGrowth(double gain, double base) {
    return keyrate.numerics.Logs.logGrowth(gain, base);
  }

  public static double expm1(double x) {
    return keyrate.numerics.Logs.expm1(x);
  }

  public static double binaryEntropy(double p) {
    return keyrate.numerics.Logs.binaryEntropy(p);
  }
}
