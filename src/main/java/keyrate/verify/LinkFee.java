package keyrate.verify;

import static keyrate.verify.PreciseNumber.LN2;
import static keyrate.verify.PreciseNumber.ONE;
import static keyrate.verify.PreciseNumber.TWO;
import static keyrate.verify.PreciseNumber.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The fee of a link, written as docs/link.md prints it.
 *
 * @param intensities the interval of each mean photon number, or none for single photons
 * @param shares the chance of each intensity
 * @param s the chance that both pick the key basis
 * @param t the same for the test basis
 */
record LinkFee(
    List<Interval> intensities,
    List<PreciseNumber> shares,
    PreciseNumber s,
    PreciseNumber t,
    PreciseNumber delta) {
  private static final int MOST_PHOTONS = 45;

  /** The values from one number to another. */
  record Interval(PreciseNumber low, PreciseNumber high) {
    /** Returns the greatest product of a factor and one of its values. */
    PreciseNumber greatestTimes(PreciseNumber factor) {
      return low.times(factor).max(high.times(factor));
    }
  }

  /** Returns the fee for each pulse. The prices are key, pass and fail for each intensity. */
  PreciseNumber of(List<List<PreciseNumber>> prices, PreciseNumber point) {
    PreciseNumber alpha = ONE.plus(delta);
    PreciseNumber weight = alpha.over(delta);
    PreciseNumber beta = alpha.over(alpha.plus(delta));
    PreciseNumber blind = TWO.pow(ZERO.minus(ONE.over(weight)));
    PreciseNumber e = point.variable();
    PreciseNumber curve = blind.times(e.pow(beta).plus(ONE.minus(e).pow(beta)).pow(ONE.over(beta)));
    PreciseNumber atZero = curve.constant().minus(curve.derivative().times(point));
    PreciseNumber atOne = atZero.plus(curve.derivative());
    List<List<PreciseNumber>> x =
        prices.stream()
            .map(row -> row.stream().map(price -> excess(price.over(weight))).toList())
            .toList();
    BiFunction<Integer, PreciseNumber, PreciseNumber> key =
        (k, unsure) -> s.times(x.get(k).get(0).plus(ONE).times(unsure).minus(ONE));
    IntFunction<PreciseNumber> pass = k -> t.times(x.get(k).get(1));
    IntFunction<PreciseNumber> fail = k -> t.times(x.get(k).get(2));

    List<List<Interval>> chances =
        IntStream.range(0, shares.size()).mapToObj(this::chances).toList();
    PreciseNumber z = ONE;
    for (int m = 0; m <= MOST_PHOTONS; m++) {
      int photons = m;
      Function<IntFunction<PreciseNumber>, PreciseNumber> gain =
          worth -> ZERO.max(sum(k -> chances.get(k).get(photons).greatestTimes(worth.apply(k))));
      z =
          z.plus(
              switch (m) {
                case 0 ->
                    gain.apply(
                        k -> key.apply(k, blind).plus(pass.apply(k).plus(fail.apply(k)).over(TWO)));
                case 1 ->
                    gain.apply(k -> key.apply(k, atZero).plus(pass.apply(k)))
                        .max(gain.apply(k -> key.apply(k, atOne).plus(fail.apply(k))));
                default ->
                    gain.apply(k -> key.apply(k, ONE)).plus(gain.apply(pass).max(gain.apply(fail)));
              });
    }
    // With μ below 2, each further chance is under half the one before.
    PreciseNumber rest =
        sum(
            k ->
                TWO.times(chances.get(k).get(MOST_PHOTONS + 1).high())
                    .times(x.get(k).stream().reduce(ZERO, PreciseNumber::max)));
    return weight.times(z.plus(rest).log2());
  }

  /** Returns the least and the greatest P(k,m), for each m up to the first that is not counted. */
  private List<Interval> chances(int k) {
    if (intensities.isEmpty()) {
      return IntStream.rangeClosed(0, MOST_PHOTONS + 1)
          .mapToObj(m -> m == 1 ? new Interval(ONE, ONE) : new Interval(ZERO, ZERO))
          .toList();
    }
    Interval mu = intensities.get(k);
    PreciseNumber dim = shares.get(k).over(mu.low().exp());
    PreciseNumber bright = shares.get(k).over(mu.high().exp());
    List<Interval> chances = new ArrayList<>();
    for (int m = 0; m <= MOST_PHOTONS + 1; m++) {
      // P(k,m) is greatest at μ = m.
      boolean peaks = m == 1 && ONE.exceeds(mu.low()) && mu.high().exceeds(ONE);
      chances.add(
          new Interval(
              dim.exceeds(bright) ? bright : dim,
              peaks ? shares.get(k).over(ONE.exp()) : dim.max(bright)));
      dim = dim.times(mu.low()).over(PreciseNumber.of(m + 1.0));
      bright = bright.times(mu.high()).over(PreciseNumber.of(m + 1.0));
    }
    return chances;
  }

  /** Returns 2^bits − 1. Very low bits are raised, which can only raise the fee. */
  private static PreciseNumber excess(PreciseNumber bits) {
    if (bits.exceeds(PreciseNumber.of(10_000))) {
      throw new RejectedException("the tradeoff function (prices) is too large to be normalised");
    }
    return bits.max(PreciseNumber.of(-10_000)).times(LN2).exp().minus(ONE);
  }

  private PreciseNumber sum(IntFunction<PreciseNumber> value) {
    return IntStream.range(0, shares.size()).mapToObj(value).reduce(ZERO, PreciseNumber::plus);
  }
}
