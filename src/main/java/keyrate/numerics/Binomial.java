package keyrate.numerics;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/**
 * The number of successes in n trials of chance p. The libraries' distributions stop at 2e9 trials;
 * this one reaches 1e15, and keeps its digits far out in the lower tail.
 */
public record Binomial(long n, double p) {
  /** Above this standard deviation, an integral stands in for a sum. */
  private static final double WIDEST_SUMMED = 100;

  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  /** Stirling's errors where its series is too rough. A plot asks for them many times over. */
  private static final double[] SMALL_ERRORS =
      IntStream.range(0, 20).mapToDouble(Binomial::errorFromGamma).toArray();

  public double mean() {
    return (double) n * p;
  }

  public double deviation() {
    return Math.sqrt(mean() * (1 - p));
  }

  /**
   * Returns the chance of exactly k, smoothly between whole numbers too. It is Loader's
   * saddle-point form, in which nothing large cancels.
   */
  public double exactly(double k) {
    double trials = (double) n;
    if (k < 0 || k > trials) {
      return 0;
    }
    if (n == 0 || p == 0 || p == 1) {
      return k == mean() ? 1 : 0;
    }
    if (k == 0 || k == trials) {
      return Math.exp(trials * (k == 0 ? Math.log1p(-p) : Math.log(p)));
    }
    double excess = k - mean();
    double exponent =
        stirlingError(trials)
            - stirlingError(k)
            - stirlingError(trials - k)
            - deviance(k, excess)
            - deviance(trials - k, -excess);
    return Math.exp(exponent) * Math.sqrt(trials / (2 * Math.PI * k * (trials - k)));
  }

  /** Returns by how much Stirling's formula falls short of ln(x!). */
  private static double stirlingError(double x) {
    if (x < SMALL_ERRORS.length) {
      return x == (int) x ? SMALL_ERRORS[(int) x] : errorFromGamma(x);
    }
    double inverse = 1 / (x * x);
    return (1.0 / 12 - inverse * (1.0 / 360 - inverse * (1.0 / 1260 - inverse / 1680))) / x;
  }

  private static double errorFromGamma(double x) {
    return Gamma.logGamma(x + 1) - (x + 0.5) * Math.log(x) + x - Math.log(2 * Math.PI) / 2;
  }

  /** Returns x·ln(x/m) + m − x, where m is x less the excess. */
  private static double deviance(double x, double excess) {
    double v = excess / (2 * x - excess);
    if (Math.abs(v) > 0.1) {
      return x * Math.log(x / (x - excess)) - excess;
    }
    double series = 0;
    for (int odd = 17; odd > 1; odd -= 2) {
      series = v * v * (series + 1.0 / odd);
    }
    return v * (excess + 2 * x * series);
  }

  /** Returns the chance of at most k. */
  public double atMost(long k) {
    return k >= n ? 1 : Math.min(1, sumUpTo(k, any -> 1));
  }

  /** Returns whether sums run over each count in turn, from the highest down. */
  public boolean isSummed() {
    return deviation() <= WIDEST_SUMMED;
  }

  /** Returns the sum of P[count]·weight(count) up to k, for a weight that changes slowly. */
  public double sumUpTo(long k, DoubleUnaryOperator weight) {
    long top = Math.min(Math.min(k, n), (long) (mean() + 9 * deviation() + 20));
    DoubleUnaryOperator term = count -> exactly(count) * weight.applyAsDouble(count);
    double below = Math.max(0, mean() - (double) top);
    // This far down, the terms have fallen by a factor of over e^40.
    double bottom = mean() - Math.hypot(below, 9 * deviation()) - 20;
    if (isSummed()) {
      double sum = 0;
      for (long count = top; (double) count >= Math.max(0, bottom); count--) {
        sum += term.applyAsDouble((double) count);
      }
      return sum;
    }
    if (exactly((double) top) == 0) {
      return 0;
    }
    // Euler and Maclaurin's formula, with its first correction at the upper end.
    GaussIntegrator integral = RULES.legendre(48, bottom, (double) top + 0.5);
    return integral.integrate(term::applyAsDouble)
        - (term.applyAsDouble((double) top + 1) - term.applyAsDouble((double) top)) / 24;
  }

  /**
   * Draws a count. The i-th smallest of n uniform numbers has a beta distribution, and one draw of
   * it settles every trial on one side of it. A few such steps settle them all.
   */
  public long draw(UniformRandomProvider random) {
    long count = 0;
    long open = n;
    double chance = p;
    while (open > 0 && chance > 0 && chance < 1) {
      long rank = Math.max(1, Math.min(open, (long) ((double) (open + 1) * chance)));
      double before = gamma(rank, random);
      double value = before / (before + gamma(open + 1 - rank, random));
      if (value <= chance) {
        count += rank;
        open -= rank;
        chance = (chance - value) / (1 - value);
      } else {
        open = rank - 1;
        chance /= value;
      }
    }
    return chance >= 1 ? count + open : count;
  }

  private static double gamma(long shape, UniformRandomProvider random) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(random, (double) shape, 1).sample();
  }
}
