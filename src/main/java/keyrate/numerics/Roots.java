package keyrate.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Root finding on a logarithmic scale of Q, since Eve's error rate can be as small as 1e-300. */
public final class Roots {
  private Roots() {}

  /**
   * Returns where an increasing function crosses zero between a rate and 1/2, or the nearer end.
   */
  public static double above(double low, DoubleUnaryOperator increasing) {
    double high = Math.nextDown(0.5);
    UnivariateFunction onLogScale = x -> increasing.applyAsDouble(Math.exp(x));
    double from = Math.log(low);
    double to = Math.log(high);
    if (from >= to || onLogScale.value(from) >= 0) {
      return low;
    }
    if (onLogScale.value(to) <= 0) {
      return high;
    }
    double start = from + Math.min(0.7, (to - from) / 2);
    return Math.min(
        high,
        Math.exp(new BrentSolver(2e-16, 1e-16, 0).solve(10_000, onLogScale, from, to, start)));
  }
}
