package keyrate.numerics;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/** Finds where a condition stops holding, on a linear scale from zero. */
public final class Bisection {
  private Bisection() {}

  /**
   * Returns the largest value below {@code high} at which it was seen to hold, if it holds at 0.
   */
  public static OptionalDouble last(DoublePredicate holds, double high, int halvings) {
    if (!holds.test(0)) {
      return OptionalDouble.empty();
    }
    double low = 0;
    for (int i = 1; i <= halvings; i++) {
      double next = low + Math.scalb(high, -i);
      low = holds.test(next) ? next : low;
    }
    return OptionalDouble.of(low);
  }
}
