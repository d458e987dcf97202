package keyrate.figure.draw;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Point;
import keyrate.figure.View;
import keyrate.rate.Parameter;

/** Keeps a zoomed, panned or typed view inside the values that its axes can take. */
public final class Zoom {
  private static final double NARROWEST = 1e-9;

  private Zoom() {}

  /** Returns the widest view of a figure. */
  public static View limits(Figure figure) {
    return new View(
        limits(figure.view().x(), figure.whole().x(), figure, Point::x),
        limits(figure.view().y(), figure.whole().y(), figure, Point::y));
  }

  /**
   * A parameter's axis is limited to the parameter's range. Any other covers the data and a margin.
   */
  private static Axis limits(Axis first, Axis whole, Figure figure, ToDoubleFunction<Point> value) {
    Axis shown = first.over(Math.min(first.min(), whole.min()), Math.max(first.max(), whole.max()));
    DoubleSummaryStatistics range =
        DoubleStream.concat(DoubleStream.of(shown.min(), shown.max()), beyond(shown, figure, value))
            .filter(end -> Double.isFinite(end) && (!first.log() || end > 0))
            .summaryStatistics();
    return first.categories().isEmpty() ? first.over(range.getMin(), range.getMax()) : first;
  }

  private static DoubleStream beyond(Axis shown, Figure figure, ToDoubleFunction<Point> value) {
    DoubleStream data =
        figure.series().stream()
            .filter(one -> !one.mark().isSegments())
            .flatMap(one -> one.points().stream())
            .mapToDouble(value);
    Optional<Parameter<?>> parameter = shown.quantity().parameter();
    return switch (shown.quantity().kind()) {
      case WITHIN_VIEW -> DoubleStream.empty();
      case WITHIN_DATA -> data;
      case RATE -> DoubleStream.concat(data, DoubleStream.of(shown.valueAt(-1), 0, 1));
      case PLAIN, COUNT ->
          parameter.isPresent()
              ? DoubleStream.of(parameter.get().least(), parameter.get().most())
              : DoubleStream.concat(data, DoubleStream.of(shown.valueAt(-0.5), shown.valueAt(1.5)));
    };
  }

  /** Returns a part of an axis, given as fractions of it, moved and cut to lie inside a limit. */
  public static Axis part(Axis axis, double from, double size, Axis limit) {
    double low = axis.fraction(limit.min());
    double high = axis.fraction(limit.max());
    double start = Math.max(low, Math.min(from, high - size));
    double min = start <= low ? limit.min() : axis.valueAt(start);
    double max = start + size >= high ? limit.max() : axis.valueAt(start + size);
    return isWideEnough(min, max) && axis.categories().isEmpty() ? axis.over(min, max) : axis;
  }

  public static boolean isWideEnough(double min, double max) {
    return max - min > Math.max(1e-30, NARROWEST * Math.max(Math.abs(min), Math.abs(max)));
  }
}
