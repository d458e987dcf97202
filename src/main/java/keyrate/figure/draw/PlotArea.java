package keyrate.figure.draw;

import keyrate.figure.Point;
import keyrate.figure.View;

/** Where values fall in a plot of some size, measured from its top left corner. */
public record PlotArea(View view, double width, double height) {
  /**
   * Coordinates are clamped to this. It is too far out to distort what is in view, and small enough
   * for a rasteriser.
   */
  private static final double FAR = 1e4;

  double x(double value) {
    return width * view.x().fraction(value);
  }

  double y(double value) {
    // A logarithmic axis has no place for "no key". It is put far below the view, so that a curve
    // drops out of sight and a marker gets an arrow.
    if (value <= 0 && view.y().log() && view.y().quantity().isRate()) {
      return 30 * height;
    }
    return height * (1 - view.y().fraction(value));
  }

  /** Returns −1 for a point left of the view, 1 for one right of it, and otherwise 0. */
  int beyondX(Point point) {
    return beyond(x(point.x()), width);
  }

  int beyondY(Point point) {
    return beyond(y(point.y()), height);
  }

  private static int beyond(double place, double size) {
    return place < -1 ? -1 : place > size + 1 ? 1 : 0;
  }

  public boolean shows(Point point) {
    return beyondX(point) == 0 && beyondY(point) == 0 && !Double.isNaN(x(point.x()) + y(point.y()));
  }

  static double near(double place) {
    return Math.max(-FAR, Math.min(FAR, place));
  }

  static double inside(double place, double size) {
    return Math.max(0, Math.min(size, place));
  }
}
