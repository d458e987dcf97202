package keyrate.link;

/** One thing that Eve can do with pulses of some photon number, in place of blocking them. */
final class Move {
  /** The largest relative error of one rounding. */
  static final double UNIT = 0x1p-53;

  final int photons;

  /**
   * The chance that a round is such a pulse and ends in each outcome, in the order of {@link
   * OutcomeTable}.
   */
  final double[] chances;

  /** 2^(−H/K) − 1, for her uncertainty H about the key bit. */
  double secrecy;

  Move(int photons, double[] chances, double secrecy) {
    this.photons = photons;
    this.chances = chances;
    this.secrecy = secrecy;
  }

  double keyChance() {
    double sum = 0;
    for (int c = 0; c < chances.length / 3; c++) {
      sum += chances[c];
    }
    return sum;
  }

  /**
   * Returns her gain, rounded up, where each outcome has the weight w = w₀ + x. Each photon costs
   * its chance two roundings, and 24 more cover the rest of the chance, x and this sum.
   */
  double gain(double[] x, double[] w) {
    double sum = 0;
    double size = 0;
    double keyWeight = 0;
    for (int c = 0; c < chances.length; c++) {
      sum += chances[c] * x[c];
      size += chances[c] * Math.abs(x[c]);
    }
    for (int c = 0; c < chances.length / 3; c++) {
      keyWeight += chances[c] * w[c];
    }
    return sum
        + secrecy * keyWeight
        + (2 * photons + 24) * UNIT * (size + Math.abs(secrecy) * keyWeight);
  }
}
