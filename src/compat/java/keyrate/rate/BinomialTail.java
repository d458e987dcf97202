package keyrate.rate;

/**
 * Upper quantiles of the binomial distribution at one tail probability.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class BinomialTail {
  private final keyrate.numerics.BinomialTail tail;

  public BinomialTail(double probability) {
    this.tail = new keyrate.numerics.BinomialTail(probability);
  }

  public long quantile(long n, double p) {
    return tail.quantile(n, p);
  }

  public double smoothQuantile(long n, double p) {
    return tail.smoothQuantile(n, p);
  }

  public static double above(long n, double p, long t) {
    return keyrate.numerics.BinomialTail.above(n, p, t);
  }
}
