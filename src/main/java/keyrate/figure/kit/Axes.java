package keyrate.figure.kit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import keyrate.figure.Axis;
import keyrate.figure.meaning.Quantity;

/** Makes axes, and fits them to values. */
public final class Axes {
  private Axes() {}

  public static Axis linear(Quantity quantity, String label, double min, double max) {
    return new Axis(quantity, label, false, min, max, List.of());
  }

  public static Axis log(Quantity quantity, String label, double min, double max) {
    return new Axis(quantity, label, true, min, max, List.of());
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

  public static Axis titled(Axis axis, String label) {
    return new Axis(axis.quantity(), label, axis.log(), axis.min(), axis.max(), axis.categories());
  }
}
