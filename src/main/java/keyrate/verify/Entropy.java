package keyrate.verify;

import static keyrate.verify.Exact.ONE;
import static keyrate.verify.Exact.TWO;

import java.util.function.UnaryOperator;

/**
 * A certified entropy bound, written as the paper prints it.
 *
 * @param curve H(Q)
 * @param weight K
 * @param top the largest Q
 */
record Entropy(UnaryOperator<Exact> curve, Exact weight, Exact top) {
  private static final Exact THREE = Exact.of(3);

  static Entropy of(String protocol, String bound, Exact delta) {
    Exact alpha = ONE.plus(delta);
    Exact k = alpha.over(delta);
    Exact beta = alpha.over(alpha.plus(delta));
    Exact top = TWO.over(THREE);
    Exact s = ONE.over(k);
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

  private static Exact bb84(Exact q, Exact beta) {
    return ONE.minus(ONE.minus(q).pow(beta).plus(q.pow(beta)).log2().over(ONE.minus(beta)));
  }

  /** Returns 1 − K·log(2^(1/K)·Q + rest). */
  private static Exact sixState(Exact q, Exact k, Exact rest) {
    return ONE.minus(k.times(TWO.pow(ONE.over(k)).times(q).plus(rest).log2()));
  }

  /** Returns (Q/2)^b + (1 − 3Q/2)^b. */
  private static Exact bell(Exact q, Exact b) {
    return q.over(TWO).pow(b).plus(ONE.minus(THREE.times(q).over(TWO)).pow(b));
  }
}
