package keyrate.figure.draw;

import java.util.Arrays;
import keyrate.figure.Mark;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.canvas.Outline;
import keyrate.figure.canvas.Surface;

/** Draws the lines and markers of one series, for the plot and for its legend alike. */
record Pen(Surface surface, Look look, Role role, Mark mark, int style) {
  /**
   * The markers of overlays. Each row has the number of corners, the rotation in degrees, and the
   * inner radius if it is a star. With eight hues they give 56 different looks.
   */
  private static final double[][] SHAPES = {
    {4, 45, 0}, {3, 0, 0}, {4, 0, 0}, {3, 180, 0}, {5, 0, 0.45}, {4, 45, 0.35}, {6, 0, 0}
  };

  private static final double[][] OVERLAY_DASHES = {{}, {5, 3}, {1.5, 2.5}};

  Pen(Surface surface, Look look, Series series) {
    this(surface, look, series.role(), series.mark(), series.style());
  }

  private int colour() {
    return look.of(role, style);
  }

  boolean hasLine() {
    return hasLine(mark);
  }

  static boolean hasLine(Mark mark) {
    return switch (mark) {
      case COLUMNS, RINGS, DOTS, DIAMONDS, CURSOR -> false;
      default -> true;
    };
  }

  boolean hasMarkers() {
    return (!hasLine() && mark != Mark.COLUMNS)
        || mark == Mark.LINE_DOTS
        || mark == Mark.LINE_SQUARES;
  }

  void line(Outline outline) {
    double width =
        switch (mark) {
          case SEGMENTS -> role == Role.CAUTION ? 1.6 : 1;
          case LEVEL, UPRIGHT_LEFT, UPRIGHT_RIGHT -> 1;
          case DASHED_SEGMENTS, LINE_DOTS, LINE_SQUARES -> 1.4;
          default -> role == Role.TRUTH ? 1.6 : 2;
        };
    double[] dashes =
        switch (mark) {
          case DASHED, DASHED_SEGMENTS -> new double[] {6, 4};
          case DOTTED -> new double[] {2, 3};
          case DASH_DOT -> new double[] {8, 3, 2, 3};
          case LEVEL, UPRIGHT_LEFT, UPRIGHT_RIGHT -> new double[] {4, 3};
          default ->
              role == Role.IMPORTED
                  ? OVERLAY_DASHES[Math.floorMod(style, OVERLAY_DASHES.length)]
                  : new double[0];
        };
    surface.stroke(
        outline, colour(), look.px(width), Arrays.stream(dashes).map(look::px).toArray());
  }

  void area(Outline outline) {
    surface.fill(
        outline, mark.isTint() ? Look.faded(colour(), mark == Mark.SPAN ? 0.11 : 0.55) : colour());
  }

  void marker(double x, double y) {
    if (role == Role.IMPORTED) {
      double[] form = SHAPES[Math.floorMod(style, SHAPES.length)];
      surface.fill(polygon(x, y, form, form[2] > 0 ? 6 : form[0] == 3 ? 5.4 : 4.5), colour());
      return;
    }
    switch (mark) {
      case RINGS -> outlined(Outline.circle(x, y, look.px(3.2)), look.background(), colour(), 1.5);
      case LINE_SQUARES -> surface.fill(polygon(x, y, SHAPES[0], 4), colour());
      case DIAMONDS -> surface.stroke(polygon(x, y, SHAPES[2], 6.5), colour(), look.px(1.5));
      // Pins differ in shape too, for print without colour.
      case CURSOR ->
          outlined(
              role == Role.PINNED
                  ? polygon(x, y, SHAPES[Math.floorMod(style, 3)], 6.5)
                  : Outline.circle(x, y, look.px(5)),
              colour(),
              edge(),
              1.5);
      default ->
          surface.fill(Outline.circle(x, y, look.px(mark == Mark.DOTS ? 3.6 : 2.8)), colour());
    }
  }

  private int edge() {
    return role == Role.TODAY ? Look.BLACK : look.muted();
  }

  private void outlined(Outline outline, int inside, int edge, double width) {
    surface.fill(outline, inside);
    surface.stroke(outline, edge, look.px(width));
  }

  private Outline polygon(double x, double y, double[] form, double radius) {
    boolean star = form[2] > 0;
    double corners = form[0] * (star ? 2 : 1);
    Outline outline = new Outline();
    for (int i = 0; i < corners; i++) {
      double reach = look.px(radius * (star && i % 2 == 1 ? form[2] : 1));
      double angle = Math.toRadians(form[1]) + 2 * Math.PI * i / corners;
      outline.line(x + reach * Math.sin(angle), y - reach * Math.cos(angle));
    }
    return outline.close();
  }

  /** Draws an arrow with its tip at a point, along a unit vector. */
  void arrow(double x, double y, double dx, double dy) {
    double[] back = {0, 9, 9, 17, 17, 9, 9};
    double[] side = {0, 6, 2, 2, -2, -2, -6};
    Outline outline = new Outline();
    for (int i = 0; i < back.length; i++) {
      outline.line(
          x - look.px(back[i] * dx + side[i] * dy), y - look.px(back[i] * dy - side[i] * dx));
    }
    outlined(outline.close(), colour(), mark == Mark.CURSOR ? edge() : colour(), 1);
  }
}
