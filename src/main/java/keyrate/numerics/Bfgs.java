package keyrate.numerics;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Climbs a function with a known slope, by the method of Broyden, Fletcher, Goldfarb and Shanno.
 * Commons Math has only conjugate gradients for that, which would take several times the solves.
 */
public final class Bfgs {
  private static final int MOST_STEPS = 120;
  private static final double LONGEST_STRIDE = 1.5;

  /** A value, and a way to get the slope there. */
  @SuppressWarnings("ArrayRecordComponent") // Heights are never compared as records.
  public record Height(double[] point, double value, Supplier<double[]> slope) {}

  private Bfgs() {}

  /** Returns the highest point found. It stops early at one that is {@code enough}. */
  public static Height maximise(
      double[] start,
      Function<double[], Height> function,
      double tolerance,
      Predicate<Height> enough) {
    int size = start.length;
    Height here = function.apply(start);
    if (!Double.isFinite(here.value()) || enough.test(here)) {
      return here;
    }
    double[] slope = here.slope().get();
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      inverse[i][i] = 8;
    }
    for (int step = 0, stalls = 0; step < MOST_STEPS && stalls < 3 && !enough.test(here); step++) {
      double[] stride = times(inverse, slope);
      Height next = lineSearch(here, stride, dot(stride, slope), function);
      if (next == null) {
        break;
      }
      stalls = next.value() - here.value() < tolerance ? stalls + 1 : 0;
      double[] nextSlope = next.slope().get();
      updateInverse(inverse, minus(next.point(), here.point()), minus(slope, nextSlope));
      here = next;
      slope = nextSlope;
    }
    return here;
  }

  /** Shortens a stride until it gains, or lengthens one that gains all that it promised. */
  private static @Nullable Height lineSearch(
      Height here, double[] stride, double promise, Function<double[], Height> function) {
    double longest = LONGEST_STRIDE / Math.sqrt(dot(stride, stride));
    double part = Math.min(1, longest);
    Height best = null;
    for (int tries = 0; tries < 10 && promise > 0; tries++) {
      double[] point = here.point().clone();
      for (int i = 0; i < point.length; i++) {
        point[i] += part * stride[i];
      }
      Height there = function.apply(point);
      double kept = (there.value() - here.value()) / (part * promise);
      if (best != null && !(there.value() > best.value())) {
        break;
      }
      if (kept > 1e-4) {
        best = there;
        if (kept < 0.8 || part >= longest || part < 1) {
          break;
        }
        part = Math.min(longest, 4 * part);
      } else {
        part *= kept > -4 ? 0.5 / (1 - kept) : 0.1;
      }
    }
    return best;
  }

  private static void updateInverse(double[][] inverse, double[] moved, double[] turned) {
    double curvature = dot(moved, turned);
    if (curvature > 0) {
      double[] expected = times(inverse, turned);
      double scale = 1 + dot(turned, expected) / curvature;
      for (int i = 0; i < moved.length; i++) {
        for (int j = 0; j < moved.length; j++) {
          inverse[i][j] +=
              (scale * moved[i] * moved[j] - moved[i] * expected[j] - expected[i] * moved[j])
                  / curvature;
        }
      }
    }
  }

  private static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[vector.length];
    Arrays.setAll(product, i -> dot(matrix[i], vector));
    return product;
  }

  private static double[] minus(double[] first, double[] second) {
    double[] difference = new double[first.length];
    Arrays.setAll(difference, i -> first[i] - second[i]);
    return difference;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
