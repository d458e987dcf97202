package keyrate.link.channel;

import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.OutcomeTable;
import keyrate.link.Settings;
import keyrate.link.Source;

/**
 * The model of an honest link: how much light arrives, and what the detectors make of it. It
 * chooses prices and predicts counts, and no proof rests on it.
 */
public interface Channel {
  static Channel of(Link link) {
    return link.has(LinkParameters.LOSS_PROFILE) ? new Pass(link) : Fibre.of(link, link.decibels());
  }

  /** Returns η, the chance that a photon makes a detector click. */
  double eta();

  /** Returns Y₀, the chance that one of the two detectors clicks by itself. */
  double dark();

  double misalignment();

  /** Returns the chance that a laser pulse's light is detected. */
  double light(double intensity);

  /** Returns the same for exactly so many photons. */
  double lightOf(int photons);

  /** Returns how many rounding errors a chance may contain. */
  int roundings();

  default double click(double light) {
    return light + (1 - light) * dark();
  }

  default double error(double light) {
    return light * misalignment() + (1 - light) * dark() / 2;
  }

  default double agreement(double light) {
    return light * (1 - misalignment()) + (1 - light) * dark() / 2;
  }

  /** Returns the chance of each outcome of a pulse. */
  default OutcomeTable expected(Settings settings) {
    double[] shares = settings.shares();
    int count = shares.length;
    double[] chances = new double[3 * count];
    for (int k = 0; k < count; k++) {
      double light = light(settings, k);
      chances[k] = settings.bothKey() * shares[k] * click(light);
      chances[count + k] = settings.bothTest() * shares[k] * agreement(light);
      chances[2 * count + k] = settings.bothTest() * shares[k] * error(light);
    }
    return new OutcomeTable(chances);
  }

  /** Returns the share of key clicks that light causes. */
  default double litShare(Settings settings) {
    double[] shares = settings.shares();
    double lit = 0;
    for (int k = 0; k < shares.length; k++) {
      lit += settings.bothKey() * shares[k] * light(settings, k);
    }
    return lit / expected(settings).keyClicks();
  }

  private double light(Settings settings, int k) {
    return settings.source() == Source.SINGLE_PHOTON ? eta() : light(settings.intensity(k));
  }
}
