package keyrate.search;

import java.util.List;

/**
 * Values that are evenly spaced in their logarithms.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class LogScale {
  private LogScale() {}

  public static List<Double> spaced(double low, double high, int count) {
    return keyrate.numerics.LogScale.spaced(low, high, count);
  }
}
