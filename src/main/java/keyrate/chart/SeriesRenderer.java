package keyrate.chart;

import io.fair_acc.chartfx.axes.spi.TickMark;
import io.fair_acc.chartfx.renderer.spi.AbstractRendererXY;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.DataSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import org.jspecify.annotations.Nullable;

/**
 * The ChartFX renderer for every kind of series. The stock renderers cannot shade between two
 * curves, leave cells of a heat map out, or draw at a zoom.
 */
final class SeriesRenderer extends AbstractRendererXY<SeriesRenderer> {
  /** Far enough out not to bend what is in view, and near enough for the rasteriser. */
  private static final double FAR = 1e5;

  private Look look;
  private List<Series> rest = List.of();
  private Series mapped = SeriesDataSet.EMPTY;
  private @Nullable Image map;

  SeriesRenderer(Look look) {
    this.look = look;
    setShowInLegend(false);
  }

  void style(Look other) {
    look = other;
    map = null;
  }

  /** Sets the series, from front to back, that are drawn behind those of the data sets. */
  void showBehind(List<Series> series) {
    rest = series;
  }

  @Override
  protected SeriesRenderer getThis() {
    return this;
  }

  @Override
  public void render() {
    GraphicsContext gc = getChart().getCanvas().getGraphicsContext2D();
    gc.clearRect(0, 0, width(), height());
    gc.setFill(look.grid());
    double line = Math.max(1, Math.rint(look.px(1)));
    for (TickMark tick : xAxis.getTickMarks()) {
      gc.fillRect(Math.rint(x(tick.getValue())), 0, line, height());
    }
    for (TickMark tick : yAxis.getTickMarks()) {
      gc.fillRect(0, Math.rint(y(tick.getValue())), width(), line);
    }
    for (int i = rest.size() - 1; i >= 0; i--) {
      draw(gc, rest.get(i));
    }
    super.render();
    // Labels go last, so that no curve crosses them out.
    for (DataSet data : getDatasets()) {
      Series series = ((SeriesDataSet) data).series();

      if (series.mark().isGuide() && !series.label().isEmpty()) {
        guideLabel(gc, series);
      }
    }
  }

  @Override
  protected void render(GraphicsContext gc, DataSet data, DataSetNode style) {
    draw(gc, ((SeriesDataSet) data).series());
  }

  private void draw(GraphicsContext gc, Series series) {
    List<Point> points = series.points();
    if (points.isEmpty()) {
      return;
    }
    gc.save();
    Pen pen = new Pen(gc, look, series.role(), series.mark(), series.style());
    switch (series.mark()) {
      case HEAT -> heat(gc, series);
      case SPAN ->
          gc.fillRect(
              near(x(points.get(0).x())),
              0,
              near(x(points.get(1).x())) - near(x(points.get(0).x())),
              height());
      case BAND -> band(gc, points);
      case BARS -> points.forEach(point -> bar(gc, pen, point, series.role()));
      default -> {
        boolean drawn = pen.hasLine() && line(gc, points, series.mark().isSegments() ? 2 : 1);
        if (pen.hasMarkers()) {
          markers(pen, points);
        }
        boolean curve =
            !series.mark().isGuide() && !series.mark().isSegments() && !series.label().isEmpty();
        if (series.mark() == Mark.CURSOR
            || series.role() == Role.IMPORTED
            || (curve && !drawn && points.stream().noneMatch(this::inView))) {
          arrows(pen, points);
        }
      }
    }
    gc.restore();
  }

  private boolean inView(Point point) {
    return side(point) == 0 && !Double.isNaN(point.y());
  }

  /**
   * Returns 0 inside the view, and otherwise one number for each of the eight regions around it.
   */
  private int side(Point point) {
    return 3 * beyond(x(point.x()), width()) + beyond(y(point.y()), height());
  }

  private static int beyond(double pixels, double size) {
    return pixels < -1 ? -1 : pixels > size + 1 ? 1 : 0;
  }

  /** Points to what lies outside the view, once on each side, where it comes nearest. */
  private void arrows(Pen pen, List<Point> points) {
    ToDoubleFunction<Point> distance =
        point ->
            Math.hypot(
                x(point.x()) - inside(x(point.x()), width()),
                y(point.y()) - inside(y(point.y()), height()));
    Map<Integer, Point> nearest =
        points.stream()
            .filter(point -> side(point) != 0 && !Double.isNaN(point.y()))
            .collect(
                Collectors.toMap(
                    this::side,
                    point -> point,
                    BinaryOperator.minBy(Comparator.comparingDouble(distance)),
                    TreeMap::new));
    for (Point point : nearest.values()) {
      int dx = beyond(x(point.x()), width());
      int dy = beyond(y(point.y()), height());
      double length = Math.hypot(dx, dy);
      double acrossX = dx == 0 ? look.px(7) : look.px(1);
      double acrossY = dy == 0 ? look.px(7) : look.px(1);
      pen.arrow(
          acrossX + inside(x(point.x()) - acrossX, width() - 2 * acrossX),
          acrossY + inside(y(point.y()) - acrossY, height() - 2 * acrossY),
          dx / length,
          dy / length);
    }
  }

  /** Returns whether any of the line is in view. */
  private boolean line(GraphicsContext gc, List<Point> points, int stride) {
    ClippedPath path = new ClippedPath(gc, width(), height());
    for (int i = 0; i + 1 < points.size(); i += stride) {
      path.add(
          x(points.get(i).x()),
          y(points.get(i).y()),
          x(points.get(i + 1).x()),
          y(points.get(i + 1).y()));
    }
    gc.stroke();
    return !path.isEmpty();
  }

  private void markers(Pen pen, List<Point> points) {
    Set<Long> taken = new HashSet<>();
    for (Point point : points) {
      double x = x(point.x());
      double y = y(point.y());

      // An overlay can have 100,000 points; those that fall on one spot are drawn once.
      if (inView(point)
          && taken.add(Math.round(x / look.px(3)) * 1_000_000 + Math.round(y / look.px(3)))) {
        pen.marker(x, y);
      }
    }
  }

  private void band(GraphicsContext gc, List<Point> points) {
    gc.beginPath();
    for (int i = 0; i < 2 * points.size(); i++) {
      boolean back = i >= points.size();
      Point point = points.get(back ? 2 * points.size() - 1 - i : i);
      gc.lineTo(near(x(point.x())), near(y(back ? point.z() : point.y())));
    }
    gc.fill();
  }

  private void bar(GraphicsContext gc, Pen pen, Point point, Role role) {
    double left = near(x(Math.min(point.x(), point.x() + point.z())));
    double right =
        Math.max(left + look.px(1.5), near(x(Math.max(point.x(), point.x() + point.z()))));
    boolean pinned = role == Role.PINNED;
    double top = near(y(point.y() + (pinned ? -0.32 : 0.3)));
    double bottom = near(y(point.y() - (pinned ? 0.45 : 0.3)));
    double start = Math.max(0, left);
    double end = Math.min(width(), right);
    if (end > start) {
      gc.fillRect(start, top, end - start, bottom - top);
      gc.setStroke(look.background());
      gc.setLineWidth(look.px(3));
      DoubleStream.of(
              left < -1 ? look.px(10) : Double.NaN,
              right > width() + 1 ? width() - look.px(10) : Double.NaN)
          .filter(Double::isFinite)
          .forEach(at -> zigzag(gc, at, top, bottom));
    } else {
      pen.arrow(inside(left, width()), (top + bottom) / 2, right < 0 ? -1 : 1, 0);
      end = right < 0 ? look.px(17) : end;
    }
    if (!pinned) {
      RichText size =
          new RichText(
              role == Role.RESULT
                  ? Numerals.down(point.x() + point.z(), 4)
                  : Numerals.rounded(point.z(), 3),
              look.normal());
      double gap = look.px(6);
      double at =
          end + gap + size.width() < width()
              ? end + gap
              : Math.max(look.px(22), left - gap - size.width());
      gc.setFill(look.ink());
      size.draw(gc, at, (top + bottom) / 2 + look.px(4));
    }
  }

  /** Marks a bar as cut. */
  private void zigzag(GraphicsContext gc, double x, double top, double bottom) {
    gc.beginPath();
    for (int i = 0; i <= 4; i++) {
      gc.lineTo(x + look.px(i % 2 == 0 ? -3 : 3), top - 1 + i * (bottom - top + 2) / 4);
    }
    gc.stroke();
  }

  private void heat(GraphicsContext gc, Series cells) {
    if (map == null || !mapped.equals(cells)) {
      mapped = cells;
      map = new HeatScale(cells).image(cells, look);
    }
    Point first = cells.points().get(0);
    Point last = cells.points().get(cells.points().size() - 1);
    double cellWidth = (x(last.x()) - x(first.x())) / (map.getWidth() - 1);
    double cellHeight = (y(first.y()) - y(last.y())) / (map.getHeight() - 1);
    gc.drawImage(
        map,
        x(first.x()) - cellWidth / 2,
        y(last.y()) - cellHeight / 2,
        cellWidth * map.getWidth(),
        cellHeight * map.getHeight());
  }

  private void guideLabel(GraphicsContext gc, Series guide) {
    RichText text = new RichText(guide.label(), look.small());
    double x = x(guide.points().get(0).x());
    double y = y(guide.points().get(0).y());
    double gap = look.px(4);
    gc.save();
    if (guide.mark() == Mark.LEVEL) {
      // A short plot has little room above the line, so the label stops at its top edge.
      gc.translate(
          Math.max(gap, width() - gap - text.width()), y < 0 ? y : Math.max(look.px(9.5), y - gap));
    } else {
      // Turned upright, the label fits beside a guide that is close to the axis.
      gc.translate(
          x + (guide.mark() == Mark.UPRIGHT_LEFT && x > look.px(14) ? -gap : look.px(12)),
          height() - gap);
      gc.rotate(-90);
      gc.setFill(look.background().deriveColor(0, 1, 1, 0.8));
      gc.fillRect(-look.px(1), -look.px(10), text.width() + look.px(2), look.px(12.5));
    }
    gc.setFill(look.of(guide.role()));
    text.draw(gc, 0, 0);
    gc.restore();
  }

  private double x(double value) {
    return xAxis.getDisplayPosition(value);
  }

  private double y(double value) {
    return yAxis.getDisplayPosition(value);
  }

  private double width() {
    return getChart().getCanvas().getWidth();
  }

  private double height() {
    return getChart().getCanvas().getHeight();
  }

  private static double near(double pixels) {
    return Math.max(-FAR, Math.min(FAR, pixels));
  }

  private static double inside(double pixels, double size) {
    return Math.max(0, Math.min(size, pixels));
  }
}
