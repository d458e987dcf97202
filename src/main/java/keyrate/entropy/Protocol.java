package keyrate.entropy;

/** The two entanglement-based qubit protocols of the paper. */
public enum Protocol {
  BB84("bb84", "BB84", 1),
  SIX_STATE("six-state", "Six-state", 2.0 / 3);

  private final String key;
  private final String title;
  private final double top;

  Protocol(String key, String title, double top) {
    this.key = key;
    this.title = title;
    this.top = top;
  }

  public String title() {
    return title;
  }

  /** Returns the largest error rate Q that any state can give. */
  public double top() {
    return top;
  }

  /** Returns H₁(Q), the limit of every bound as α → 1, and its slope. */
  public Tangent limitEntropy(double q) {
    if (this == BB84) {
      return new Tangent(q, 1 - Logs.binaryEntropy(q), Logs.log2(q / (1 - q)));
    }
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
    return key;
  }
}
