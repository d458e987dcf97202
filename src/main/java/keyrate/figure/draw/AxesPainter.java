package keyrate.figure.draw;

import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Scale;
import keyrate.figure.View;
import keyrate.figure.canvas.Box;
import keyrate.figure.canvas.Outline;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;

/** Draws one panel of an export with its axes. In the window, ChartFX draws those. */
record AxesPainter(Surface surface, Look look) {
  private static final double TOP = 10;
  private static final double BOTTOM = 38;
  private static final double RIGHT = 18;

  /** Returns the room that a panel of some height needs on its left. */
  double margin(Figure panel, double height) {
    View view = panel.view();
    double widest =
        Ticks.along(view.y(), plotHeight(panel, height), false, look).major().values().stream()
            .mapToDouble(label -> surface.width(RichText.of(label, look.small())))
            .max()
            .orElse(0);
    return widest + look.px(view.y().label().isEmpty() ? 10 : 29);
  }

  private static double top(Figure panel) {
    return panel.top() == null ? TOP : BOTTOM - 4;
  }

  private double plotHeight(Figure panel, double height) {
    return Math.max(1, Math.rint(height - look.px(top(panel) + BOTTOM)));
  }

  void paint(Figure panel, Box box, double margin) {
    View view = panel.view();
    Box plot =
        new Box(
            Math.rint(box.x() + margin),
            Math.rint(box.y() + look.px(top(panel))),
            Math.max(1, Math.rint(box.width() - margin - look.px(RIGHT))),
            plotHeight(panel, box.height()));
    PlotArea area = new PlotArea(view, plot.width(), plot.height());
    Ticks across = Ticks.along(view.x(), plot.width(), true, look);
    Ticks up = Ticks.along(view.y(), plot.height(), false, look);
    PlotPainter painter = new PlotPainter(surface, look, area);
    surface.within(
        plot, () -> painter.paint(panel.series(), across.major().keySet(), up.major().keySet()));

    Outline lines = new Outline().move(plot.x(), plot.y());
    lines.line(plot.x(), plot.bottom()).line(plot.right(), plot.bottom());
    across.forEach(
        (value, label) -> {
          double x = plot.x() + area.x(value);
          lines.move(x, plot.bottom()).line(x, plot.bottom() + look.px(label.isEmpty() ? 2.5 : 4));
          label(label, x, plot.bottom() + look.px(17), 0.5);
        });
    up.forEach(
        (value, label) -> {
          double y = plot.y() + area.y(value);
          lines.move(plot.x(), y).line(plot.x() - look.px(label.isEmpty() ? 2.5 : 4), y);
          label(label, plot.x() - look.px(6), y + look.px(4), 1);
        });
    Scale scale = panel.top();
    if (scale != null) {
      Axis second = scale.opposite(view.x());
      lines.move(plot.x(), plot.y()).line(plot.right(), plot.y());
      Ticks.along(second, plot.width(), true, look)
          .forEach(
              (value, label) -> {
                double x = plot.x() + plot.width() * second.fraction(value);
                lines.move(x, plot.y()).line(x, plot.y() - look.px(4));
                label(label, x, plot.y() - look.px(7), 0.5);
              });
      label(second.label(), plot.x() + plot.width() / 2, plot.y() - look.px(22), 0.5);
    }
    surface.stroke(lines, look.axis(), look.px(1));
    RichText xTitle = RichText.of(view.x().label(), look.normal()).fitted(plot.width(), surface);
    double middle = plot.x() + plot.width() / 2;
    surface.text(xTitle, middle, plot.bottom() + look.px(33), 0.5, false, look.ink());
    if (!view.y().label().isEmpty()) {
      double room = plot.height() + look.px(20);
      RichText yTitle = RichText.of(view.y().label(), look.normal()).fitted(room, surface);
      surface.text(
          yTitle, box.x() + look.px(15), plot.y() + plot.height() / 2, 0.5, true, look.ink());
    }
  }

  private void label(String text, double x, double baseline, double anchor) {
    if (!text.isEmpty()) {
      surface.text(RichText.of(text, look.small()), x, baseline, anchor, false, look.muted());
    }
  }
}
