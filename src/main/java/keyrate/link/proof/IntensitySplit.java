package keyrate.link.proof;

import java.util.Arrays;
import keyrate.numerics.GivensQr;

/**
 * How Eve splits the share of one move between the greatest and the least chance of one intensity,
 * during the search for prices. As in {@link MixedStrategy}, each part has a slack, and their
 * product is led to zero. Newton's equations for the two parts are solved here on paper, so the
 * system that remains is no larger than with exact intensities.
 */
final class IntensitySplit {
  /** The move's place in its choice. */
  final int place;

  final int intensity;

  private final Move move;
  private final double width;

  /** The parts at the greatest and at the least chance. */
  private final double[] share;

  private final double[] slack;
  private final double[] shareStep = new double[2];
  private final double[] slackStep = new double[2];
  private final double[] aims = new double[2];

  /**
   * What the greatest chance gains over the least, and its slopes in key, pass, fail, nothing and
   * the tangent point.
   */
  private double advantage;

  private final double[] slopes = new double[5];

  /**
   * With r = slack/share for each part: 1/(r₀ + r₁), and the first one's part r₁/(r₀ + r₁) of any
   * growth.
   */
  private double give;

  private double tilt;

  IntensitySplit(Move move, int place, int intensity, double width, double whole, double product) {
    this.move = move;
    this.place = place;
    this.intensity = intensity;
    this.width = width;
    this.share = new double[] {whole / 2, whole / 2};
    this.slack = new double[] {2 * product / whole, 2 * product / whole};
  }

  /** Returns the part of the move's share that has the greatest chance. */
  double lean() {
    return share[0] / (share[0] + share[1]);
  }

  double products(double part) {
    return (share[0] + part * shareStep[0]) * (slack[0] + part * slackStep[0])
        + (share[1] + part * shareStep[1]) * (slack[1] + part * slackStep[1]);
  }

  /**
   * Sets the move's chances to those at which extra share would be used. It returns this split's
   * addition to the move's ratio of slack to share.
   */
  double linearise(double[] x, double[] w, double weight) {
    double first = slack[0] / share[0];
    double second = slack[1] / share[1];
    give = 1 / (first + second);
    tilt = second * give;
    move.lean(intensity, tilt);
    advantage = weight * width * move.worth(intensity, x, w);
    slopes[0] = width * move.ends[0] * (1 + move.secrecy);
    slopes[1] = width * move.ends[1];
    slopes[2] = width * move.ends[2];
    slopes[3] = -width * (move.ends[0] + move.ends[1] + move.ends[2]);
    slopes[4] = width * move.ends[0] * w[intensity] * move.turn;
    return first * tilt;
  }

  private int column(int slope) {
    return slope >= 3 ? move.chances.length + slope - 3 : slope * move.intensities() + intensity;
  }

  /** Adds its row to the system. */
  void addTo(GivensQr system, double[] scratch) {
    if (move.photons > 1) {
      // These moves have one outcome each, so their rows differ only in length.
      int outcome = slopes[0] != 0 ? 0 : slopes[1] != 0 ? 1 : 2;
      system.tie(column(outcome), slopes[3] * slopes[3] * give);
      return;
    }
    Arrays.fill(scratch, 0);
    for (int i = 0; i < slopes.length; i++) {
      scratch[column(i)] = slopes[i] * Math.sqrt(give);
    }
    system.add(scratch);
  }

  /** Aims as {@link MixedStrategy#aim} does, and returns what that adds to the move's own aim. */
  double aim(double target, double correction, double[] side) {
    for (int i = 0; i < 2; i++) {
      aims[i] = (target - correction * shareStep[i] * slackStep[i]) / share[i];
    }
    double pull = give * (advantage + aims[0] - aims[1]);
    for (int i = 0; i < slopes.length; i++) {
      side[column(i)] -= pull * slopes[i];
    }
    return tilt * aims[0] + slack[0] / share[0] * give * aims[1];
  }

  /**
   * Works out its step from those of the prices and of the move's share, and returns the largest
   * fall of anything in it, relative to its size.
   */
  double follow(double[] step, double growth) {
    double pull = advantage + aims[0] - aims[1];
    for (int i = 0; i < slopes.length; i++) {
      pull += slopes[i] * step[column(i)];
    }
    shareStep[0] = give * pull + tilt * growth;
    shareStep[1] = give * (slack[0] / share[0] * growth - pull);
    double worst = 0;
    for (int i = 0; i < 2; i++) {
      double rise = shareStep[i] / share[i];
      slackStep[i] = aims[i] - slack[i] * (1 + rise);
      worst = Math.max(worst, Math.max(-rise, -slackStep[i] / slack[i]));
    }
    return worst;
  }

  /** Takes a part of the step, after which the move has some share. */
  void advance(double part, double whole) {
    for (int i = 0; i < 2; i++) {
      share[i] += part * shareStep[i];
      slack[i] += part * slackStep[i];
    }
    // A share can fall by many powers of ten, and the parts' early roundings would then outweigh
    // it.
    double fit = whole / (share[0] + share[1]);
    share[0] *= fit;
    share[1] *= fit;
  }
}
