package keyrate.figure;

import keyrate.link.Link;
import keyrate.rate.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * One plotted point. A y of NaN is a gap in its line.
 *
 * @param z a third value, for the marks that use one
 * @param behind the parameters that give this point, if it is a result
 * @param link the same, for the result of a link
 */
public record Point(
    double x, double y, double z, @Nullable Parameters behind, @Nullable Link link) {
  public Point(double x, double y, double z, @Nullable Parameters behind) {
    this(x, y, z, behind, null);
  }

  public Point(double x, double y) {
    this(x, y, Double.NaN, null);
  }
}
