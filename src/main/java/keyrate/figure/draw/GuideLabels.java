package keyrate.figure.draw;

import java.awt.geom.Rectangle2D;
import java.util.List;
import keyrate.figure.Mark;
import keyrate.figure.Point;
import keyrate.figure.Series;
import keyrate.figure.canvas.Box;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;

/**
 * Writes the name of a guide beside it, where the fewest of a plot's lines would run through it.
 */
record GuideLabels(Surface surface, Look look, PlotArea area, List<Series> series) {
  private static final double LINE = 14;

  void draw(Series guide) {
    RichText text = RichText.of(guide.label(), look.small()).fitted(area.width(), surface);
    double x = area.x(guide.points().get(0).x());
    double y = area.y(guide.points().get(0).y());
    double gap = look.px(4);
    int colour = look.of(guide.role(), guide.style());
    double length = surface.width(text) + look.px(2);
    if (guide.mark() == Mark.LEVEL && y >= 0 && y <= area.height()) {
      // A short plot has little room above the line, so the label stops at its top edge.
      double baseline = Math.max(look.px(9.5), y - gap);
      double left = area.width() - gap + look.px(1) - length;
      surface.fill(
          new Box(left, baseline - look.px(10), length, look.px(12)),
          Look.faded(look.background(), 0.8));
      surface.text(text, area.width() - gap, baseline, 1, false, colour);
    } else if (guide.mark() != Mark.LEVEL && x >= 0 && x <= area.width()) {
      // Turned upright, the label fits beside a guide that is close to the axis.
      boolean onLeft = guide.mark() == Mark.UPRIGHT_LEFT && x > look.px(LINE);
      double baseline = x + (onLeft ? -gap : look.px(12));
      Box foot =
          new Box(
              baseline - look.px(11),
              area.height() - gap - length,
              look.px(LINE),
              length + look.px(2));
      // At the top, each guide has a row of its own.
      long row =
          series.stream()
              .filter(
                  one -> one.mark().isGuide() && one.mark() != Mark.LEVEL && !one.label().isEmpty())
              .takeWhile(one -> !one.id().equals(guide.id()))
              .count();
      Box top =
          new Box(
              x + gap + length < area.width() ? x + gap - look.px(1) : x - gap - length,
              look.px(1 + LINE * (double) row),
              length,
              look.px(LINE));
      if (foot.y() < 0 || crossings(top) < crossings(foot)) {
        surface.fill(top, look.background());
        surface.text(text, top.x() + look.px(1), top.y() + look.px(11), colour);
      } else {
        surface.fill(foot, look.background());
        surface.text(text, baseline, area.height() - gap, 0, true, colour);
      }
    }
  }

  /** Counts the series that run through a box. */
  private long crossings(Box box) {
    Rectangle2D inside = new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
    return series.stream()
        .filter(
            one ->
                !one.mark().isGuide()
                    && !one.mark().isTint()
                    && Pen.hasLine(one.mark())
                    && crosses(one, inside))
        .count();
  }

  private boolean crosses(Series one, Rectangle2D box) {
    List<Point> points = one.points();
    for (int i = 1; i < points.size(); i += one.mark().isSegments() ? 2 : 1) {
      double fromY = area.y(points.get(i - 1).y());
      double toY = area.y(points.get(i).y());
      if (Double.isFinite(fromY + toY)
          && box.intersectsLine(
              area.x(points.get(i - 1).x()), fromY, area.x(points.get(i).x()), toY)) {
        return true;
      }
    }
    return false;
  }
}
