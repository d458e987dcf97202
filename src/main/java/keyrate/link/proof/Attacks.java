package keyrate.link.proof;

import java.util.ArrayList;
import java.util.List;
import keyrate.link.Settings;
import keyrate.link.Source;

/**
 * All that Eve can do in a round, when she knows the photon number. From each choice she takes one
 * move, or blocks.
 */
public final class Attacks {

  public final List<Move[]> choices = new ArrayList<>();

  /**
   * The two moves for a single photon: passing it on with no phase error, and with one. {@link
   * #touch} sets their secrecy from the tangent.
   */
  final Move[] single;

  private final Settings settings;
  private final int count;

  /**
   * The chance of each intensity together with the first photon number that is not yet counted, if
   * it is as dim as it may be, and if it is as bright.
   */
  private final double[] dim;

  private final double[] bright;

  /** Lists the moves for up to so many photons. Those for one photon and for none come last. */
  public Attacks(Settings settings, int mostPhotons) {
    this.settings = settings;
    this.dim = settings.shares();
    this.bright = settings.shares();
    this.count = dim.length;
    double s = settings.bothKey();
    double t = settings.bothTest();
    if (settings.source() == Source.SINGLE_PHOTON) {
      single = new Move[] {move(1, s, t, 0), move(1, s, 0, t)};
      choices.add(single);
      bright[0] = 0;
      return;
    }
    for (int k = 0; k < count; k++) {
      dim[k] *= Math.exp(-settings.dimmest(k));
      bright[k] *= Math.exp(-settings.brightest(k));
    }
    Move empty = move(0, s, t / 2, t / 2);
    empty.secrecy = PhaseTangent.blind(settings.deltaAlpha());
    advanceTo(1);
    single = new Move[] {move(1, s, t, 0), move(1, s, 0, t)};
    for (int m = 2; m <= mostPhotons; m++) {
      advanceTo(m);
      choices.add(new Move[] {move(m, s, 0, 0)});
      choices.add(new Move[] {move(m, 0, t, 0), move(m, 0, 0, t)});
    }
    advanceTo(mostPhotons + 1);
    choices.add(single);
    choices.add(new Move[] {empty});
  }

  private void advanceTo(int photons) {
    for (int k = 0; k < count; k++) {
      dim[k] *= settings.dimmest(k) / photons;
      bright[k] *= settings.brightest(k) / photons;
    }
  }

  private Move move(int photons, double key, double pass, double fail) {
    if (settings.isExact()) {
      return new Move(photons, bright, null, key, pass, fail);
    }
    Move.Leeway leeway = new Move.Leeway(new double[count], new double[count]);
    for (int k = 0; k < count; k++) {
      // The chance of m photons peaks at μ = m, and no intensity reaches 2.
      boolean peaks = photons == 1 && settings.dimmest(k) < 1 && settings.brightest(k) > 1;
      leeway.least()[k] = Math.min(dim[k], bright[k]);
      leeway.most()[k] = peaks ? settings.shares()[k] / Math.E : Math.max(dim[k], bright[k]);
    }
    return new Move(photons, bright, leeway, key, pass, fail);
  }

  /** Bounds the secrecy of single photons by the curve's tangent at some phase error rate. */
  PhaseTangent touch(double point) {
    PhaseTangent tangent = PhaseTangent.at(point, settings.deltaAlpha());
    single[0].secrecy = tangent.atZero();
    single[1].secrecy = tangent.atOne();
    return tangent;
  }

  /**
   * Bounds her gain from all the photon numbers that are not listed, even if she knows the
   * intensity. Each of their chances is under half the one before, so twice the first covers them.
   */
  double rest(double[] x) {
    double gain = 0;
    for (int k = 0; k < count; k++) {
      gain +=
          2
              * (bright[k] + Double.MIN_NORMAL)
              * Math.max(0, Math.max(x[k], Math.max(x[count + k], x[2 * count + k])));
    }
    return gain;
  }
}
