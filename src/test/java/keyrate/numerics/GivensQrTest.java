package keyrate.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GivensQrTest {
  private static GivensQr factor(double[] diagonal, double[]... rows) {
    GivensQr qr = new GivensQr(diagonal.length);
    qr.reset(diagonal);
    for (double[] row : rows) {
      qr.add(row.clone());
    }
    return qr;
  }

  private static double[] solve(GivensQr qr, double... b) {
    double[] x = b.clone();
    qr.solve(x);
    return x;
  }

  @Test
  void dividesByTheSquaresOfADiagonal() {
    assertThat(solve(factor(new double[] {2, -4, 0.5}), 8, 8, 8)).containsExactly(2, 0.5, 32);
  }

  @Test
  void fitsALineFromAnEmptyStart() {
    // The points (0, 6), (1, 0) and (2, 0) have Jᵀy = (6, 0), and the best line 5 − 3x.
    GivensQr qr = factor(new double[2], new double[][] {{1, 0}, {1, 1}, {1, 2}});
    assertThat(solve(qr, 6, 0)).containsExactly(new double[] {5, -3}, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({"1, 3, 0", "5, 2, 0", "11, 60, 0", "11, 60, 0.8", "4, 3, 1"})
  void agreesWithTheNormalEquations(int size, int count, double shareOfZeros) {
    Random random = new Random(size + count);
    double[] diagonal = random.doubles(size, 0.5, 2).toArray();
    double[][] rows = new double[count][size];
    for (double[] row : rows) {
      Arrays.setAll(row, i -> random.nextDouble() < shareOfZeros ? 0 : random.nextGaussian());
    }
    double[] b = random.doubles(size, -1, 1).toArray();
    RealMatrix j = MatrixUtils.createRealMatrix(rows);
    RealMatrix normal =
        j.transpose().multiply(j).add(MatrixUtils.createRealDiagonalMatrix(diagonal).power(2));
    double[] expected = new LUDecomposition(normal).getSolver().getInverse().operate(b);
    assertThat(solve(factor(diagonal, rows), b)).containsExactly(expected, within(1e-13));
  }

  @Test
  void keepsWhatTheNormalEquationsWouldRoundAway() {
    // Läuchli's matrix: JᵀJ is all ones plus 1e-22 on the diagonal, which is singular in doubles.
    // A vector whose entries sum to 0 has the eigenvalue 1e-22.
    GivensQr qr = factor(new double[] {1e-11, 1e-11, 1e-11}, new double[] {1, 1, 1});
    assertThat(solve(qr, 1e-22, 2e-22, -3e-22))
        .containsExactly(new double[] {1, 2, -3}, within(1e-12));
  }

  @Test
  void addsTiesAsTheRowsThatTheyStandFor() {
    double[] diagonal = {1, 2, 3, 4};
    GivensQr tied = factor(diagonal);
    tied.tie(0, 4);
    tied.tie(3, 9);
    tied.tie(0, 21);
    tied.addTies(2, new double[] {7, 7, 7, 7});
    GivensQr plain = factor(diagonal, new double[][] {{5, 0, -5, 0}, {0, 0, -3, 3}});
    assertThat(solve(tied, 1, -2, 3, 5)).containsExactly(solve(plain, 1, -2, 3, 5), within(1e-15));
  }

  @Test
  void addsEachTieOnlyOnce() {
    GivensQr qr = factor(new double[] {1, 1});
    qr.tie(0, 1);
    qr.addTies(1, new double[2]);
    qr.addTies(1, new double[2]);
    assertThat(solve(qr, 3, 0)).containsExactly(new double[] {2, 1}, within(1e-14));
  }

  @Test
  void forgetsItsRowsOnAReset() {
    GivensQr qr = factor(new double[] {1, 1}, new double[] {3, 4});
    qr.reset(new double[] {1, 2});
    assertThat(solve(qr, 1, 1)).containsExactly(1, 0.25);
  }

  @Test
  void solvesAgainAfterAnotherRow() {
    GivensQr qr = factor(new double[] {3});
    assertThat(solve(qr, 225)).containsExactly(25);
    qr.add(new double[] {4});
    assertThat(solve(qr, 225)).containsExactly(new double[] {9}, within(1e-14));
  }

  @Test
  void givesNoFiniteAnswerForAnUnknownThatNoRowHolds() {
    assertThat(solve(factor(new double[] {1, 0}), 1, 1)[1]).isInfinite();
  }
}
