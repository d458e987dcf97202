package keyrate.verify;

import static keyrate.verify.PreciseNumber.LN2;
import static keyrate.verify.PreciseNumber.ONE;
import static keyrate.verify.PreciseNumber.TWO;
import static keyrate.verify.PreciseNumber.ZERO;

import java.util.ArrayList;
import java.util.List;

/** The lower bounds on E that the witnesses of each method prove. */
record EntropyMinimum(Entropy entropy, PreciseNumber gamma, PreciseNumber threshold) {
  private record Line(PreciseNumber point, PreciseNumber height, PreciseNumber slope) {
    PreciseNumber at(PreciseNumber q) {
      return height.plus(slope.times(q.minus(point)));
    }
  }

  /** Returns KγT·log u − K·log Z for method {@code tight}. */
  PreciseNumber tight(PreciseNumber point) {
    PreciseNumber k = entropy.weight();
    PreciseNumber phi = TWO.pow(ZERO.minus(entropy.curve().apply(point.variable())).over(k));
    PreciseNumber u = ONE.minus(ONE.minus(gamma).times(phi.derivative()).over(gamma));
    if (!u.exceeds(ZERO) || u.exceeds(ONE)) {
      throw new RejectedException("its tangent point gives a multiplier u outside (0, 1]");
    }
    PreciseNumber z =
        gamma.plus(ONE.minus(gamma).times(phi.constant().minus(point.times(phi.derivative()))));
    return k.times(gamma.times(threshold).times(u.log2()).minus(z.log2()));
  }

  /**
   * Returns the minimum over Q of share·max(lines) + K·d₊(γT‖γQ), for one or two lines. It lies at
   * an end, at T, where the lines cross, or where the objective of one line is flat. All are tried.
   */
  PreciseNumber tangent(List<PreciseNumber> points, PreciseNumber share) {
    List<Line> lines = new ArrayList<>();
    List<PreciseNumber> candidates = new ArrayList<>(List.of(ZERO, threshold, entropy.top()));
    for (PreciseNumber point : points) {
      PreciseNumber height = entropy.curve().apply(point.variable());
      lines.add(new Line(point, height.constant(), height.derivative()));
      PreciseNumber w =
          ZERO.minus(share).times(height.derivative()).times(LN2).over(entropy.weight());
      if (w.exceeds(ZERO)) {
        // The positive root of wγ·Q² + (γ−w)·Q − γT, in whichever form does not cancel.
        PreciseNumber b = gamma.minus(w);
        PreciseNumber root =
            b.times(b)
                .plus(TWO.times(TWO).times(w).times(gamma).times(gamma).times(threshold))
                .sqrt();
        candidates.add(
            b.exceeds(ZERO)
                ? TWO.times(gamma).times(threshold).over(b.plus(root))
                : root.minus(b).over(TWO.times(w).times(gamma)));
      }
    }
    Line first = lines.get(0);
    Line last = lines.get(lines.size() - 1);
    if (first.slope().exceeds(last.slope()) || last.slope().exceeds(first.slope())) {
      candidates.add(first.at(ZERO).minus(last.at(ZERO)).over(last.slope().minus(first.slope())));
    }
    return candidates.stream()
        .filter(q -> !ZERO.exceeds(q) && !q.exceeds(entropy.top()))
        .map(
            q ->
                share
                    .times(first.at(q).exceeds(last.at(q)) ? first.at(q) : last.at(q))
                    .plus(penalty(q)))
        .reduce((a, b) -> a.exceeds(b) ? b : a)
        .orElseThrow();
  }

  private PreciseNumber penalty(PreciseNumber q) {
    return q.exceeds(threshold)
        ? entropy.weight().times(divergence(gamma.times(threshold), gamma.times(q)))
        : ZERO;
  }

  /** Returns the binary divergence d(p‖x) in bits. */
  static PreciseNumber divergence(PreciseNumber p, PreciseNumber x) {
    return weightedLog(p, x).plus(weightedLog(ONE.minus(p), ONE.minus(x)));
  }

  /** Returns p·log(p/x), which is 0 at p = 0. */
  static PreciseNumber weightedLog(PreciseNumber p, PreciseNumber x) {
    return p.exceeds(ZERO) ? p.times(p.over(x).log2()) : ZERO;
  }
}
