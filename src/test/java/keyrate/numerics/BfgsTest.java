package keyrate.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import keyrate.numerics.Bfgs.Height;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BfgsTest {
  private final List<Height> visited = new ArrayList<>();
  private final List<Double> valuesWithSlope = new ArrayList<>();

  private Function<double[], Height> recorded(
      ToDoubleFunction<double[]> value, UnaryOperator<double[]> slope) {
    return point -> {
      double there = value.applyAsDouble(point);
      Height height =
          new Height(
              point,
              there,
              () -> {
                valuesWithSlope.add(there);
                return slope.apply(point);
              });
      visited.add(height);
      return height;
    };
  }

  /** Rosenbrock's valley, turned into a ridge whose top is 0 at (1, 1). */
  private Function<double[], Height> rosenbrock() {
    return recorded(
        p -> -Math.pow(1 - p[0], 2) - 100 * Math.pow(p[1] - p[0] * p[0], 2),
        p ->
            new double[] {
              2 * (1 - p[0]) + 400 * p[0] * (p[1] - p[0] * p[0]), -200 * (p[1] - p[0] * p[0])
            });
  }

  private static Height climb(Function<double[], Height> function, double... start) {
    return Bfgs.maximise(start, function, 1e-14, any -> false);
  }

  @ParameterizedTest
  @CsvSource({"-1.2, 1", "0, 0", "3, -2"})
  void followsRosenbrocksRidgeToItsTop(double x, double y) {
    double[] start = {x, y};
    assertThat(climb(rosenbrock(), start).point())
        .containsExactly(new double[] {1, 1}, within(1e-6));
    assertThat(start).containsExactly(x, y);
    // Steepest ascent would need thousands.
    assertThat(visited).hasSizeLessThan(100);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e3, 1e6})
  void learnsTheCurvatureOfASlantedQuadratic(double condition) {
    Height top =
        climb(
            recorded(
                p -> 7 - Math.pow(p[0] + p[1] - 1, 2) - condition * Math.pow(p[0] - p[1] - 3, 2),
                p -> {
                  double along = -2 * (p[0] + p[1] - 1);
                  double across = -2 * condition * (p[0] - p[1] - 3);
                  return new double[] {along + across, along - across};
                }),
            0,
            0);
    assertThat(top.point()).containsExactly(new double[] {2, -1}, within(1e-6));
    assertThat(top.value()).isCloseTo(7, within(1e-12));
    assertThat(valuesWithSlope).hasSizeLessThan(15);
  }

  @Test
  void crossesGroundThatCurvesUpwards() {
    Height top =
        climb(
            recorded(
                p -> 1 / (1 + p[0] * p[0]),
                p -> new double[] {-2 * p[0] / Math.pow(1 + p[0] * p[0], 2)}),
            8);
    assertThat(top.point()[0]).isCloseTo(0, within(1e-6));
  }

  @Test
  void asksForTheSlopeOnlyWhereItHasGained() {
    Height top = climb(rosenbrock(), -1.2, 1);
    assertThat(valuesWithSlope).isSorted().doesNotHaveDuplicates().endsWith(top.value());
    assertThat(visited).hasSizeGreaterThan(valuesWithSlope.size());
  }

  @Test
  void stopsAtTheFirstPointThatIsEnough() {
    Height found =
        Bfgs.maximise(new double[] {-1.2, 1}, rosenbrock(), 0, here -> here.value() > -1);
    assertThat(valuesWithSlope).filteredOn(value -> value > -1).containsExactly(found.value());
  }

  @Test
  void needsNoSlopeIfTheStartIsEnough() {
    assertThat(Bfgs.maximise(new double[] {0, 0}, rosenbrock(), 0, any -> true).value())
        .isEqualTo(-1);
    assertThat(valuesWithSlope).isEmpty();
  }

  @Test
  void stopsAfterThreeGainsBelowTheTolerance() {
    Bfgs.maximise(new double[] {-1.2, 1}, rosenbrock(), 100, any -> false);
    assertThat(valuesWithSlope).hasSize(1 + 3);
  }

  @Test
  void staysAtAStartThatIsTheTop() {
    assertThat(climb(rosenbrock(), 1, 1).point()).containsExactly(1, 1);
    assertThat(visited).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
  void returnsAStartThatHasNoValue(double none) {
    assertThat(climb(recorded(p -> none, p -> new double[] {1}), 5).point()).containsExactly(5);
    assertThat(valuesWithSlope).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
  void backsAwayFromPointsThatHaveNoValue(double none) {
    Height top =
        climb(
            recorded(
                p -> p[0] > 0 ? Math.log(p[0]) - 10 * p[0] : none,
                p -> new double[] {1 / p[0] - 10}),
            1);
    assertThat(visited).anyMatch(height -> height.point()[0] <= 0);
    assertThat(top.point()[0]).isCloseTo(0.1, within(1e-7));
  }

  @Test
  void keepsTheStartIfTheSlopeMisleads() {
    assertThat(climb(recorded(p -> -p[0], p -> new double[] {1}), 2).point()).containsExactly(2);
  }

  @Test
  void endsOnAnEndlessRampAfterBoundedStrides() {
    Height end = climb(recorded(p -> 1000 * p[0], p -> new double[] {1000}), 0);
    assertThat(end.point()[0]).isCloseTo(120 * 1.5, within(1e-9));
  }
}
