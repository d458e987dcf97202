package keyrate.link;

/**
 * The model of an honest link. It chooses prices and predicts counts; no proof rests on it.
 *
 * @param eta the chance that a photon makes a detector click
 * @param dark Y₀, the chance that one of the two detectors clicks by itself
 */
record Channel(double eta, double dark, double misalignment) {
  static Channel of(Link link) {
    double dark = link.get(LinkParameters.DARK_COUNT);
    return new Channel(
        link.get(LinkParameters.DETECTOR_EFFICIENCY) * Math.pow(10, -link.decibels() / 10),
        dark * (2 - dark),
        link.get(LinkParameters.MISALIGNMENT));
  }

  /** Returns the chance that a laser pulse's light is detected. */
  double light(double intensity) {
    return -Math.expm1(-eta * intensity);
  }

  /** Returns the same for exactly so many photons. */
  double lightOf(int photons) {
    return photons == 0 ? 0 : -Math.expm1(photons * Math.log1p(-eta));
  }

  double click(double light) {
    return light + (1 - light) * dark;
  }

  double error(double light) {
    return light * misalignment + (1 - light) * dark / 2;
  }

  double agreement(double light) {
    return light * (1 - misalignment) + (1 - light) * dark / 2;
  }
}
