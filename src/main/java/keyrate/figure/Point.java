package keyrate.figure;

import keyrate.rate.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * One plotted point. A y of NaN is a gap in its line.
 *
 * @param z a third value, for the marks that use one
 * @param values the values of its subject that give this point, if it is a result. They are for the
 *     product's own use
 */
public record Point(double x, double y, double z, @Nullable Object values) {
  public Point(double x, double y, double z, @Nullable Parameters behind) {
    this(x, y, z, (Object) behind);
  }

  public Point(double x, double y) {
    this(x, y, Double.NaN, null);
  }

  /** Returns the parameters that give this point, if it is a result of a qubit protocol. */
  public @Nullable Parameters behind() {
    return values instanceof Parameters parameters ? parameters : null;
  }
}
