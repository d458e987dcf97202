package keyrate.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * An axis and the range on which it opens.
 *
 * @param key its column in exported CSV
 * @param categories names for the values 0, 1, 2…, or none for a numeric axis
 */
public record Axis(
    String key, String label, boolean log, double min, double max, List<String> categories) {
  static Axis linear(String key, String label, double min, double max) {
    return new Axis(key, label, false, min, max, List.of());
  }

  static Axis log(String key, String label, double min, double max) {
    return new Axis(key, label, true, min, max, List.of());
  }

  static Axis rounds(double min, double max) {
    return log("n", "Rounds n", min, max);
  }

  static Axis rate(double min, double max) {
    return linear("rate", "Rate (bits/round)", min, max);
  }

  /** Returns a rate axis from 0 to just above the highest rate, in steps that seldom change. */
  static Axis rateUpTo(double highest) {
    double step =
        highest > 0.1 || highest <= 0 ? 0.1 : Math.pow(10, Math.floor(Math.log10(highest)));
    double max = Math.ceil(Math.max(highest * 1.12, step / 2) / step) * step;
    return rate(-0.03 * max, max);
  }

  static Axis gamma(double min, double max) {
    return log("gamma", "Test share γ", min, max);
  }

  static Axis deltaAlpha(double min, double max) {
    return log("delta_alpha", "Δα = α − 1", min, max);
  }

  public Axis over(double newMin, double newMax) {
    return new Axis(key, label, log, newMin, newMax, categories);
  }

  /** Returns this axis around some values, with a margin; unchanged if there are none. */
  Axis around(DoubleStream values) {
    DoubleSummaryStatistics range =
        values.filter(v -> Double.isFinite(v) && (!log || v > 0)).summaryStatistics();
    if (range.getCount() == 0) {
      return this;
    }
    if (log) {
      return over(
          Math.pow(10, Math.floor(2 * Math.log10(range.getMin()) - 0.3) / 2),
          Math.pow(10, Math.ceil(2 * Math.log10(range.getMax()) + 0.3) / 2));
    }
    double margin =
        Math.max(
            0.08 * (range.getMax() - range.getMin()), 1e-9 * Math.max(1, Math.abs(range.getMax())));
    return over(range.getMin() - margin, range.getMax() + margin);
  }

  /** Returns this axis, widened at either end if it must be to hold some values with a margin. */
  Axis holding(DoubleStream values) {
    DoubleSummaryStatistics range =
        values.filter(v -> Double.isFinite(v) && (!log || v > 0)).summaryStatistics();
    Axis tight = over(Math.min(min, range.getMin()), Math.max(max, range.getMax()));
    return over(
        range.getMin() < min ? tight.valueAt(-0.04) : min,
        range.getMax() > max ? Math.min(Double.MAX_VALUE, tight.valueAt(1.04)) : max);
  }

  Axis union(Axis other) {
    return over(Math.min(min, other.min), Math.max(max, other.max));
  }

  /** Returns how far along the range a value lies, from 0 to 1 inside it. */
  public double fraction(double value) {
    return log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
  }

  public double valueAt(double fraction) {
    return log ? min * Math.pow(max / min, fraction) : min + fraction * (max - min);
  }

  /** Returns a value as a read-out shows it. A rate is rounded down. */
  public String show(double value) {
    if (!categories.isEmpty()) {
      return categories.get((int) Math.max(0, Math.min(categories.size() - 1, Math.rint(value))));
    }
    return key.equals("rate") ? Numerals.down(value, 6) : Numerals.rounded(value, 4);
  }
}
