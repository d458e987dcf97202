package keyrate.qubit.simulation;

import java.util.ArrayList;
import java.util.List;
import keyrate.numerics.Logs;

/**
 * How many checks each bit of a {@link ParityCheckCode} takes part in, and how many checks such a
 * code needs. An uneven spread works best: bits with many checks are settled first, and then help
 * the others.
 */
final class CodeDesign {
  private static final int[] DEGREES = {2, 8, 13, 40};

  /**
   * Each row has the checks per bit, and then the share of bits with each of {@link #DEGREES}. The
   * remaining bits have degree three. The rows come from density evolution and linear programming,
   * as in docs/run.md.
   */
  private static final double[][] SHARES = {
    {0, 0, 0.235, 0.183, 0.033},
    {0.0233, 0.0205, 0.235, 0.183, 0.033},
    {0.0495, 0.0435, 0.189, 0.169, 0.039},
    {0.0899, 0.0791, 0.155, 0.155, 0.042},
    {0.1491, 0.1312, 0.135, 0.136, 0.043},
    {0.2272, 0.2000, 0.139, 0.100, 0.049},
    {0.3369, 0.2964, 0.158, 0.054, 0.052},
    {0.4802, 0.3863, 0.161, 0.020, 0.050},
    {0.6754, 0.4453, 0.131, 0, 0.043},
    {0.8249, 0.5484, 0.115, 0, 0.026},
    {1, 0.6, 0.1, 0, 0.02}
  };

  private CodeDesign() {}

  /** So many bits, each of which is in {@code degree} checks. */
  record Group(int bits, int degree) {
    int edges() {
      return bits * degree;
    }
  }

  /** Returns the groups, with that of degree 2 first. There are fewer checks than bits. */
  static List<Group> groups(int bits, int checks) {
    double ratio = (double) checks / bits;
    int row = 1;
    while (SHARES[row][0] < ratio) {
      row++;
    }
    double[] low = SHARES[row - 1];
    double[] high = SHARES[row];
    double blend = (ratio - low[0]) / (high[0] - low[0]);
    // In a short code, two bits with many checks would share several, and echo each other's errors.
    int most = (int) Math.ceil(Math.sqrt(checks));
    List<Group> groups = new ArrayList<>();
    int rest = bits;
    for (int i = 0; i < DEGREES.length; i++) {
      int count =
          checks <= 3 ? 0 : (int) (bits * (low[i + 1] + blend * (high[i + 1] - low[i + 1])));
      groups.add(new Group(count, Math.min(DEGREES[i], Math.max(3, most))));
      rest -= count;
    }
    groups.add(new Group(rest, Math.min(3, checks)));
    return groups;
  }

  /**
   * Returns how many checks correct so many errors in at least nine runs of ten. It is a rule of
   * thumb, a little above what the benchmark measures. Codes are less efficient when the errors are
   * few, and when the error rate is low.
   */
  static double checksNeeded(long bits, double errors) {
    double atLeastOne = Math.max(1, errors);
    double errorRate = Math.min(0.5, atLeastOne / (double) bits);
    double efficiency =
        1.03 + Math.min(0.8, 0.007 / Math.sqrt(errorRate)) + 3.3 / Math.sqrt(atLeastOne);
    return (double) bits * Math.min(1, efficiency * Logs.binaryEntropy(errorRate));
  }
}
