package keyrate.rate;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import keyrate.entropy.Tangent;

/**
 * Method {@code tangent} at given points, uniform or custom.
 *
 * <p>Only the two tangents on either side of the minimum matter, so no others are computed. The
 * pair is kept between calls: along a grid column it seldom moves, and never far.
 */
final class FixedTangents implements EntropySolver {
  private final EveProblem eve;
  private final int count;
  private final IntToDoubleFunction points;

  /** The first index at which the objective rises; {@code count} if it never does. */
  private int upper;

  private int jump;

  private Tangent left;
  private Tangent right;
  private double crossing;

  private FixedTangents(EveProblem eve, int count, IntToDoubleFunction points) {
    this.eve = eve;
    this.count = count;
    this.points = points;
    this.left = tangent(0);
    this.right = left;
  }

  static FixedTangents uniform(EveProblem eve, int count) {
    double first = eve.round().from() + Points.INSET;
    double last = eve.round().to() - Points.INSET;
    double step = (last - first) / (count - 1);
    return new FixedTangents(eve, count, i -> i == count - 1 ? last : first + i * step);
  }

  static FixedTangents at(EveProblem eve, Points points) {
    return new FixedTangents(eve, points.values().size(), points.values()::get);
  }

  /**
   * Two short loops in place of one long one let the processor work on several cells at once, since
   * each cell is one long chain of divisions.
   */
  @Override
  public double[] entropies(TestShare[] shares) {
    double[] errorRates = new double[shares.length];
    double[] entropies = new double[shares.length];
    for (int i = 0; i < shares.length; i++) {
      EveObjective objective = bracket(shares[i]);
      errorRates[i] = objective.bestErrorRate(left, right, crossing);
      entropies[i] = objective.entropyTerm(errorRates[i], left, right, crossing);
    }
    for (int i = 0; i < shares.length; i++) {
      entropies[i] += eve.objective(shares[i]).penalty(errorRates[i]);
    }
    return entropies;
  }

  @Override
  public Attack attack(TestShare share) {
    return bracket(share).against(left, right);
  }

  @Override
  public List<Tangent> tangents(TestShare share) {
    return IntStream.range(0, count).mapToObj(this::tangent).toList();
  }

  /** Moves the pair, if it must, to either side of this objective's minimum. */
  private EveObjective bracket(TestShare share) {
    EveObjective objective = eve.objective(share);
    if ((upper < count && !objective.risesAt(right)) || (upper > 0 && objective.risesAt(left))) {
      move(share);
    }
    return objective;
  }

  /** Tries a jump as long as the last one, gallops on from there, and then bisects. */
  private void move(TestShare share) {
    EveObjective objective = eve.objective(share);
    boolean rightward = upper < count && !objective.risesAt(right);
    int low = rightward ? upper : -1;
    int high = rightward ? count : upper - 1;
    left = rightward ? right : left;
    right = left;
    int probe = Math.max(low + 1, Math.min(high - 1, upper + jump));
    for (int stride = 1; high - low > 1; stride = Math.min(2 * stride, count)) {
      Tangent tangent = tangent(probe);
      if (objective.risesAt(tangent)) {
        high = probe;
        right = tangent;
        probe -= Math.min(stride, (high - low) / 2);
      } else {
        low = probe;
        left = tangent;
        probe += Math.min(stride, (high - low) / 2);
      }
    }
    jump = upper == 0 ? 1 : high - upper;
    upper = high;
    left = low < 0 ? right : left;
    right = high == count ? left : right;
    crossing = left.crossing(right);
  }

  private Tangent tangent(int index) {
    return eve.curve().tangentAt(points.applyAsDouble(index));
  }
}
