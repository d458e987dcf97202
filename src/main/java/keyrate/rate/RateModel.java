package keyrate.rate;

import keyrate.curve.CurveError;
import keyrate.curve.OwnCurve;
import keyrate.curve.RoundModel;
import keyrate.numerics.BinomialTail;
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
  private final RoundModel round;
  private final long n;
  private final double threshold;
  private final double leakPerKeyRound;
  private final @Nullable BinomialTail testRounds;

  public RateModel(Parameters parameters) {
    Parameters.requireThreshold(parameters);
    this.parameters = parameters;
    this.round = parameters.round();
    this.n = parameters.get(Parameter.N);
    this.threshold = parameters.get(Parameter.QBER);
    this.leakPerKeyRound = parameters.get(Parameter.EC_EFFICIENCY) * round.leak(threshold);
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
    return result(gamma, deltaAlpha, true);
  }

  /**
   * Returns a result for one frame of a drag. For a typed curve it skips the proof, so it must
   * never be reported.
   */
  public RateResult draft(double gamma, double deltaAlpha) {
    return result(gamma, deltaAlpha, false);
  }

  private RateResult result(double gamma, double deltaAlpha, boolean proved) {
    Parameters used = parameters.at(gamma, deltaAlpha);
    TestShare share = share(gamma);
    Column column = column(deltaAlpha);
    Attack attack = column.solver.attack(share);
    if (!proved || !(round instanceof OwnCurve own)) {
      return new RateResult(used, share, attack, column.rate(attack.entropy(), share), null);
    }
    try {
      EveProblem.Proved proof = column.eve.prove(own, attack, share);
      return new RateResult(
          used, share, proof.attack(), column.rate(proof.attack().entropy(), share), proof.line());
    } catch (CurveError e) {
      throw new BadInputException("curve: " + e.getMessage(), e);
    }
  }

  /** Returns (n − k)/n, the share of the rounds that may be tests. A smoothed share has no k. */
  static double possibleTests(TestShare share, long n) {
    long k = share.generationRounds();
    return k == 0 ? 1 - share.generationShare() : (double) (n - k) / (double) n;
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
    double order = round instanceof OwnCurve ? OwnCurve.exactOrder(deltaAlpha) : deltaAlpha;
    FiniteCosts costs = FiniteCosts.of(parameters.get(Parameter.EPSILON), order);
    EveProblem eve = EveProblem.of(round, deltaAlpha, threshold);
    return new Column(
        eve,
        solver(parameters, eve),
        (costs.verification() + costs.privacyAmplification()) / (double) n,
        n);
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

  /**
   * The rate at one Δα, for any γ. It is fastest when γ moves in small steps, on one thread. For a
   * typed curve it proves nothing: only {@link #result} does.
   */
  public static final class Column {
    /**
     * A typed formula may have no value at some α. A search is told this rate there, and looks
     * elsewhere.
     */
    private static final double HOPELESS = -1e30;

    private final EveProblem eve;
    private final EntropySolver solver;
    private final double finiteCost;
    private final double testCost;
    private final long n;

    private Column(EveProblem eve, EntropySolver solver, double finiteCost, long n) {
      this.eve = eve;
      this.testCost = eve.round().testCost();
      this.n = n;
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
      double tests = testCost == 0 ? 0 : testCost * possibleTests(share, n);
      double rate = roundDown(entropy - share.errorCorrection() - finiteCost - tests);
      return rate < Double.POSITIVE_INFINITY && rate > Double.NEGATIVE_INFINITY ? rate : HOPELESS;
    }
  }
}
