package keyrate.figure;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Points that are drawn alike.
 *
 * @param id its name in exported CSV
 * @param label its name for people, with {@code _{…}} and {@code ^{…}} for sub- and superscripts;
 *     empty to stay out of the legend
 * @param style tells pins apart, and overlays, from 0
 */
public record Series(String id, String label, Role role, Mark mark, List<Point> points, int style) {
  public Series {
    points = List.copyOf(points);
  }

  /** Makes a series in the first style of its role. */
  public Series(String id, String label, Role role, Mark mark, List<Point> points) {
    this(id, label, role, mark, points, 0);
  }

  static Series today(Point point) {
    return new Series("today", "current", Role.TODAY, Mark.CURSOR, List.of(point));
  }

  static Series level(String id, String label, Axis x, double y) {
    return new Series(
        id,
        label,
        Role.REFERENCE,
        Mark.LEVEL,
        List.of(new Point(x.min(), y), new Point(x.max(), y)));
  }

  static Series upright(String id, String label, Role role, Mark mark, double x, Axis y) {
    return new Series(id, label, role, mark, List.of(new Point(x, y.min()), new Point(x, y.max())));
  }

  /** Returns the finite y values, for choosing an axis. */
  DoubleStream heights() {
    return points.stream().mapToDouble(Point::y).filter(Double::isFinite);
  }
}
