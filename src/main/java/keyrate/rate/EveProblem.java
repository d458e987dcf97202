package keyrate.rate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import keyrate.curve.BuiltIn;
import keyrate.curve.Lowering;
import keyrate.curve.OwnCurve;
import keyrate.curve.RoundModel;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Tangent;
import keyrate.numerics.LogScale;
import keyrate.numerics.Logs;

/**
 * The part of Eve's problem that is fixed by α and the protocol: all but γ. It keeps the ends of
 * Q's range at hand, since every cell of a grid needs them.
 */
record EveProblem(
    EntropyCurve curve,
    RoundModel round,
    double deltaAlpha,
    double threshold,
    double price,
    double bottom,
    double top) {
  /**
   * What the last few operations on a proved line can lose, as a share of the terms' sizes. It is
   * ample.
   */
  private static final double LAST_ROUNDING = 1e-12;

  /** A minimum, and the line that proves it. */
  record Proved(Attack attack, Lowering line) {}

  static EveProblem of(RoundModel round, double deltaAlpha, double threshold) {
    EntropyCurve curve = round.curve(deltaAlpha);
    return new EveProblem(
        curve, round, deltaAlpha, threshold, curve.weight() / Logs.LN2, round.from(), round.to());
  }

  EveObjective objective(TestShare share) {
    return objective(share.gamma(), share.generationShare());
  }

  EveObjective objective(double gamma, double weight) {
    return new EveObjective(threshold, bottom, top, price, gamma, weight);
  }

  /** Returns the gap between a tangent and the curve that rounding alone can make. */
  double noise() {
    return round instanceof OwnCurve ? 1e-14 + 1e-15 / deltaAlpha : 1e-14;
  }

  /**
   * Proves a minimum against a typed curve, whose tangents cannot be trusted. The line that decides
   * it is lowered until it is proved to lie under the curve, and Eve then attacks that line alone.
   */
  Proved prove(OwnCurve own, Attack claimed, TestShare share) {
    EveObjective objective = objective(share);
    Lowering lowering = own.lower(objective.deciding(claimed), deltaAlpha);
    Tangent line = lowering.lowered();
    double q = objective.bestAgainst(line);
    double penalty = objective.penalty(q);
    // The penalty is the difference of two terms, and this is about the size of each.
    double terms = price * share.gamma() * Math.max(0, q - threshold);
    double size =
        Math.abs(line.value()) + Math.abs(line.at(q) - line.value()) + penalty + terms / 100;
    double entropy = share.generationShare() * line.at(q) + penalty - LAST_ROUNDING * size;
    if (!Double.isFinite(entropy)) {
      throw new BadInputException("curve: its numbers are too large for a rate to be worked out");
    }
    return new Proved(
        new Attack(q, Math.min(entropy, OwnCurve.MOST_BITS), claimed.witnesses()), lowering);
  }

  /** Returns E*, the minimum against the curve itself. It feeds the budget, never a rate. */
  double againstCurve(EveObjective objective, List<Double> likely) {
    if (round instanceof BuiltIn) {
      return objective.againstCurve(curve);
    }
    // A typed curve can have several dips, so the search starts from each place where one is known.
    DoubleUnaryOperator depth = past -> -objective.at(curve.tangentAt(round.from() + past));
    return -likely.stream()
        .mapToDouble(
            q ->
                LogScale.peakNear(
                    depth,
                    round.inside(q) - round.from(),
                    8,
                    RoundModel.INSET / 2,
                    round.to() - round.from()))
        .map(depth)
        .max()
        .orElseThrow();
  }
}
