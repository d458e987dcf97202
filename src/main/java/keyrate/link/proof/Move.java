package keyrate.link.proof;

import org.jspecify.annotations.Nullable;

/** One thing that Eve can do with pulses of some photon number, in place of blocking them. */
public final class Move {
  /** The largest relative error of one rounding. */
  public static final double UNIT = 0x1p-53;

  /** The least and the greatest chance of each intensity together with the photon number. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  record Leeway(double[] least, double[] most) {
    double width(int k) {
      return most[k] - least[k];
    }
  }

  public final int photons;

  /** It is null if the intensities are exact. */
  final @Nullable Leeway leeway;

  /** The chance that such a pulse ends in key, pass and fail. */
  final double[] ends;

  /**
   * The chance that a round is such a pulse and ends in each outcome, in the order of {@link
   * OutcomeTable}.
   */
  final double[] chances;

  /** 2^(−H/K) − 1, for her uncertainty H about the key bit. */
  double secrecy;

  /**
   * The slope of her gain in the solver's unknown for the tangent point, for each unit of key
   * weight.
   */
  double turn;

  Move(int photons, double[] sent, @Nullable Leeway leeway, double... ends) {
    this.photons = photons;
    this.leeway = leeway;
    this.ends = ends;
    this.chances = new double[3 * sent.length];
    for (int k = 0; k < sent.length; k++) {
      send(k, sent[k]);
      lean(k, 0.5);
    }
  }

  int intensities() {
    return chances.length / 3;
  }

  private void send(int k, double chance) {
    for (int outcome = 0; outcome < 3; outcome++) {
      chances[outcome * intensities() + k] = ends[outcome] * chance;
    }
  }

  /** Puts an intensity's chance a part of the way from its least to its greatest. */
  void lean(int k, double part) {
    if (leeway != null) {
      send(k, leeway.least()[k] + part * leeway.width(k));
    }
  }

  /** Returns her gain from one such pulse, if its intensity is the k-th. */
  double worth(int k, double[] x, double[] w) {
    int count = intensities();
    return ends[0] * (x[k] + secrecy * w[k]) + ends[1] * x[count + k] + ends[2] * x[2 * count + k];
  }

  /**
   * Returns her gain, rounded up, at the intensities that suit her best. The ends of their
   * intervals are rounded too, which costs each photon four more roundings.
   */
  double greatestGain(double[] x, double[] w) {
    if (leeway == null) {
      return gain(x, w);
    }
    int count = intensities();
    double sum = 0;
    double size = 0;
    for (int k = 0; k < count; k++) {
      double terms =
          ends[0] * (Math.abs(x[k]) + Math.abs(secrecy) * w[k])
              + ends[1] * Math.abs(x[count + k])
              + ends[2] * Math.abs(x[2 * count + k]);
      double worth = worth(k, x, w) + 20 * UNIT * terms;
      double gain = worth * (worth > 0 ? leeway.most() : leeway.least())[k];
      sum += gain;
      size += Math.abs(gain);
    }
    return sum + (6 * photons + 20) * UNIT * size;
  }

  /** Returns the sum of the key outcomes' chances, each times its weight. */
  double keyWeight(double[] w) {
    double sum = 0;
    for (int k = 0; k < intensities(); k++) {
      sum += chances[k] * w[k];
    }
    return sum;
  }

  public double keyChance() {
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
    double keyWeight = keyWeight(w);
    for (int c = 0; c < chances.length; c++) {
      sum += chances[c] * x[c];
      size += chances[c] * Math.abs(x[c]);
    }

    return sum
        + secrecy * keyWeight
        + (2 * photons + 24) * UNIT * (size + Math.abs(secrecy) * keyWeight);
  }
}
