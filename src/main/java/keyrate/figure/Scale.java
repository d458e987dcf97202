package keyrate.figure;

import java.util.List;

/**
 * A second scale along the top of a plot.
 *
 * @param factor what it reads where the x axis reads 1
 */
public record Scale(String label, double factor) {
  /** Returns the axis that lies opposite a linear x axis. */
  public Axis opposite(Axis x) {
    return new Axis("", label, false, factor * x.min(), factor * x.max(), List.of());
  }
}
