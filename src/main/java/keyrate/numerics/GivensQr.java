package keyrate.numerics;

import java.util.Arrays;

/**
 * The triangular factor R of a matrix JᵀJ, built from the rows of J by Givens rotations. The
 * pricing problem's JᵀJ has a condition number of up to 1e21, so it must never be formed. A
 * library's QR would allocate at each of a search's thousands of steps, and could not skip the
 * zeros.
 */
public final class GivensQr {
  private final double[][] r;

  /** The squared lengths of rows that are still to be added. */
  private final double[] ties;

  public GivensQr(int size) {
    this.r = new double[size][size];
    this.ties = new double[size];
  }

  /** Starts again from a diagonal J. */
  public void reset(double[] diagonal) {
    for (int i = 0; i < r.length; i++) {
      Arrays.fill(r[i], 0);
      r[i][i] = diagonal[i];
    }
  }

  /** Adds a row of J, which is overwritten. */
  public void add(double[] row) {
    for (int i = 0; i < r.length; i++) {
      if (row[i] != 0) {
        double[] top = r[i];
        double inverse = 1 / Math.sqrt(top[i] * top[i] + row[i] * row[i]);
        double cos = top[i] * inverse;
        double sin = row[i] * inverse;
        for (int j = i; j < top.length; j++) {
          double upper = top[j];
          top[j] = cos * upper + sin * row[j];
          row[j] = cos * row[j] - sin * upper;
        }
      }
    }
  }

  /**
   * Notes a row that ties an unknown to a common one: it has √strength for the one, and its
   * negative for the other. Such rows are added as one, by {@link #addTies}.
   */
  public void tie(int unknown, double strength) {
    ties[unknown] += strength;
  }

  public void addTies(int common, double[] scratch) {
    for (int i = 0; i < ties.length; i++) {
      if (ties[i] != 0) {
        Arrays.fill(scratch, 0);
        scratch[i] = Math.sqrt(ties[i]);
        scratch[common] = -scratch[i];
        ties[i] = 0;
        add(scratch);
      }
    }
  }

  /** Solves JᵀJ·x = b in place. */
  public void solve(double[] b) {
    for (int i = 0; i < b.length; i++) {
      for (int j = 0; j < i; j++) {
        b[i] -= r[j][i] * b[j];
      }
      b[i] /= r[i][i];
    }
    for (int i = b.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < b.length; j++) {
        b[i] -= r[i][j] * b[j];
      }
      b[i] /= r[i][i];
    }
  }
}
