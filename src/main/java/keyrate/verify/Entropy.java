package keyrate.verify;

import static keyrate.verify.PreciseNumber.ONE;
import static keyrate.verify.PreciseNumber.TWO;

import java.util.function.UnaryOperator;

/**
 * A certified entropy bound, written as the paper prints it.
 *
 * @param curve H(Q)
 * @param weight K
 * @param top the largest Q
 */
record Entropy(UnaryOperator<PreciseNumber> curve, PreciseNumber weight, PreciseNumber top) {
  private static final PreciseNumber THREE = PreciseNumber.of(3);

  static Entropy of(String protocol, String bound, PreciseNumber delta) {
    PreciseNumber alpha = ONE.plus(delta);
    PreciseNumber k = alpha.over(delta);
    PreciseNumber beta = alpha.over(alpha.plus(delta));
    PreciseNumber top = TWO.over(THREE);
    PreciseNumber s = ONE.over(k);
    return switch (protocol + " " + bound) {
      case "bb84 improved" -> new Entropy(q -> bb84(q, beta), k, ONE);
      case "bb84 original" ->
          new Entropy(q -> bb84(q, ONE.minus(delta)), ONE.minus(delta).over(delta), ONE);
      case "six-state petz" ->
          new Entropy(
              q -> sixState(q, k, ONE.minus(q).pow(s).times(bell(q, ONE.over(alpha)))), k, top);
      case "six-state exact" ->
          new Entropy(q -> sixState(q, k, bell(q, beta).pow(ONE.over(beta))), k, top);
      case "six-state sandwiched-down" ->
          new Entropy(
              q ->
                  q.plus(bell(q, ONE.over(alpha)).pow(alpha).over(TWO.pow(delta)))
                      .log2()
                      .over(ONE.minus(alpha)),
              k,
              top);
      default -> throw new RejectedException("its bound and protocol are not a certified pair");
    };
  }

  private static PreciseNumber bb84(PreciseNumber q, PreciseNumber beta) {
    return ONE.minus(ONE.minus(q).pow(beta).plus(q.pow(beta)).log2().over(ONE.minus(beta)));
  }

  /** Returns 1 − K·log(2^(1/K)·Q + rest). */
  private static PreciseNumber sixState(PreciseNumber q, PreciseNumber k, PreciseNumber rest) {
    return ONE.minus(k.times(TWO.pow(ONE.over(k)).times(q).plus(rest).log2()));
  }

  /** Returns (Q/2)^b + (1 − 3Q/2)^b. */
  private static PreciseNumber bell(PreciseNumber q, PreciseNumber b) {
    return q.over(TWO).pow(b).plus(ONE.minus(THREE.times(q).over(TWO)).pow(b));
  }
}
