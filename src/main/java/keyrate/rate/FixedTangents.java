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
  private final Game game;
  private final int count;
  private final IntToDoubleFunction points;

  /** The first index at which the objective rises; {@code count} if it never does. */
  private int upper;

  private Tangent left;
  private Tangent right;
  private double crossing;

  private FixedTangents(Game game, int count, IntToDoubleFunction points) {
    this.game = game;
    this.count = count;
    this.points = points;
    this.left = tangent(0);
    this.right = left;
  }

  static FixedTangents uniform(Game game, int count) {
    double last = game.protocol().top() - Points.INSET;
    double step = (last - Points.INSET) / (count - 1);
    return new FixedTangents(game, count, i -> i == count - 1 ? last : Points.INSET + i * step);
  }

  static FixedTangents at(Game game, Points points) {
    return new FixedTangents(game, points.values().size(), points.values()::get);
  }

  @Override
  public double entropy(TestShare share) {
    EveObjective objective = game.objective(share);
    if (!brackets(objective)) {
      move(share);
    }
    return objective.value(objective.bestErrorRate(left, right, crossing), left, right, crossing);
  }

  @Override
  public Attack attack(TestShare share) {
    EveObjective objective = game.objective(share);
    if (!brackets(objective)) {
      move(share);
    }
    return objective.against(left, right);
  }

  @Override
  public List<Tangent> tangents(TestShare share) {
    return IntStream.range(0, count).mapToObj(this::tangent).toList();
  }

  private boolean brackets(EveObjective objective) {
    return (upper == count || objective.risesAt(right)) && (upper == 0 || !objective.risesAt(left));
  }

  /** Gallops from the old pair towards the minimum, then bisects. */
  private void move(TestShare share) {
    EveObjective objective = game.objective(share);
    boolean rightward = upper < count && !objective.risesAt(right);
    int low = rightward ? upper : -1;
    int high = rightward ? count : upper - 1;
    left = rightward ? right : left;
    right = left;
    for (int stride = 1; high - low > 1; stride = Math.min(2 * stride, count)) {
      int reach = Math.min(stride, (high - low) / 2);
      int probe = rightward ? low + reach : high - reach;
      Tangent tangent = tangent(probe);
      if (objective.risesAt(tangent)) {
        high = probe;
        right = tangent;
      } else {
        low = probe;
        left = tangent;
      }
    }
    upper = high;
    left = low < 0 ? right : left;
    right = high == count ? left : right;
    crossing = left.crossing(right);
  }

  private Tangent tangent(int index) {
    return game.curve().tangentAt(points.applyAsDouble(index));
  }
}
