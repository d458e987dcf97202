package keyrate.search;

import java.util.stream.IntStream;
import keyrate.curve.Lowering;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;

/**
 * Looks again for γ and Δα where a typed curve is not convex. The usual search trusts the tangents,
 * so it is drawn to those that cut the curve, which lose most once they are lowered.
 */
final class ProvedSearch {
  /** Each rate needs a proof, so only these factors are tried, each around the best so far. */
  private static final double[] FACTORS = {4, 2, 1.3};

  private ProvedSearch() {}

  static RateResult from(RateResult found, Parameters asked, RateModel model, Work work) {
    RateResult best = found;
    if (found.lowering().filter(Lowering::cuts).isEmpty()) {
      return best;
    }
    for (double factor : FACTORS) {
      RateResult centre = best;
      for (double order :
          around(
              centre.deltaAlpha(),
              factor,
              asked.has(Parameter.DELTA_ALPHA),
              asked.round().leastOrder())) {
        for (double gamma :
            around(centre.gamma(), factor, asked.has(Parameter.GAMMA), Parameter.GAMMA.least())) {
          work.check();
          best = better(best, model, gamma, order);
        }
      }
    }
    return best;
  }

  private static double[] around(double value, double factor, boolean held, double least) {
    return IntStream.rangeClosed(-2, 2)
        .filter(i -> !held || i == 0)
        .mapToDouble(i -> value * Math.pow(factor, i))
        .filter(one -> one >= least && one < 1)
        .toArray();
  }

  private static RateResult better(RateResult best, RateModel model, double gamma, double order) {
    // The proof can only lower a rate, so most points need none.
    if (Candidate.merit(gamma, model.draft(gamma, order).rate())
        <= Candidate.merit(best.gamma(), best.rate())) {
      return best;
    }
    try {
      RateResult other = model.result(gamma, order);
      return Candidate.merit(gamma, other.rate()) > Candidate.merit(best.gamma(), best.rate())
          ? other
          : best;
    } catch (BadInputException undefinedThere) {
      return best;
    }
  }
}
