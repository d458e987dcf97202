package keyrate.entropy;

import keyrate.numerics.Logs;
import keyrate.support.Choice;

/** The two entanglement-based qubit protocols of the paper. */
public enum Protocol implements Choice {
  BB84,
  SIX_STATE;

  @Override
  public String title() {
    return this == BB84 ? "BB84" : "Six-state";
  }

  @Override
  public String meaning() {
    return this == BB84
        ? "Alice and Bob make key in one basis, and test in a second."
        : "They test in all three bases, which pins Eve down more tightly.";
  }

  /** Returns {@link #top} as a fraction. */
  public String topInWords() {
    return this == BB84 ? "1" : "2/3";
  }

  /** Returns the largest error rate Q that any state can give. */
  public double top() {
    return this == BB84 ? 1 : 2.0 / 3;
  }

  /** Returns H₁(Q), the limit of every bound as α → 1, and its slope. */
  public Tangent limitEntropy(double q) {
    return switch (this) {
      case BB84 -> new Tangent(q, 1 - Logs.binaryEntropy(q), Logs.log2(q / (1 - q)));
      case SIX_STATE -> wernerEntropy(q);
    };
  }

  private static Tangent wernerEntropy(double q) {
    double coin = q / 2 / (1 - q);
    double entropy = Logs.binaryEntropy(coin);
    double slope = entropy - 1 + Logs.log2(coin / (1 - coin)) / (2 * (1 - q));
    return new Tangent(q, 1 - q - (1 - q) * entropy, slope);
  }

  /** Returns A = H₁(T) − ξ·h(T), the rate as n → ∞. */
  public double limitRate(double threshold, double efficiency) {
    return limitEntropy(threshold).value() - efficiency * Logs.binaryEntropy(threshold);
  }

  @Override
  public String toString() {
    return this == BB84 ? "bb84" : "six-state";
  }
}
