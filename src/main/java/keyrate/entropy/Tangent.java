package keyrate.entropy;

/**
 * The line that touches a curve at one point.
 *
 * <p>It is kept as point, value and slope. An intercept would cancel badly for the nearly vertical
 * tangents at the ends of the domain.
 */
public record Tangent(double point, double value, double slope) {
  /** Returns the height of the line at {@code q}. */
  public double at(double q) {
    return value + slope * (q - point);
  }

  /** Returns where this line meets a tangent further right, which is between their points. */
  public double crossing(Tangent right) {
    double width = right.point - point;
    double offset = (value - right.value + right.slope * width) / (right.slope - slope);
    // Rounding can throw the crossing of nearly equal lines anywhere; any point between will do.
    return offset > 0 ? Math.min(point + offset, right.point) : point;
  }
}
