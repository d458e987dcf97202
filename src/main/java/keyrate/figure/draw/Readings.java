package keyrate.figure.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.View;
import keyrate.figure.canvas.RichText;
import keyrate.figure.kit.Curves;
import keyrate.figure.meaning.Origin;
import keyrate.figure.meaning.Quantity;

/** The values of a plot's curves under the pointer. There are none over empty space. */
public final class Readings {
  private static final int MOST_CURVES = 9;
  private static final double SNAP_PIXELS = 6;

  /**
   * The read-out.
   *
   * @param points those that it speaks of
   */
  public record Reading(List<String> lines, List<Point> points) {}

  private record Value(Series series, Point point, boolean exact) {}

  private final Figure figure;
  private final PlotArea area;

  public Readings(Figure figure, PlotArea area) {
    this.figure = figure;
    this.area = area;
  }

  /** Returns the reading for a pointer, in pixels from the plot's top left corner. */
  public Optional<Reading> at(double x, double y) {
    Optional<Series> map = ColourBar.cells(figure);
    if (map.isPresent()) {
      return cell(map.get(), x, y);
    }
    List<Series> bars = figure.series().stream().filter(one -> one.mark() == Mark.BARS).toList();
    return bars.isEmpty() ? curves(x, y) : row(bars, y);
  }

  private Optional<Reading> cell(Series map, double x, double y) {
    ToDoubleFunction<Point> distance =
        point -> Math.hypot(area.x(point.x()) - x, area.y(point.y()) - y);
    double cellWidth = area.x(map.points().get(1).x()) - area.x(map.points().get(0).x());
    Point cell = Collections.min(map.points(), Comparator.comparingDouble(distance));
    String rate = map.label() + ": " + Curves.shown(cell.z(), 6);
    View view = figure.view();
    List<String> lines = List.of(named(view.x(), cell.x()), named(view.y(), cell.y()), rate);
    boolean near = distance.applyAsDouble(cell) <= Math.max(SNAP_PIXELS, 2 * cellWidth);
    return near ? Optional.of(new Reading(lines, List.of(cell))) : Optional.empty();
  }

  private Optional<Reading> row(List<Series> bars, double y) {
    double row = Math.rint(area.view().y().valueAt(1 - y / area.height()));
    List<String> lines = new ArrayList<>(List.of(figure.view().y().show(row)));
    for (Series bar : bars) {
      bar.points().stream()
          .filter(point -> Math.rint(point.y()) == row)
          .forEach(point -> lines.add(name(bar) + ": " + Numerals.down(point.z(), 6)));
    }
    return lines.size() > 1 ? Optional.of(new Reading(lines, List.of())) : Optional.empty();
  }

  private Optional<Reading> curves(double pointerX, double pointerY) {
    List<Series> curves = new ArrayList<>(figure.series());
    curves.removeIf(one -> one.mark().isTint() || one.mark().isGuide() || one.mark().isSegments());
    double x = snapped(curves, pointerX);
    List<Value> values = curves.stream().flatMap(one -> value(one, x).stream()).toList();
    boolean alone = curves.stream().filter(one -> one.role() != Role.PINNED).count() == 1;
    Set<Value> nearest = Collections.newSetFromMap(new IdentityHashMap<>());
    values.stream()
        .filter(value -> !name(value.series()).isEmpty() || alone)
        .sorted(Comparator.comparingDouble(value -> Math.abs(area.y(value.point().y()) - pointerY)))
        .limit(MOST_CURVES)
        .forEach(nearest::add);
    List<Value> shown = values.stream().filter(nearest::contains).toList();
    List<String> lines = new ArrayList<>(List.of(named(figure.view().x(), x)));
    shown.forEach(value -> lines.add(line(value)));
    List<Point> inView = shown.stream().map(Value::point).filter(area::shows).toList();
    return shown.isEmpty() ? Optional.empty() : Optional.of(new Reading(lines, inView));
  }

  /**
   * Returns the x of a plotted point near the pointer, preferring markers. An axis of counts always
   * snaps, since there are no values between its points.
   */
  private double snapped(List<Series> curves, double pointerX) {
    boolean counts = figure.view().x().quantity().kind() == Quantity.Kind.COUNT;

    Point best = new Point(area.view().x().valueAt(pointerX / area.width()), 0);
    double least = Double.POSITIVE_INFINITY;
    for (Series series : curves) {
      double sparse = series.points().size() < 30 ? SNAP_PIXELS / 2 : 0;
      double bonus = series.mark() == Mark.CURSOR ? SNAP_PIXELS : sparse;
      for (Point point : series.points()) {
        double distance = Math.abs(area.x(point.x()) - pointerX);
        double rank = distance - bonus;
        if ((counts || distance <= SNAP_PIXELS) && rank < least) {
          least = rank;
          best = point;
        }
      }
    }
    return best.x();
  }

  private Optional<Value> value(Series series, double x) {
    List<Point> points = series.points();
    Optional<Point> own = points.stream().filter(point -> point.x() == x).findFirst();
    if (own.isPresent() || !Pen.hasLine(series.mark())) {
      return own.filter(point -> Double.isFinite(point.y()))
          .map(point -> new Value(series, point, true));
    }
    for (int i = 1; i < points.size(); i++) {
      Point left = points.get(i - 1);
      Point right = points.get(i);
      if (left.x() < x && x < right.x() && Double.isFinite(left.y() + right.y())) {
        return between(series, left, right, x);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns a value between two points. A rate is computed afresh, because the straight line
   * between two rates can lie above what is proved.
   */
  private Optional<Value> between(Series series, Point left, Point right, double x) {
    Axis axis = figure.view().x();
    double share = axis.over(left.x(), right.x()).fraction(x);
    if (left.values() != null && right.values() != null && figure.view().y().quantity().isRate()) {
      Origin.Solver solver = series.origin().solver();
      return solver
          .between(left.values(), right.values(), share, axis.quantity(), x)
          .map(rate -> new Value(series, new Point(x, rate), true));
    }
    double y = figure.view().y().over(left.y(), right.y()).valueAt(share);
    return Optional.of(new Value(series, new Point(x, y), false)).filter(any -> Double.isFinite(y));
  }

  private String line(Value value) {
    Axis y = figure.view().y();
    String name = name(value.series());
    double height = value.point().y();
    String number = value.exact() ? y.show(height) : "≈ " + Numerals.down(height, 3);
    boolean noKey = y.quantity().isRate() && height <= 0;
    return (name.isEmpty() ? y.label() : name) + ": " + (noKey ? "no key" : number);
  }

  private static String name(Series series) {
    return series.role() == Role.IMPORTED
        ? RichText.plain(series.label(), series.role())
        : RichText.plain(Curves.name(series));
  }

  private static String named(Axis axis, double value) {
    return RichText.plain(axis.label()) + ": " + axis.show(value);
  }
}
