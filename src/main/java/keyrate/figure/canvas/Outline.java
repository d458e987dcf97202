package keyrate.figure.canvas;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;

/** A path of lines and cubic curves. */
public final class Outline {
  /** One step of an outline. */
  public enum Step {
    MOVE,
    LINE,
    CURVE,
    CLOSE
  }

  /**
   * Receives each step with its points as x and y in turn. A curve has two control points, then its
   * end.
   */
  public interface Tracer<E extends Exception> {
    void take(Step step, double... points) throws E;
  }

  private final Path2D.Double path;

  public Outline() {
    this.path = new Path2D.Double();
  }

  public Outline(Shape shape) {
    this.path = new Path2D.Double(shape);
  }

  public static Outline of(Box box) {
    return new Outline(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
  }

  public static Outline circle(double x, double y, double radius) {
    return new Outline(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  public Outline move(double x, double y) {
    path.moveTo(x, y);
    return this;
  }

  /** Draws a line to a point, or starts there if this is the first. */
  public Outline line(double x, double y) {
    if (isEmpty()) {
      return move(x, y);
    }
    path.lineTo(x, y);
    return this;
  }

  public Outline curve(double x1, double y1, double x2, double y2, double x, double y) {
    path.curveTo(x1, y1, x2, y2, x, y);
    return this;
  }

  public Outline close() {
    path.closePath();
    return this;
  }

  public boolean isEmpty() {
    return path.getCurrentPoint() == null;
  }

  public Shape shape() {
    return path;
  }

  public <E extends Exception> void trace(Tracer<E> tracer) throws E {
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator steps = path.getPathIterator(null); !steps.isDone(); steps.next()) {
      int kind = steps.currentSegment(p);
      int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
      if (kind == PathIterator.SEG_QUADTO) {
        double[] cubic = {
          third(x, p[0]), third(y, p[1]), third(p[2], p[0]), third(p[3], p[1]), p[2], p[3]
        };
        tracer.take(Step.CURVE, cubic);
      } else if (kind == PathIterator.SEG_CLOSE) {
        tracer.take(Step.CLOSE);
      } else {
        Step step = end > 0 ? Step.CURVE : kind == PathIterator.SEG_MOVETO ? Step.MOVE : Step.LINE;
        tracer.take(step, Arrays.copyOf(p, end + 2));
      }
      x = p[end];
      y = p[end + 1];
    }
  }

  /** Turns a quadratic curve's control point into one of a cubic's. */
  private static double third(double end, double control) {
    return (end + 2 * control) / 3;
  }
}
