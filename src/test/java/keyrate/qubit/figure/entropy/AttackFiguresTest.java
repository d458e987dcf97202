package keyrate.qubit.figure.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import keyrate.Keyrate;
import keyrate.entropy.Protocol;
import keyrate.figure.Point;
import keyrate.numerics.Logs;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttackFiguresTest {
  private static List<Point> points(String figure, String settings, String series) {
    return Keyrate.figure(figure, Keyrate.parameters(settings)).find(series).orElseThrow().points();
  }

  /**
   * Her uncertainty is 1 less the entropy of the mixture of her two states, whose eigenvalues are
   * found here.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1, 30, 38.7, 60, 90})
  void theProbeLiesOnTheCurveAndUnderTheChord(double degrees) {
    double x = Math.cos(Math.toRadians(degrees));
    double y = Math.sin(Math.toRadians(degrees));
    double[] weights =
        new EigenDecomposition(
                MatrixUtils.createRealMatrix(
                    new double[][] {{(1 + x * x) / 2, x * y / 2}, {x * y / 2, y * y / 2}}))
            .getRealEigenvalues();
    Point dot = points("attacks", "probe_angle=" + degrees, "probe").get(0);

    assertThat(dot.y())
        .isCloseTo(1 + DoubleStream.of(weights).map(w -> w * Logs.log2(w)).sum(), within(1e-12));
    assertThat(dot.y())
        .isCloseTo(Protocol.BB84.limitEntropy(dot.x()).value(), within(1e-12))
        .isLessThanOrEqualTo(1 - 2 * dot.x());
  }

  @Test
  void theKeyEndsAtTheTextbookLimits() {
    assertThat(points("attacks", "", "crossing").get(0).x()).isCloseTo(0.1100, within(5e-5));
    assertThat(points("attacks", "protocol=six-state", "crossing").get(0).x())
        .isCloseTo(0.1262, within(5e-5));
    assertThat(points("attacks", "intercept=0.2", "measured")).containsExactly(new Point(0.1, 0.8));
  }

  @Test
  void mixingBitsSpoilsGoodGuesses() {
    assertThat(Keyrate.figure("hashing", Keyrate.parameters("")).note())
        .contains("75.0%", "two with 62.5%", "eight with 50.2%");
  }

  @Test
  void theRenyiPlotHasTheCoinAndWhatHashingCosts() {
    String settings = "n=1e5 gamma=0.065 delta_alpha=1e-3";
    Point band = points("renyi", settings, "hashing").get(10);

    assertThat((band.y() - band.z()) * 93_500).isCloseTo(1001 * Logs.log2(1e10), within(3.0));
    assertThat(Keyrate.figure("renyi", Keyrate.parameters("delta_alpha=0.999")).note())
        .contains("0.47 bits by Shannon, and 0.29");
  }
}
