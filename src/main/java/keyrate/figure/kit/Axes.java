package keyrate.figure.kit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import keyrate.figure.Axis;

/** Makes axes, and fits them to values. */
public final class Axes {
  private Axes() {}

  public static Axis linear(String key, String label, double min, double max) {
    return new Axis(key, label, false, min, max, List.of());
  }

  public static Axis log(String key, String label, double min, double max) {
    return new Axis(key, label, true, min, max, List.of());
  }

  public static Axis rounds(double min, double max) {
    return log("n", "Rounds n", min, max);
  }

  public static Axis rate(double min, double max) {
    return linear("rate", "Rate (bits/round)", min, max);
  }

  /** Returns a rate axis from 0 to just above the highest rate, in steps that seldom change. */
  public static Axis rateUpTo(double highest) {
    double step =
        highest > 0.1 || highest <= 0 ? 0.1 : Math.pow(10, Math.floor(Math.log10(highest)));
    double max = Math.ceil(Math.max(highest * 1.12, step / 2) / step) * step;
    return rate(-0.03 * max, max);
  }

  public static Axis gamma(double min, double max) {
    return log("gamma", "Test probability γ", min, max);
  }

  public static Axis deltaAlpha(double min, double max) {
    return log("delta_alpha", "Δα = α − 1", min, max);
  }

  /** Returns an axis around some values, with a margin; unchanged if there are none. */
  public static Axis around(Axis axis, DoubleStream values) {
    DoubleSummaryStatistics range = range(axis, values);
    if (range.getCount() == 0) {
      return axis;
    }
    if (axis.log()) {
      return axis.over(
          Math.pow(10, Math.floor(2 * Math.log10(range.getMin()) - 0.3) / 2),
          Math.pow(10, Math.ceil(2 * Math.log10(range.getMax()) + 0.3) / 2));
    }
    double margin =
        Math.max(
            0.08 * (range.getMax() - range.getMin()), 1e-9 * Math.max(1, Math.abs(range.getMax())));
    return axis.over(range.getMin() - margin, range.getMax() + margin);
  }

  /** Returns an axis, widened at either end if it must be to hold some values with a margin. */
  public static Axis holding(Axis axis, DoubleStream values) {
    DoubleSummaryStatistics range = range(axis, values);
    Axis tight = union(axis, axis.over(range.getMin(), range.getMax()));
    return axis.over(
        range.getMin() < axis.min() ? tight.valueAt(-0.04) : axis.min(),
        range.getMax() > axis.max() ? Math.min(Double.MAX_VALUE, tight.valueAt(1.04)) : axis.max());
  }

  public static Axis union(Axis axis, Axis other) {
    return axis.over(Math.min(axis.min(), other.min()), Math.max(axis.max(), other.max()));
  }

  private static DoubleSummaryStatistics range(Axis axis, DoubleStream values) {
    return values.filter(v -> Double.isFinite(v) && (!axis.log() || v > 0)).summaryStatistics();
  }
}
