package keyrate.link.channel;

import static keyrate.link.LinkParameters.EXTRA_LOSS;
import static keyrate.link.LinkParameters.LOSS_PROFILE;

import keyrate.link.Link;
import keyrate.link.LossProfile;
import keyrate.link.Source;

/**
 * A channel whose loss changes: each chance is its mean over the time that is kept. The rows are
 * summed once for each photon number, so a search costs no more for a long profile.
 */
final class Pass implements Channel {
  private final Fibre detectors;
  private final int rows;

  /** The mean chance that so many photons are detected. */
  private final double[] yields = new double[Source.MOST_PHOTONS + 1];

  Pass(Link link) {
    LossProfile profile = link.get(LOSS_PROFILE);
    double seconds = link.seconds();
    this.detectors = Fibre.of(link, 0);
    this.rows = profile.samples().size();
    for (LossProfile.Level level : profile.upTo(link.mostLoss())) {
      double eta = detectors.eta() * Math.pow(10, -(level.loss() + link.get(EXTRA_LOSS)) / 10);
      double share = level.seconds() / seconds;
      double light = 0;
      for (int m = 1; m < yields.length; m++) {
        light += eta * (1 - light);
        yields[m] += share * light;
      }
    }
  }

  @Override
  public double eta() {
    return yields[1];
  }

  @Override
  public double dark() {
    return detectors.dark();
  }

  @Override
  public double misalignment() {
    return detectors.misalignment();
  }

  @Override
  public double light(double intensity) {
    double sum = 0;
    for (int m = yields.length - 1; m > 0; m--) {
      sum = (sum + yields[m]) * intensity / m;
    }
    return sum * Math.exp(-intensity);
  }

  @Override
  public double lightOf(int photons) {
    return yields[photons];
  }

  /**
   * This allows for a row's loss being up to twice a fibre's, for the roundings of the series, and
   * for one rounding per row in each sum over the rows.
   */
  @Override
  public int roundings() {
    return 4 * detectors.roundings() + 3 * rows;
  }
}
