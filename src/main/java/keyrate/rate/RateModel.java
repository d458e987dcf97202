package keyrate.rate;

import keyrate.numerics.BinomialTail;
import keyrate.numerics.Logs;
import org.jspecify.annotations.Nullable;

/** The rate as a function of γ and Δα, with every other parameter fixed. It is thread-safe. */
public final class RateModel {
  /**
   * Every rate is lowered by this much, times max(1, |rate|), so that rounding never lifts it above
   * the true value. Each term is a few dozen operations that do not cancel, and is good to about
   * 1e-14. The worst case is the slope of a tangent at Q = 1e-300, whose logarithm of 690 brings a
   * relative error of 2e-13. The margin is twice that, and leaves the rate within 1e-12 of the
   * truth. Certificates check it in 80 digits.
   */
  static final double ROUNDING_MARGIN = 4e-13;

  private final Parameters parameters;
  private final long n;
  private final double threshold;
  private final double leakPerKeyRound;
  private final @Nullable BinomialTail testRounds;

  public RateModel(Parameters parameters) {
    this.parameters = parameters;
    this.n = parameters.get(Parameter.N);
    this.threshold = parameters.get(Parameter.QBER);
    this.leakPerKeyRound = parameters.get(Parameter.EC_EFFICIENCY) * Logs.binaryEntropy(threshold);
    this.testRounds =
        parameters.get(Parameter.METHOD) == Method.TANGENT
            ? new BinomialTail(parameters.get(Parameter.EPS_PERP))
            : null;
  }

  /** Solves one problem whose γ and Δα are both given. */
  public static RateResult solve(Parameters parameters) {
    return new RateModel(parameters)
        .result(parameters.get(Parameter.GAMMA), parameters.get(Parameter.DELTA_ALPHA));
  }

  static double roundDown(double rate) {
    return rate - ROUNDING_MARGIN * Math.max(1, Math.abs(rate));
  }

  public RateResult result(double gamma, double deltaAlpha) {
    TestShare share = share(gamma);
    Column column = column(deltaAlpha);
    Attack attack = column.solver.attack(share);
    return new RateResult(
        parameters.at(gamma, deltaAlpha), share, attack, column.rate(attack.entropy(), share));
  }

  public TestShare share(double gamma) {
    if (testRounds == null) {
      return new TestShare(gamma, 0, 1 - gamma, errorCorrection(gamma));
    }
    long k = n - testRounds.quantile(n, gamma);
    return new TestShare(
        gamma, k, Math.min((double) k / (double) n, 1 - gamma), errorCorrection(gamma));
  }

  /**
   * Returns a share with the steps of q_low smoothed out. It guides a search and proves nothing.
   */
  public TestShare smoothShare(double gamma) {
    double tests =
        testRounds == null
            ? gamma
            : Math.max(gamma, testRounds.smoothQuantile(n, gamma) / (double) n);
    return new TestShare(gamma, 0, Math.max(0, 1 - tests), errorCorrection(gamma));
  }

  private double errorCorrection(double gamma) {
    return parameters.has(Parameter.EC_BITS)
        ? parameters.get(Parameter.EC_BITS) / (double) n
        : (1 - gamma) * leakPerKeyRound;
  }

  public Column column(double deltaAlpha) {
    FiniteCosts costs = FiniteCosts.of(parameters.get(Parameter.EPSILON), deltaAlpha);
    EveProblem eve = new EveProblem(parameters.get(Parameter.BOUND), deltaAlpha, threshold);
    return new Column(
        solver(parameters, eve),
        (costs.verification() + costs.privacyAmplification()) / (double) n);
  }

  static EntropySolver solver(Parameters parameters, EveProblem eve) {
    if (parameters.get(Parameter.METHOD) == Method.TIGHT) {
      return new TightTangent(eve);
    }
    int count = parameters.get(Parameter.TANGENTS).intValue();
    return switch (parameters.get(Parameter.PLACEMENT)) {
      case UNIFORM -> FixedTangents.uniform(eve, count);
      case ADAPTIVE -> new AdaptiveTangents(eve, count);
      case CUSTOM -> FixedTangents.at(eve, parameters.get(Parameter.POINTS));
    };
  }

  /** The rate at one Δα, for any γ. It is fastest when γ moves in small steps, on one thread. */
  public static final class Column {
    private final EntropySolver solver;
    private final double finiteCost;

    private Column(EntropySolver solver, double finiteCost) {
      this.solver = solver;
      this.finiteCost = finiteCost;
    }

    public double rate(TestShare share) {
      return rate(solver.attack(share).entropy(), share);
    }

    /** Returns the same as {@link #rate} for each share, faster. */
    public double[] rates(TestShare[] shares) {
      double[] rates = solver.entropies(shares);
      for (int i = 0; i < rates.length; i++) {
        rates[i] = rate(rates[i], shares[i]);
      }
      return rates;
    }

    private double rate(double entropy, TestShare share) {
      return roundDown(entropy - share.errorCorrection() - finiteCost);
    }
  }
}
