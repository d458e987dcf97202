package keyrate.qubit.figure;

import keyrate.figure.Point;
import keyrate.figure.kit.Curves;
import keyrate.rate.RateResult;

/** Turns results into plotted points, and into words. */
public final class RatePoints {
  private RatePoints() {}

  public static Point point(double x, double y, RateResult behind) {
    return new Point(x, y, Double.NaN, behind.parameters());
  }

  public static Point rate(double x, RateResult result) {
    return point(x, result.rate(), result);
  }

  /** Returns a rate rounded down, or "no key". */
  public static String shown(RateResult result, int digits) {
    return result.keyLength() > 0 ? Curves.shown(result.rate(), digits) : "no key";
  }
}
