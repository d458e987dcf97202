package keyrate.link.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import keyrate.numerics.GivensQr;

/**
 * How Eve mixes the one or two moves of a choice with blocking, during the search for prices. Each
 * share p has a slack z, by which that move falls short of her best, and p·z is led to zero.
 */
final class MixedStrategy {
  final Move[] moves;

  /** The moves' shares, and last that of blocking. */
  final double[] share;

  private final IntensitySplit[] splits;
  private final double[] slack;
  private final double[] shareStep;
  private final double[] slackStep;
  private final int last;

  /**
   * With the choice's 2×2 matrix as LLᵀ: the slopes of the gains, and their shortfalls, times L⁻¹.
   */
  private final double[][] rows;

  private final double[] pulls = new double[2];
  private final double[] gains = new double[2];
  private final double[] aims;
  private double first;
  private double cross;
  private double second;

  /** Starts a mix. An intensity whose chance is in doubt by a negligible amount is not split. */
  MixedStrategy(Move[] moves, double[] start, double product, double negligible) {
    this.moves = moves;
    this.last = moves.length;
    this.share = Arrays.copyOf(start, last + 1);
    this.slack = new double[last + 1];
    this.shareStep = new double[last + 1];
    this.slackStep = new double[last + 1];
    this.aims = new double[last + 1];
    this.rows = new double[last][moves[0].chances.length + 2];
    share[last] = 1 - share[0] - (last == 2 ? share[1] : 0);
    for (int j = 0; j <= last; j++) {
      slack[j] = product / share[j];
    }
    List<IntensitySplit> all = new ArrayList<>();
    for (int j = 0; j < last; j++) {
      Move.Leeway leeway = moves[j].leeway;
      for (int k = 0; leeway != null && k < moves[j].intensities(); k++) {
        if (leeway.width(k) > negligible) {
          all.add(new IntensitySplit(moves[j], j, k, leeway.width(k), share[j], product));
        }
      }
    }
    this.splits = all.toArray(IntensitySplit[]::new);
  }

  int countOfProducts() {
    return share.length + 2 * splits.length;
  }

  /**
   * Applies Eve's choice of intensities to the same moves, which may be built for other settings.
   */
  void lean(Move[] same) {
    for (IntensitySplit split : splits) {
      same[split.place].lean(split.intensity, split.lean());
    }
  }

  /** Returns the phase error rate of the key bits from single photons, with some weights. */
  double phaseErrorRate(double[] w) {
    return moves[0].leeway == null ? errorRate() : share[1] * moves[1].keyWeight(w) / keyWeight(w);
  }

  double keyWeight(double[] w) {
    return share[0] * moves[0].keyWeight(w) + share[1] * moves[1].keyWeight(w);
  }

  /** Returns the second move's part of the two. */
  private double errorRate() {
    return share[1] / (share[0] + share[1]);
  }

  /** Returns the sum of the products p·z, after a part of the step. */
  double products(double part) {
    double sum = 0;
    for (int j = 0; j <= last; j++) {
      sum += (share[j] + part * shareStep[j]) * (slack[j] + part * slackStep[j]);
    }
    for (IntensitySplit split : splits) {
      sum += split.products(part);
    }
    return sum;
  }

  /**
   * Linearises the gains at some weights, and adds its rows to the system.
   *
   * @param bend the curvature of the gain in the error rate, for single photons
   */
  void linearise(
      double[] x, double[] w, double weight, double bend, GivensQr system, double[] scratch) {
    int outcomes = x.length;
    double one = slack[0] / share[0];
    double two = slack[1] / share[1];
    for (IntensitySplit split : splits) {
      double resistance = split.linearise(x, w, weight);
      one += split.place == 0 ? resistance : 0;
      two += split.place == 1 ? resistance : 0;
      split.addTo(system, scratch);
    }
    for (int j = 0; j < last; j++) {
      Move move = moves[j];
      gains[j] = weight * move.gain(x, w);
      double total = 0;
      for (int c = 0; c < outcomes; c++) {
        total += move.chances[c];
        rows[j][c] = c < outcomes / 3 ? move.chances[c] * (1 + move.secrecy) : move.chances[c];
      }
      rows[j][outcomes] = -total;
      rows[j][outcomes + 1] = move.turn * move.keyWeight(w);
    }
    double blocked = slack[last] / share[last];
    double e = last == 2 ? errorRate() : 0;
    double curved = last == 2 ? bend / (share[0] + share[1]) : 0;
    double corner = one + blocked + curved * e * e;
    first = 1 / Math.sqrt(corner);
    if (last == 2) {
      // Written out, the determinant is a sum of positive terms.
      double determinant =
          one * two
              + blocked * (one + two)
              + curved * (e * e * two + (1 - e) * (1 - e) * one + blocked);
      cross = (blocked - curved * e * (1 - e)) / corner;
      second = Math.sqrt(corner / determinant);
    }
    for (int c = 0; c < scratch.length; c++) {
      if (last == 2) {
        rows[1][c] = second * (rows[1][c] - cross * rows[0][c]);
      }
      rows[0][c] *= first;
    }
    for (double[] row : rows) {
      System.arraycopy(row, 0, scratch, 0, row.length);
      system.add(scratch);
    }
  }

  /**
   * Aims every product at a target, and takes what that does to her counts off the right-hand side.
   *
   * @param correction how much of the last step's second-order term to allow for, as Mehrotra does
   */
  void aim(double target, double correction, double[] side) {
    for (int j = 0; j <= last; j++) {
      aims[j] = (target - correction * shareStep[j] * slackStep[j]) / share[j];
    }
    double one = aims[0];
    double two = aims[1];
    for (IntensitySplit split : splits) {
      double more = split.aim(target, correction, side);
      one += split.place == 0 ? more : 0;
      two += split.place == 1 ? more : 0;
    }
    double pull = gains[0] + one - aims[last];
    pulls[0] = first * pull;
    pulls[1] = last == 2 ? second * (gains[1] + two - aims[last] - cross * pull) : 0;
    for (int j = 0; j < last; j++) {
      for (int c = 0; c < side.length; c++) {
        side[c] -= pulls[j] * rows[j][c];
      }
    }
  }

  /**
   * Works out its step from that of the prices, and returns the largest part of it that keeps all
   * positive.
   */
  double follow(double[] step) {
    double one = pulls[0];
    double two = pulls[1];
    for (int c = 0; c < step.length; c++) {
      one += rows[0][c] * step[c];
      two += last == 2 ? rows[1][c] * step[c] : 0;
    }
    two *= second;
    shareStep[1] = two;
    shareStep[0] = first * one - cross * two;
    shareStep[last] = -shareStep[0] - two;
    double worst = 0;
    for (int j = 0; j <= last; j++) {
      double growth = shareStep[j] / share[j];
      slackStep[j] = aims[j] - slack[j] * (1 + growth);
      worst = Math.max(worst, Math.max(-growth, -slackStep[j] / slack[j]));
    }
    for (IntensitySplit split : splits) {
      worst = Math.max(worst, split.follow(step, shareStep[split.place]));
    }
    return 1 / worst;
  }

  void advance(double part) {
    for (int j = 0; j <= last; j++) {
      share[j] += part * shareStep[j];
      slack[j] += part * slackStep[j];
    }
    for (IntensitySplit split : splits) {
      split.advance(part, share[split.place]);
    }
    lean(moves);
  }
}
