package keyrate.figure.draw;

import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.canvas.Box;
import keyrate.figure.canvas.Outline;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;

/**
 * Draws a horizontal bar with its size. One that is cut gets a zigzag, and one out of view an
 * arrow.
 */
record Bars(Surface surface, Look look, PlotArea area) {
  void draw(Series series, Point point) {
    Pen pen = new Pen(surface, look, series);
    double left = PlotArea.near(area.x(Math.min(point.x(), point.x() + point.z())));
    double far = PlotArea.near(area.x(Math.max(point.x(), point.x() + point.z())));
    double right = Math.max(left + look.px(1.5), far);
    boolean pinned = series.role() == Role.PINNED;
    double top = area.y(point.y() + (pinned ? -0.32 - 0.12 * series.style() : 0.3));
    double bottom = area.y(point.y() - (pinned ? 0.42 + 0.12 * series.style() : 0.3));
    // Styles 1 and 2 share a row.
    if (!pinned && series.style() > 0) {
      top = area.y(point.y() + (series.style() == 1 ? 0.42 : -0.02));
      bottom = area.y(point.y() + (series.style() == 1 ? 0.02 : -0.42));
    }
    double start = Math.max(0, left);
    double end = Math.min(area.width(), right);
    if (end > start) {
      pen.area(Outline.of(new Box(start, top, end - start, bottom - top)));
      if (left < -1) {
        zigzag(look.px(10), top, bottom);
      }
      if (right > area.width() + 1) {
        zigzag(area.width() - look.px(10), top, bottom);
      }
    } else {
      pen.arrow(PlotArea.inside(left, area.width()), (top + bottom) / 2, right < 0 ? -1 : 1, 0);
      start = Math.min(start, area.width() - look.px(17));
      end = Math.max(end, look.px(17));
    }
    if (!pinned) {
      RichText size =
          RichText.of(
              series.role() == Role.RESULT
                  ? Numerals.down(point.x() + point.z(), 4)
                  : Numerals.rounded(point.z(), 3),
              look.normal());
      double gap = look.px(6);
      double width = surface.width(size);
      double baseline = (top + bottom) / 2 + look.px(4);
      if (end + gap + width < area.width()) {
        surface.text(size, end + gap, baseline, look.ink());
      } else if (start > gap + width) {
        surface.text(size, start - gap - width, baseline, look.ink());
      } else {
        // Black can be read on a bar in either theme. The offset keeps the number clear of a
        // zigzag.
        surface.text(size, end - look.px(18) - width, baseline, Look.BLACK);
      }
    }
  }

  private void zigzag(double x, double top, double bottom) {
    Outline outline = new Outline();
    for (int i = 0; i <= 4; i++) {
      outline.line(x + look.px(i % 2 == 0 ? -3 : 3), top - 1 + i * (bottom - top + 2) / 4);
    }
    surface.stroke(outline, look.background(), look.px(3));
  }
}
