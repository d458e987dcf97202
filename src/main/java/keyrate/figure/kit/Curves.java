package keyrate.figure.kit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.meaning.Origin;

/** Makes the series and points that many figures have. */
public final class Curves {
  private Curves() {}

  public static Series current(Point point) {
    return new Series("today", "current", Role.TODAY, Mark.CURSOR, List.of(point));
  }

  public static Series level(String id, String label, Axis x, double y) {
    List<Point> ends = List.of(new Point(x.min(), y), new Point(x.max(), y));
    return new Series(id, label, Role.REFERENCE, Mark.LEVEL, ends);
  }

  public static Series upright(String id, String label, Role role, Mark mark, double x, Axis y) {
    return new Series(id, label, role, mark, List.of(new Point(x, y.min()), new Point(x, y.max())));
  }

  public static List<Point> graph(List<Double> xs, DoubleUnaryOperator y) {
    return xs.stream().map(x -> new Point(x, y.applyAsDouble(x))).toList();
  }

  public static String shown(double rate, int digits) {
    return rate > 0 ? Numerals.down(rate, digits) : "no key";
  }

  /** Returns the finite y values of a series. */
  public static DoubleStream heights(Series series) {
    return series.points().stream().mapToDouble(Point::y).filter(Double::isFinite);
  }

  /** Returns what a read-out calls a series, or empty. */
  public static String name(Series series) {
    return series.origin().name().isEmpty() ? series.label() : series.origin().name();
  }

  /** Returns a series with another label and origin. */
  public static Series labelled(Series one, String label, Origin origin) {
    return new Series(one.id(), label, one.role(), one.mark(), one.points(), one.style(), origin);
  }
}
