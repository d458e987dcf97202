package keyrate.verify;

import static keyrate.verify.PreciseNumber.LN2;
import static keyrate.verify.PreciseNumber.ONE;
import static keyrate.verify.PreciseNumber.TWO;
import static keyrate.verify.PreciseNumber.ZERO;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The fee of a link, written as docs/link.md prints it.
 *
 * @param intensities the mean photon numbers, or none for single photons
 * @param shares the chance of each intensity
 * @param keyBasis p
 */
record LinkFee(
    List<PreciseNumber> intensities,
    List<PreciseNumber> shares,
    PreciseNumber keyBasis,
    PreciseNumber delta) {
  private static final int MOST_PHOTONS = 45;

  /** Returns the fee for each pulse. The prices are key, pass and fail for each intensity. */
  PreciseNumber of(List<List<PreciseNumber>> prices, PreciseNumber point) {
    PreciseNumber alpha = ONE.plus(delta);
    PreciseNumber weight = alpha.over(delta);
    PreciseNumber beta = alpha.over(alpha.plus(delta));
    PreciseNumber s = keyBasis.times(keyBasis);
    PreciseNumber t = ONE.minus(keyBasis).times(ONE.minus(keyBasis));
    PreciseNumber blind = TWO.pow(ZERO.minus(ONE.over(weight)));
    PreciseNumber e = point.variable();
    PreciseNumber curve = blind.times(e.pow(beta).plus(ONE.minus(e).pow(beta)).pow(ONE.over(beta)));
    PreciseNumber atZero = curve.constant().minus(curve.derivative().times(point));
    PreciseNumber atOne = atZero.plus(curve.derivative());
    List<List<PreciseNumber>> x =
        prices.stream()
            .map(row -> row.stream().map(price -> excess(price.over(weight))).toList())
            .toList();

    List<PreciseNumber> chances =
        intensities.isEmpty()
            ? List.of(ZERO)
            : each(k -> shares.get(k).times(ZERO.minus(intensities.get(k)).exp()));
    PreciseNumber z = ONE;
    for (int m = 0; m <= MOST_PHOTONS; m++) {
      List<PreciseNumber> now = chances;
      PreciseNumber tau = sum(now::get);
      PreciseNumber a = sum(k -> now.get(k).times(x.get(k).get(0)));
      PreciseNumber b = sum(k -> now.get(k).times(x.get(k).get(1)));
      PreciseNumber c = sum(k -> now.get(k).times(x.get(k).get(2)));
      UnaryOperator<PreciseNumber> inKey = unsure -> s.times(tau.plus(a).times(unsure).minus(tau));
      z =
          z.plus(
              switch (m) {
                case 0 -> ZERO.max(inKey.apply(blind).plus(t.times(b.plus(c)).over(TWO)));
                case 1 ->
                    ZERO.max(inKey.apply(atZero).plus(t.times(b)))
                        .max(inKey.apply(atOne).plus(t.times(c)));
                default -> s.times(ZERO.max(a)).plus(t.times(ZERO.max(b).max(c)));
              });
      PreciseNumber next = PreciseNumber.of(m + 1.0);
      chances =
          intensities.isEmpty()
              ? List.of(m == 0 ? ONE : ZERO)
              : each(k -> now.get(k).times(intensities.get(k)).over(next));
    }
    // With μ ≤ 1 each further chance is under half the one before.
    List<PreciseNumber> rest = chances;
    return weight.times(
        z.plus(
                sum(
                    k ->
                        TWO.times(rest.get(k))
                            .times(x.get(k).stream().reduce(ZERO, PreciseNumber::max))))
            .log2());
  }

  /** Returns 2^bits − 1. Very low bits are raised, which can only raise the fee. */
  private static PreciseNumber excess(PreciseNumber bits) {
    if (bits.exceeds(PreciseNumber.of(10_000))) {
      throw new RejectedException("the tradeoff function (prices) is too large to be normalised");
    }
    return bits.max(PreciseNumber.of(-10_000)).times(LN2).exp().minus(ONE);
  }

  private List<PreciseNumber> each(IntFunction<PreciseNumber> value) {
    return IntStream.range(0, shares.size()).mapToObj(value).toList();
  }

  private PreciseNumber sum(IntFunction<PreciseNumber> value) {
    return each(value).stream().reduce(ZERO, PreciseNumber::plus);
  }
}
