package keyrate.figure.draw;

import keyrate.figure.canvas.Outline;

/** A line cut to a box. A tangent can be 1e10 pixels long, and dashing that would never finish. */
final class ClippedPath {
  private static final double MARGIN = 10;

  private final Outline outline = new Outline();
  private final double width;
  private final double height;
  private double lastX = Double.NaN;
  private double lastY = Double.NaN;

  ClippedPath(double width, double height) {
    this.width = width;
    this.height = height;
  }

  Outline outline() {
    return outline;
  }

  /** Adds the part of a line that is in the box. A line with an end that is not finite is a gap. */
  void add(double x0, double y0, double x1, double y1) {
    double dx = x1 - x0;
    double dy = y1 - y0;
    if (!Double.isFinite(dx + dy)) {
      return;
    }
    double from = Math.max(0, Math.max(enters(x0, dx, width), enters(y0, dy, height)));
    double to = Math.min(1, Math.min(-enters(x0, -dx, width), -enters(y0, -dy, height)));
    if (from > to) {
      return;
    }
    if (from > 0 || x0 != lastX || y0 != lastY) {
      outline.move(x0 + from * dx, y0 + from * dy);
    }
    lastX = to == 1 ? x1 : x0 + to * dx;
    lastY = to == 1 ? y1 : y0 + to * dy;
    outline.line(lastX, lastY);
  }

  /** Returns the t at which start + t·step enters the range from 0 to the size. */
  private static double enters(double start, double step, double size) {
    if (step == 0) {
      return start < -MARGIN || start > size + MARGIN
          ? Double.POSITIVE_INFINITY
          : Double.NEGATIVE_INFINITY;
    }
    return ((step > 0 ? -MARGIN : size + MARGIN) - start) / step;
  }
}
