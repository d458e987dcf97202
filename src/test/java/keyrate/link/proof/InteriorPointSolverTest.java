package keyrate.link.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import keyrate.link.OutcomeTable;
import keyrate.link.Settings;
import keyrate.link.Source;
import keyrate.link.channel.Fibre;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InteriorPointSolverTest {
  private static final double GAP = 1e-8;
  private static final Fibre FIBRE = new Fibre(0.02, 2e-6, 0.01);

  record Problem(Fibre fibre, Settings settings) {
    OutcomeTable chances() {
      return fibre.expected(settings);
    }

    double clicks() {
      return chances().keyClicks();
    }

    Pricing solve(double tolerance) {
      return InteriorPointSolver.solve(fibre, settings, chances(), tolerance);
    }

    /** Returns the secret bits that a proof gives, for each key click. */
    double worth(Proof proof) {
      return (proof.income(chances(), 0) - proof.fee(settings)) / clicks();
    }

    double best() {
      return worth(solve(GAP).proof());
    }
  }

  private static Settings settings(Source source, double deltaAlpha, double tolerance) {
    double signal = source == Source.LASER ? 0.01 : 0.6;
    return new Settings(
        source, signal, 0.1, 0, 0.8, 0.15, 0.9, deltaAlpha, Double.NaN, tolerance, 0);
  }

  static List<Problem> problems() {
    Settings decoy = settings(Source.DECOY, 1e-4, 0);
    return List.of(
        new Problem(FIBRE, decoy),
        new Problem(FIBRE, settings(Source.LASER, 1e-4, 0)),
        new Problem(FIBRE, settings(Source.SINGLE_PHOTON, 1e-4, 0)),
        new Problem(FIBRE, settings(Source.DECOY, 1e-12, 0)),
        new Problem(FIBRE, settings(Source.DECOY, 0.99, 0)),
        new Problem(FIBRE, settings(Source.DECOY, 1e-4, 0.05)),
        // No loss, then 90 dB, then outcomes that are never expected, then almost pure noise.
        new Problem(new Fibre(1, 2e-6, 0.01), decoy),
        new Problem(new Fibre(1e-9, 1e-12, 0.01), decoy),
        new Problem(new Fibre(0.02, 0, 0), decoy),
        new Problem(new Fibre(0.02, 2e-6, 0.49), decoy),
        // Two intensities, and unequal bases.
        new Problem(
            FIBRE, new Settings(Source.DECOY, 0.6, 0.1, 0, 0.75, 0.25, 0.9, 1e-4, 0.5, 0, 0)));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void closesTheDualityGap(Problem problem) {
    assertThat(problem.solve(GAP).gap() / problem.clicks()).isBetween(-1e-12, GAP);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void givesAnAttackThatEveCanMake(Problem problem) {
    Pricing pricing = problem.solve(GAP);
    assertThat(pricing.proof().point()).isStrictlyBetween(0.0, 1.0);
    assertThat(pricing.mixes()).isNotEmpty();
    for (MixedStrategy mix : pricing.mixes()) {
      assertThat(Arrays.stream(mix.share).min().orElseThrow()).isNotNegative();
      assertThat(Arrays.stream(mix.share).sum()).isCloseTo(1, within(1e-12));
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void findsPricesThatNoNudgeImproves(Problem problem) {
    Proof proof = problem.solve(GAP).proof();
    double most = problem.worth(proof) + GAP;
    for (double factor : new double[] {0.9, 0.999, 1.001, 1.1}) {
      assertThat(problem.worth(new Proof(proof.prices(), proof.point() * factor))).isLessThan(most);
      assertThat(problem.worth(new Proof(proof.prices().times(factor), proof.point())))
          .isLessThan(most);
      for (int c = 0; c < proof.prices().flat.length; c++) {
        double[] prices = proof.prices().flat.clone();
        prices[c] *= factor;
        assertThat(problem.worth(new Proof(new OutcomeTable(prices), proof.point())))
            .isLessThan(most);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void reportsAGapThatCoversWhatARoughSearchMisses(Problem problem) {
    Pricing rough = problem.solve(1e-2);
    double gap = rough.gap() / problem.clicks();
    assertThat(gap).isLessThanOrEqualTo(1e-2);
    assertThat(problem.best() - problem.worth(rough.proof())).isBetween(-GAP, gap + GAP);
  }

  /** For single photons Eve has only two choices, so her best attack can be found directly. */
  @ParameterizedTest
  @CsvSource({"0.02, 0.01, 1e-3", "0.5, 0.05, 0.01", "0.9, 0.002, 0.5"})
  void meetsTheBestAttackOnSinglePhotons(double eta, double misalignment, double deltaAlpha) {
    Problem problem =
        new Problem(new Fibre(eta, 0, misalignment), settings(Source.SINGLE_PHOTON, deltaAlpha, 0));
    double k = (1 + deltaAlpha) / deltaAlpha;
    double beta = (1 + deltaAlpha) / (1 + 2 * deltaAlpha);
    double s = 0.81;
    double t = 0.01;
    double[] honest = {
      s * eta, t * eta * (1 - misalignment), t * eta * misalignment, 1 - (s + t) * eta
    };
    double attack =
        least(
            e ->
                least(
                    passed -> {
                      double phi =
                          Math.pow(2, -1 / k)
                              * Math.pow(Math.pow(e, beta) + Math.pow(1 - e, beta), 1 / beta);
                      double[] hers = {
                        s * passed * phi, t * passed * (1 - e), t * passed * e, 1 - (s + t) * passed
                      };
                      double nats = 0;
                      for (int c = 0; c < hers.length; c++) {
                        nats += honest[c] * Math.log(honest[c] / hers[c]);
                      }
                      return k * nats / Math.log(2);
                    }));
    assertThat(problem.best()).isCloseTo(attack / (s * eta), within(2 * GAP));
  }

  @Test
  void reachesShannonsLimitAsAlphaNearsOne() {
    Problem problem =
        new Problem(new Fibre(0.02, 0, 0.05), settings(Source.SINGLE_PHOTON, 1e-12, 0));
    assertThat(problem.best()).isCloseTo(1 - entropy(0.05), within(2 * GAP));
  }

  @Test
  void comesCloseToPerfectDecoysButNeverPassesThem() {
    Problem problem = new Problem(new Fibre(0.02, 0, 0.01), settings(Source.DECOY, 1e-10, 0));
    double singles = 0.81 * 0.02 * (0.8 * 0.6 * Math.exp(-0.6) + 0.15 * 0.1 * Math.exp(-0.1));
    double perfect = singles * (1 - entropy(0.01)) / problem.clicks();
    assertThat(problem.best()).isBetween(0.9 * perfect, perfect);
  }

  @Test
  void provesNothingIfEveCanSplitEveryDetectedPulse() {
    Problem problem = new Problem(new Fibre(1e-3, 0, 0.01), settings(Source.LASER, 1e-4, 0));
    assertThat(problem.best()).isBetween(0.0, GAP);
  }

  @Test
  void provesLessAsTheIntensitiesGetLessExact() {
    double exact = new Problem(FIBRE, settings(Source.DECOY, 1e-4, 0)).best();
    assertThat(new Problem(FIBRE, settings(Source.DECOY, 1e-4, 1e-9)).best())
        .isCloseTo(exact, within(1e-7));
    assertThat(new Problem(FIBRE, settings(Source.DECOY, 1e-4, 0.05)).best())
        .isBetween(0.8 * exact, 0.99 * exact);
  }

  @Test
  void returnsItsBestIfTheGapCannotBeReached() {
    Problem problem = new Problem(FIBRE, settings(Source.DECOY, 1e-4, 0));
    Pricing pricing = problem.solve(1e-16);
    assertThat(pricing.gap()).isGreaterThan(1e-16 * problem.clicks());
    assertThat(problem.worth(pricing.proof())).isCloseTo(problem.best(), within(GAP));
  }

  private static double entropy(double p) {
    return -(p * Math.log(p) + (1 - p) * Math.log(1 - p)) / Math.log(2);
  }

  private static double least(UnivariateFunction function) {
    return new BrentOptimizer(1e-12, 1e-14)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(function),
            GoalType.MINIMIZE,
            new SearchInterval(0, 1))
        .getValue();
  }
}
