package keyrate.link.channel;

import keyrate.link.Link;
import keyrate.link.LinkParameters;

/** A channel whose loss never changes. */
public record Fibre(double eta, double dark, double misalignment) implements Channel {
  /** Returns a link's detectors behind a loss in dB. */
  public static Fibre of(Link link, double loss) {
    double dark = link.get(LinkParameters.DARK_COUNT);
    return new Fibre(
        link.get(LinkParameters.DETECTOR_EFFICIENCY) * Math.pow(10, -loss / 10),
        dark * (2 - dark),
        link.get(LinkParameters.MISALIGNMENT));
  }

  @Override
  public double light(double intensity) {
    return -Math.expm1(-eta * intensity);
  }

  @Override
  public double lightOf(int photons) {
    return photons == 0 ? 0 : -Math.expm1(photons * Math.log1p(-eta));
  }

  /**
   * This is large because the transmittance is a power of ten, down to 10⁻¹⁰, which magnifies the
   * rounding errors of its exponent.
   */
  @Override
  public int roundings() {
    return 112;
  }
}
