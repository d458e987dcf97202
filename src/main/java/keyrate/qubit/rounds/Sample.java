package keyrate.qubit.rounds;

import keyrate.numerics.Logs;

/**
 * What the sifted rounds of a finished run add up to.
 *
 * @param rawBits the rounds that were kept secret
 * @param tests the rounds that were revealed
 * @param errors the tests in which Alice's and Bob's bits differ
 */
public record Sample(long rawBits, long tests, long errors) {
  public double errorRate() {
    return (double) errors / (double) tests;
  }

  /** Returns ξ·N·h(e/t) in whole bits: what error correction may send if the user does not say. */
  public long allowance(double efficiency) {
    double entropy = Logs.binaryEntropy(Math.min(0.5, errorRate()));
    return (long) ((double) rawBits * Math.min(1, efficiency * entropy));
  }
}
