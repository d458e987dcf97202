package keyrate.curve;

import keyrate.entropy.Tangent;

/**
 * A line, and how far it must be lowered to be proved under a curve.
 *
 * @param where the Q at which it was found to be highest against the curve
 */
public record Lowering(Tangent line, double drop, double where) {
  /** Rounding alone costs far less than this. */
  private static final double MORE_THAN_ROUNDING = 1e-6;

  public Tangent lowered() {
    return new Tangent(line.point(), Math.nextDown(line.value() - drop), line.slope());
  }

  /** Returns whether the line really cuts the curve. */
  public boolean cuts() {
    return drop > MORE_THAN_ROUNDING;
  }
}
