package keyrate.qubit.simulation;

import keyrate.numerics.Binomial;
import keyrate.rate.RateResult;

/** The rule by which Alice and Bob go on or abort, once they have compared their test rounds. */
public record AcceptanceTest(long n, double gamma, long maxTestErrors, long minGenerationRounds) {
  public static AcceptanceTest of(RateResult result) {
    return new AcceptanceTest(
        result.n(), result.gamma(), result.maxTestErrors(), result.share().generationRounds());
  }

  /** Returns {@code ACCEPTED}, or the reason to abort. */
  Outcome judge(Counts counts) {
    if (counts.testErrors() > maxTestErrors) {
      return Outcome.TOO_MANY_ERRORS;
    }
    return counts.generationRounds() < minGenerationRounds
        ? Outcome.TOO_FEW_ROUNDS
        : Outcome.ACCEPTED;
  }

  /** Returns the distribution of the number of test errors, at some error rate. */
  public Binomial testErrors(double errorRate) {
    return new Binomial(n, gamma * errorRate);
  }

  /** Returns the chance that a run passes, if each round is wrong with some chance. */
  public double chance(double errorRate) {
    Binomial errors = testErrors(errorRate);
    if (minGenerationRounds <= 0) {
      return errors.atMost(maxTestErrors);
    }
    EnoughRounds enough = new EnoughRounds(gamma * (1 - errorRate) / (1 - errors.p()));
    return Math.min(
        1, errors.sumUpTo(maxTestErrors, errors.isSummed() ? enough::next : enough::between));
  }

  /** The chance of enough generation rounds, given that k of the rounds are test errors. */
  private final class EnoughRounds {
    private final long mostTests = n - minGenerationRounds;

    /** The chance that any other round is a test too. */
    private final double test;

    private double latest = Double.NaN;

    EnoughRounds(double test) {
      this.test = test;
    }

    private double at(long k) {
      return new Binomial(n - k, test).atMost(mostTests - k);
    }

    double between(double k) {
      long below = (long) k;
      double share = k - (double) below;
      return (1 - share) * at(below) + share * at(below + 1);
    }

    /**
     * Returns the chance for k, and must be called with k falling by one each time. One error fewer
     * adds the chance that this round is the last generation round needed.
     */
    double next(double k) {
      latest =
          Double.isNaN(latest)
              ? at((long) k)
              : latest
                  + (1 - test)
                      * new Binomial(n - (long) k - 1, test).exactly((double) mostTests - k);
      return latest;
    }
  }
}
