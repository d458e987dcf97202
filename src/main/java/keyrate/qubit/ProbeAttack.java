package keyrate.qubit;

import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.numerics.Logs;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.text.Prose;

/**
 * Eve touches every qubit with a probe, which ends in one state for a key bit of 0 and in another
 * for a 1. No attack on BB84 leaves her less unsure for the errors that it causes.
 *
 * @param degrees the angle between those two state vectors
 */
public record ProbeAttack(double degrees) {
  /** At this angle one probe lets her guess three bits in four. */
  private static final double EXAMPLE = 30;

  public static ProbeAttack of(Parameters values) {
    return new ProbeAttack(values.find(Parameter.PROBE_ANGLE).orElse(EXAMPLE));
  }

  /** Returns Q, the error rate that she causes in the test basis. */
  private double errorRate() {
    return (1 - Math.cos(Math.toRadians(degrees))) / 2;
  }

  /** Returns Q and her uncertainty of a key bit, if she measures all her probes together. */
  public Point point() {
    return new Point(errorRate(), 1 - Logs.binaryEntropy(errorRate()));
  }

  /** Returns her best chance to guess the XOR of so many key bits, by Helstrom's bound. */
  public double guess(int bits) {
    return (1 + Math.pow(Math.sin(Math.toRadians(degrees)), bits)) / 2;
  }

  /** Returns where measuring Z on a share of the qubits puts her, as Q and her uncertainty. */
  public static Point measuring(double share) {
    return new Point(share / 2, 1 - share);
  }

  /** Puts the point of either attack into words. */
  public static String inWords(Point attack) {
    return "She causes %s errors, and her uncertainty is %s bits."
        .formatted(Prose.percent(attack.x()), Numerals.fixed(attack.y(), 2));
  }
}
