package keyrate.figure.draw;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import keyrate.figure.Mark;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.canvas.Box;
import keyrate.figure.canvas.Outline;
import keyrate.figure.canvas.Pixels;
import keyrate.figure.canvas.Surface;

/** Draws what lies between a plot's axes: the grid and every kind of series. */
public record PlotPainter(Surface surface, Look look, PlotArea area) {
  /** Longer lines are thinned to what each column of pixels can show. */
  private static final int MOST_VERTICES = 4000;

  /** More separate lines are thinned too, or they would merge into one block of colour. */
  private static final int MOST_SEGMENTS = 100;

  /** JavaFX draws nothing of an image that is stretched very far. Past this, cells are boxes. */
  private static final double LARGEST_IMAGE = 8000;

  /** Returns series in the order in which they are painted, from the back to the front. */
  static List<Series> backToFront(List<Series> series) {
    return series.stream()
        .sorted(
            Comparator.comparing(
                    (Series one) ->
                        one.mark() != Mark.HEAT
                            && (one.role() != Role.PINNED || one.mark() == Mark.CURSOR))
                // The broken lines of a sweep go over its solid one, which would hide them where
                // they agree.
                .thenComparing(one -> one.role() == Role.RESULT && one.style() > 0)
                .thenComparing(Series::mark)
                .thenComparing(one -> one.role() == Role.TODAY))
        .toList();
  }

  public void paint(List<Series> series, Collection<Double> xTicks, Collection<Double> yTicks) {
    double line = look.zoom() < 0.85 ? look.px(1) : Math.rint(look.px(1));
    for (double tick : xTicks) {
      surface.fill(
          new Box(Math.rint(area.x(tick) - line / 2), 0, line, area.height()), look.grid());
    }
    for (double tick : yTicks) {
      surface.fill(new Box(0, Math.rint(area.y(tick) - line / 2), area.width(), line), look.grid());
    }
    backToFront(series).stream().filter(one -> !one.points().isEmpty()).forEach(this::draw);
    // Labels go last, so that no curve crosses them out.
    series.stream()
        .filter(one -> one.mark().isGuide() && !one.label().isEmpty())
        .forEach(guide -> new GuideLabels(surface, look, area, series).draw(guide));
  }

  private void draw(Series series) {
    List<Point> points = series.points();
    Pen pen = new Pen(surface, look, series);
    switch (series.mark()) {
      case HEAT -> heat(series);
      case SPAN -> {
        double left = PlotArea.near(area.x(points.get(0).x()));
        double right = PlotArea.near(area.x(points.get(1).x()));
        pen.area(Outline.of(new Box(left, 0, right - left, area.height())));
      }
      case BAND -> band(pen, points);
      case COLUMNS -> points.forEach(point -> column(pen, point));
      case BARS -> points.forEach(point -> new Bars(surface, look, area).draw(series, point));
      default -> {
        boolean drawn = pen.hasLine() && line(pen, points, series.mark().isSegments());
        if (pen.hasMarkers()) {
          markers(pen, points);
        }
        boolean curve =
            !series.mark().isGuide() && !series.mark().isSegments() && !series.label().isEmpty();
        if (series.mark() == Mark.CURSOR
            || series.role() == Role.IMPORTED
            || (curve && !drawn && points.stream().noneMatch(area::shows))) {
          arrows(pen, points);
        }
      }
    }
  }

  /** Returns whether any of the line is in view. */
  private boolean line(Pen pen, List<Point> all, boolean inPairs) {
    List<Point> points = inPairs ? spaced(all) : all.size() <= MOST_VERTICES ? all : thinned(all);
    ClippedPath path = new ClippedPath(area.width(), area.height());
    for (int i = 0; i + 1 < points.size(); i += inPairs ? 2 : 1) {
      Point from = points.get(i);
      Point to = points.get(i + 1);
      path.add(area.x(from.x()), area.y(from.y()), area.x(to.x()), area.y(to.y()));
    }
    if (!path.outline().isEmpty()) {
      pen.line(path.outline());
    }
    return !path.outline().isEmpty();
  }

  /**
   * Thins out segments. One is kept if it is visibly apart from the last one kept, at either edge
   * of the view.
   */
  private List<Point> spaced(List<Point> ends) {
    if (ends.size() <= 2 * MOST_SEGMENTS) {
      return ends;
    }
    List<Point> kept = new ArrayList<>(ends.subList(0, 2));
    for (int i = 2; i + 1 < ends.size(); i += 2) {
      List<Point> last = kept.subList(kept.size() - 2, kept.size());
      List<Point> next = ends.subList(i, i + 2);
      if (DoubleStream.of(area.view().x().min(), area.view().x().max())
          .anyMatch(x -> Math.abs(heightAt(x, next) - heightAt(x, last)) > look.px(8))) {
        kept.addAll(next);
      }
    }
    return kept;
  }

  private double heightAt(double x, List<Point> ends) {
    Point from = ends.get(0);
    Point to = ends.get(1);
    return area.y(from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x()));
  }

  /** Keeps the first, lowest, highest and last of each run of points that share half a pixel. */
  private List<Point> thinned(List<Point> points) {
    IntToDoubleFunction column =
        i -> Math.floor(2 * PlotArea.inside(area.x(points.get(i).x()) + 1, area.width() + 2));
    List<Point> kept = new ArrayList<>();
    for (int first = 0, last; first < points.size(); first = last + 1) {
      int low = first;
      int high = first;
      for (last = first;
          last + 1 < points.size() && column.applyAsDouble(last + 1) == column.applyAsDouble(first);
          last++) {
        low = points.get(last + 1).y() < points.get(low).y() ? last + 1 : low;
        high = points.get(last + 1).y() > points.get(high).y() ? last + 1 : high;
      }
      IntStream.of(first, low, high, last)
          .sorted()
          .distinct()
          .forEach(i -> kept.add(points.get(i)));
    }
    return kept;
  }

  private void markers(Pen pen, List<Point> points) {
    Set<Long> taken = new HashSet<>();
    for (Point point : points) {
      double x = area.x(point.x());
      double y = area.y(point.y());
      // An overlay can have 100,000 points; those that fall on one spot are drawn once.
      if (area.shows(point)
          && taken.add(Math.round(x / look.px(3)) * 1_000_000 + Math.round(y / look.px(3)))) {
        pen.marker(x, y);
      }
    }
  }

  /** Draws an arrow on each side that has points outside the view, towards the nearest of them. */
  private void arrows(Pen pen, List<Point> points) {
    ToDoubleFunction<Point> distance =
        point -> {
          double x = area.x(point.x());
          double y = area.y(point.y());
          return Math.hypot(
              x - PlotArea.inside(x, area.width()), y - PlotArea.inside(y, area.height()));
        };
    BinaryOperator<Point> nearer = BinaryOperator.minBy(Comparator.comparingDouble(distance));
    Map<Integer, Point> nearest = new TreeMap<>();
    for (Point point : points) {
      if (!area.shows(point) && Double.isFinite(distance.applyAsDouble(point))) {
        nearest.merge(3 * area.beyondX(point) + area.beyondY(point), point, nearer);
      }
    }
    for (Point point : nearest.values()) {
      int dx = area.beyondX(point);
      int dy = area.beyondY(point);
      double marginX = look.px(dx == 0 ? 7 : 1);
      double marginY = look.px(dy == 0 ? 7 : 1);
      pen.arrow(
          marginX + PlotArea.inside(area.x(point.x()) - marginX, area.width() - 2 * marginX),
          marginY + PlotArea.inside(area.y(point.y()) - marginY, area.height() - 2 * marginY),
          dx / Math.hypot(dx, dy),
          dy / Math.hypot(dx, dy));
    }
  }

  private void column(Pen pen, Point point) {
    double left = PlotArea.near(area.x(point.x() - point.z() / 2));
    double right = PlotArea.near(area.x(point.x() + point.z() / 2));
    double top = PlotArea.near(area.y(point.y()));
    double width = Math.max(look.px(1), right - left - look.px(1));
    double height = PlotArea.near(area.y(0)) - top;
    pen.area(Outline.of(new Box((left + right - width) / 2, top, width, height)));
  }

  private void band(Pen pen, List<Point> points) {
    Outline outline = new Outline();
    for (int i = 0; i < 2 * points.size(); i++) {
      boolean back = i >= points.size();
      Point point = points.get(back ? 2 * points.size() - 1 - i : i);
      double y = area.y(back ? point.z() : point.y());
      if (!Double.isNaN(y)) {
        outline.line(PlotArea.near(area.x(point.x())), PlotArea.near(y));
      }
    }
    pen.area(outline.close());
  }

  private void heat(Series cells) {
    Pixels map = new HeatScale(cells).image(cells, look);
    Point first = cells.points().get(0);
    Point last = cells.points().get(cells.points().size() - 1);
    double cellWidth = (area.x(last.x()) - area.x(first.x())) / (map.width() - 1);
    double cellHeight = (area.y(first.y()) - area.y(last.y())) / (map.height() - 1);
    double mapX = area.x(first.x()) - cellWidth / 2;
    double mapY = area.y(last.y()) - cellHeight / 2;
    Box whole = new Box(mapX, mapY, cellWidth * map.width(), cellHeight * map.height());
    if (Math.max(whole.width(), whole.height()) < LARGEST_IMAGE) {
      surface.image(map, whole);
      return;
    }
    IntToDoubleFunction left =
        column -> Math.rint(PlotArea.inside(whole.x() + column * cellWidth, area.width()));
    IntToDoubleFunction top =
        row -> Math.rint(PlotArea.inside(whole.y() + row * cellHeight, area.height()));
    for (int i = 0; i < map.argb().length; i++) {
      double x = left.applyAsDouble(i % map.width());
      double y = top.applyAsDouble(i / map.width());
      double width = left.applyAsDouble(i % map.width() + 1) - x;
      double height = top.applyAsDouble(i / map.width() + 1) - y;
      if (width > 0 && height > 0) {
        surface.fill(new Box(x, y, width, height), map.argb()[i]);
      }
    }
  }
}
