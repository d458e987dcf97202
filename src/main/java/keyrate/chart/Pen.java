package keyrate.chart;

import java.util.Arrays;
import java.util.EnumSet;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import keyrate.figure.Mark;
import keyrate.figure.Role;

/** Draws the lines and markers of one series in pixels, for the plot and for its legend alike. */
final class Pen {
  /**
   * Overlays' markers as corners, first turn and inner radius. Seven of these and eight hues make
   * 56 looks.
   */
  private static final double[][] SHAPES = {
    {4, 45, 0}, {3, 0, 0}, {4, 0, 0}, {3, 180, 0}, {5, 0, 0.45}, {4, 45, 0.35}, {6, 0, 0}
  };

  private static final double[][] OVERLAY_DASHES = {{}, {5, 3}, {1.5, 2.5}};
  private final GraphicsContext gc;
  private final Look look;
  private final Mark mark;
  private final Color colour;
  private final int shape;

  Pen(GraphicsContext gc, Look look, Role role, Mark mark, int style) {
    this.shape = role == Role.IMPORTED ? style % SHAPES.length : -1;
    this.gc = gc;
    this.look = look;
    this.mark = mark;
    this.colour = look.of(role, style);
    double width =
        switch (mark) {
          case SEGMENTS, LEVEL, UPRIGHT_LEFT, UPRIGHT_RIGHT -> 1;
          case DASHED_SEGMENTS, LINE_DOTS, LINE_SQUARES -> 1.4;
          default -> role == Role.TRUTH ? 1.6 : 2;
        };
    double[] dashes =
        switch (mark) {
          case DASHED, DASHED_SEGMENTS -> new double[] {6, 4};
          case DOTTED -> new double[] {2, 3};
          case DASH_DOT -> new double[] {8, 3, 2, 3};
          default ->
              role == Role.IMPORTED
                  ? OVERLAY_DASHES[style % OVERLAY_DASHES.length]
                  : mark.isGuide() ? new double[] {4, 3} : new double[0];
        };
    gc.setStroke(colour);
    gc.setFill(
        mark.isTint() ? colour.deriveColor(0, 1, 1, mark == Mark.SPAN ? 0.11 : 0.55) : colour);
    gc.setLineWidth(look.px(width));
    gc.setLineCap(StrokeLineCap.BUTT);
    gc.setLineJoin(StrokeLineJoin.BEVEL);
    gc.setLineDashes(Arrays.stream(dashes).map(look::px).toArray());
  }

  boolean hasLine() {
    return !EnumSet.of(Mark.RINGS, Mark.DOTS, Mark.DIAMONDS, Mark.CURSOR).contains(mark);
  }

  boolean hasMarkers() {
    return !hasLine() || mark == Mark.LINE_DOTS || mark == Mark.LINE_SQUARES;
  }

  void marker(double x, double y) {
    gc.setLineWidth(look.px(1.5));
    if (shape >= 0) {
      polygon(x, y, SHAPES[shape]);
      return;
    }
    switch (mark) {
      case RINGS -> {
        gc.setFill(look.background());
        circle(x, y, 3.2, true);
      }
      case LINE_SQUARES ->
          gc.fillRect(x - look.px(2.8), y - look.px(2.8), look.px(5.6), look.px(5.6));
      case DIAMONDS -> {
        double r = look.px(6.5);
        gc.strokePolygon(new double[] {x - r, x, x + r, x}, new double[] {y, y - r, y, y + r}, 4);
      }
      case CURSOR -> {
        gc.setStroke(colour.equals(look.of(Role.TODAY)) ? Color.BLACK : look.muted());
        circle(x, y, 5, true);
      }
      default -> circle(x, y, mark == Mark.DOTS ? 3.6 : 2.8, false);
    }
  }

  private void polygon(double x, double y, double[] form) {
    boolean star = form[2] > 0;
    int corners = (int) (form[0] * (star ? 2 : 1));
    double[] xs = new double[corners];
    double[] ys = new double[corners];
    for (int i = 0; i < corners; i++) {
      double radius = look.px(star ? (i % 2 == 0 ? 6 : 6 * form[2]) : corners == 3 ? 5.4 : 4.5);
      double angle = Math.toRadians(form[1]) + 2 * Math.PI * i / corners;
      xs[i] = x + radius * Math.sin(angle);
      ys[i] = y - radius * Math.cos(angle);
    }
    gc.fillPolygon(xs, ys, corners);
  }

  /** Draws an arrow with its tip at a point, along a unit vector. */
  void arrow(double x, double y, double dx, double dy) {
    double[] back = {0, 9, 9, 17, 17, 9, 9};
    double[] side = {0, 6, 2, 2, -2, -2, -6};
    double[] xs = new double[back.length];
    double[] ys = new double[back.length];
    Arrays.setAll(xs, i -> x - look.px(back[i] * dx + side[i] * dy));
    Arrays.setAll(ys, i -> y - look.px(back[i] * dy - side[i] * dx));
    gc.setFill(colour);
    gc.fillPolygon(xs, ys, xs.length);
    if (mark == Mark.CURSOR) {
      gc.setStroke(colour.equals(look.of(Role.TODAY)) ? Color.BLACK : look.muted());
      gc.setLineWidth(look.px(1));
      gc.strokePolygon(xs, ys, xs.length);
    }
  }

  private void circle(double x, double y, double radius, boolean outlined) {
    double r = look.px(radius);
    gc.fillOval(x - r, y - r, 2 * r, 2 * r);
    if (outlined) {
      gc.strokeOval(x - r, y - r, 2 * r, 2 * r);
    }
  }
}
