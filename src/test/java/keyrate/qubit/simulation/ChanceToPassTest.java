package keyrate.qubit.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import keyrate.Keyrate;
import keyrate.numerics.Binomial;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChanceToPassTest {
  @ParameterizedTest
  @CsvSource({
    "0.015,0.990000",
    "0.02,0.987498",
    "0.025,0.514732",
    "0.03,0.00913031",
    "0.0403,2.19660e-11"
  })
  void chanceOfPassingAtTheDefaults(double errorRate, double chance) {
    AcceptanceTest test = AcceptanceTest.of(Keyrate.rate(Keyrate.parameters("n=1e5")));
    assertThat(test.maxTestErrors()).isEqualTo(163);
    assertThat(test.minGenerationRounds()).isEqualTo(93_295);
    assertThat(test.chance(errorRate)).isCloseTo(chance, withinPercentage(3e-4));
  }

  /** The values are plain sums over the number of tests, by SciPy's binomial distribution. */
  @ParameterizedTest
  @CsvSource({
    "10,0.1,0,6,0.02,0.9787040134500656",
    "300,0.414179391036877,0,156,0.02,0.08199673427237528",
    "1000,0.999,24,0,0.495,3.8482867677084645e-249",
    "10000,0.15400274852759724,38,8376,0,0.9900000149817676",
    "100000,0.06523204473011589,163,93295,0.092,4.339250286398521e-100",
    "1000000,1e-9,0,1000000,0.02,0.9990004998328764",
    "10000000,0.012658335822604507,3164,9872594,0.025,0.4972192551946916",
    "100000000,0.005714132746673652,14285,99426833,0.0255,0.008821212551561342",
    "100000000,0.9,2250000,9993022,0.0251,6.764344056101585e-10",
    "1000000000,0.002616884412504321,65422,997379357,0.027,9.298004061347575e-89",
    "1000000000000,0.000258902028666643,6472550,999741060544,0.02501,0.1537216903323239"
  })
  void chanceKeepsItsDigitsAtEverySize(
      long n, double gamma, long errors, long rounds, double errorRate, double chance) {
    assertThat(new AcceptanceTest(n, gamma, errors, rounds).chance(errorRate))
        .isCloseTo(chance, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"1,0.3", "12,0.5", "100,0.01", "100,0.99", "100000,0.0013", "2000000000,0.4"})
  void drawsFollowTheDistribution(int n, double p) {
    BinomialDistribution exact = new BinomialDistribution(n, p);
    int[] edges =
        IntStream.range(1, 12)
            .map(i -> Math.min(n - 1, exact.inverseCumulativeProbability(i / 12.0)))
            .distinct()
            .toArray();
    double[] expected = new double[edges.length + 1];
    Arrays.setAll(
        expected,
        i ->
            exact.cumulativeProbability(
                i == 0 ? -1 : edges[i - 1], i == edges.length ? n : edges[i]));
    long[] seen = new long[expected.length];
    UniformRandomProvider random = Randomness.ROUNDS.of(n);
    for (int i = 0; i < 50_000; i++) {
      long count = new Binomial(n, p).draw(random);
      seen[(int) Arrays.stream(edges).filter(edge -> edge < count).count()]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(expected, seen)).isGreaterThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n=3000 honest_qber=2.5%",
        "n=3000 honest_qber=0 eps_perp=0.3",
        "n=3000 honest_qber=1% intercept=6% protocol=six-state method=tight",
        "n=1e7 honest_qber=2% intercept=2%",
        "n=1e15 honest_qber=2.5%"
      })
  void seededRunsPassAsOftenAsTheChanceSays(String settings) {
    Simulation simulation = SimulationTest.simulation(settings);
    int runs = 4000;
    long passed =
        LongStream.range(0, runs)
            .filter(seed -> !simulation.untilTest(seed).outcome().failsTest())
            .count();
    Binomial expected = new Binomial(runs, simulation.passChance());
    assertThat(simulation.passChance()).isBetween(0.1, 0.9);
    assertThat((double) passed).isCloseTo(expected.mean(), within(4 * expected.deviation()));
  }
}
