package keyrate.qubit.rounds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.DoublePredicate;
import keyrate.numerics.Bisection;

/** Finds how much longer a run would have to be to give any key. */
final class Growth {
  private static final double LONGEST = 1e13;

  private Growth() {}

  /**
   * Returns about the least length at which a run gives key, rounded up to two digits.
   *
   * @param givesKey whether a run of some length does
   */
  static Optional<Long> least(double from, DoublePredicate givesKey) {
    if (from >= LONGEST || !givesKey.test(LONGEST)) {
      return Optional.empty();
    }
    double span = Math.log(LONGEST / from);
    double least =
        LONGEST
            / Math.exp(
                Bisection.last(down -> givesKey.test(LONGEST / Math.exp(down)), span, 13)
                    .orElse(0));
    return Optional.of(
        BigDecimal.valueOf(least).round(new MathContext(2, RoundingMode.CEILING)).longValue());
  }
}
