package keyrate.numerics;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** One-dimensional searches over a positive quantity, on a logarithmic scale. */
public final class LogScale {
  private LogScale() {}

  /** Returns {@code count} values from {@code low} to {@code high}, evenly spaced in their logs. */
  public static List<Double> spaced(double low, double high, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                i == count - 1
                    ? high
                    : Math.min(high, low * Math.pow(high / low, i / (count - 1.0))))
        .toList();
  }

  public static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }

  /** Returns the highest peak that a scan of the whole range finds, refined. */
  public static double peak(DoubleUnaryOperator function, double low, double high, int samples) {
    double best = low;
    double bestValue = Double.NEGATIVE_INFINITY;
    for (double x : spaced(low, high, samples)) {
      double value = function.applyAsDouble(x);
      if (value > bestValue) {
        best = x;
        bestValue = value;
      }
    }
    return peakNear(function, best, Math.pow(high / low, 1.0 / (samples - 1)), low, high);
  }

  /** Returns a peak within a factor of the start, which is no lower than the start. */
  public static double peakNear(
      DoubleUnaryOperator function, double start, double factor, double low, double high) {
    double from = Math.log(Math.max(low / start, 1 / factor));
    double to = Math.log(Math.min(high / start, factor));
    if (from >= to) {
      return start;
    }
    DoubleUnaryOperator point = x -> clamp(start * Math.exp(x), low, high);
    return point.applyAsDouble(
        new BrentOptimizer(1e-7, 1e-7)
            .optimize(
                MaxEval.unlimited(),
                GoalType.MAXIMIZE,
                new SearchInterval(from, to, clamp(0, from, to)),
                new UnivariateObjectiveFunction(
                    x -> function.applyAsDouble(point.applyAsDouble(x))))
            .getPoint());
  }

  /**
   * Returns the last value at which a condition holds, if it holds at {@code low} and, once it has
   * failed, fails for good.
   *
   * @param resolution the relative accuracy
   */
  public static double last(DoublePredicate holds, double low, double high, double resolution) {
    if (holds.test(high)) {
      return high;
    }
    while (high > low * (1 + resolution)) {
      double middle = Math.sqrt(low * high);
      if (holds.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
