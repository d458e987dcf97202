package keyrate.subject.sweep;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import keyrate.figure.Axis;
import keyrate.figure.draw.Zoom;
import keyrate.figure.kit.Axes;
import keyrate.figure.meaning.Quantity;

/** Chooses the axes of a sweep. */
final class SweepAxes {
  /** Values that span this factor get a logarithmic axis. */
  private static final double WIDE = 200;

  /** A key of more than this many bits for each round or pulse is easy to see on a linear axis. */
  private static final double LARGE_RATE = 0.1;

  private SweepAxes() {}

  static Axis x(Varied x) {
    Quantity quantity =
        (x.isPlain() ? Quantity.of(x.parameter()) : Quantity.of(x.key())).as(Quantity.Kind.COUNT);
    double min = Varied.number(x.values().get(0));
    double max = Varied.number(x.values().get(x.values().size() - 1));
    Axis axis = new Axis(quantity, x.label(), x.log(), min, max, List.of());
    return Zoom.isWideEnough(min, max) ? axis : Axes.around(axis, DoubleStream.of(min, max));
  }

  static Axis y(Output y, double[] heights) {
    Quantity quantity =
        Quantity.of(y.key()).as(y.isKey() ? Quantity.Kind.RATE : Quantity.Kind.PLAIN);
    DoubleSummaryStatistics all = DoubleStream.of(heights).summaryStatistics();
    DoubleSummaryStatistics shown =
        DoubleStream.of(heights).filter(height -> height > 0 || !y.isKey()).summaryStatistics();
    boolean largeRate = quantity.equals(Quantity.RATE) && all.getMax() > LARGE_RATE;
    if (shown.getMin() > 0 && shown.getMax() > WIDE * shown.getMin() && !largeRate) {
      return Axes.around(Axes.log(quantity, y.label(), 1, 10), DoubleStream.of(heights));
    }
    Axis axis = Axes.linear(quantity, y.label(), -0.03, 1);
    if (all.getCount() == 0 || (all.getMin() == 0 && all.getMax() == 0)) {
      return axis;
    }
    // An axis starts at 0, unless that would flatten the curves.
    boolean fromZero =
        all.getMin() >= 0 && (all.getMin() < all.getMax() / 2 || all.getMin() == all.getMax());
    return fromZero
        ? axis.over(-0.03 * all.getMax(), 1.08 * all.getMax())
        : Axes.around(axis, DoubleStream.of(heights));
  }
}
