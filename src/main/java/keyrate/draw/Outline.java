package keyrate.draw;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;

/** A path of lines and cubic curves. */
public final class Outline {
  /** Receives an outline's steps. */
  public interface Tracer<E extends Exception> {
    void move(double x, double y) throws E;

    void line(double x, double y) throws E;

    /** Takes two control points and the end, as six numbers. */
    void curve(double[] points) throws E;

    void close() throws E;
  }

  private final Path2D.Double path;

  Outline() {
    this.path = new Path2D.Double();
  }

  Outline(Shape shape) {
    this.path = new Path2D.Double(shape);
  }

  static Outline of(Box box) {
    return new Outline(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
  }

  static Outline circle(double x, double y, double radius) {
    return new Outline(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  Outline move(double x, double y) {
    path.moveTo(x, y);
    return this;
  }

  /** Draws a line to a point, or starts there if this is the first. */
  Outline line(double x, double y) {
    if (isEmpty()) {
      return move(x, y);
    }
    path.lineTo(x, y);
    return this;
  }

  Outline curve(double x1, double y1, double x2, double y2, double x, double y) {
    path.curveTo(x1, y1, x2, y2, x, y);
    return this;
  }

  Outline close() {
    path.closePath();
    return this;
  }

  boolean isEmpty() {
    return path.getCurrentPoint() == null;
  }

  Shape shape() {
    return path;
  }

  public <E extends Exception> void trace(Tracer<E> tracer) throws E {
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator steps = path.getPathIterator(null); !steps.isDone(); steps.next()) {
      int kind = steps.currentSegment(p);
      int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
      switch (kind) {
        case PathIterator.SEG_MOVETO -> tracer.move(p[0], p[1]);
        case PathIterator.SEG_LINETO -> tracer.line(p[0], p[1]);
        case PathIterator.SEG_CUBICTO -> tracer.curve(p);
        case PathIterator.SEG_QUADTO ->
            tracer.curve(
                new double[] {
                  (x + 2 * p[0]) / 3,
                  (y + 2 * p[1]) / 3,
                  (p[2] + 2 * p[0]) / 3,
                  (p[3] + 2 * p[1]) / 3,
                  p[2],
                  p[3]
                });
        default -> tracer.close();
      }
      x = p[end];
      y = p[end + 1];
    }
  }
}
