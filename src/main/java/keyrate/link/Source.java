package keyrate.link;

import java.util.Locale;
import keyrate.support.Described;

/** What Alice sends. */
public enum Source implements Described {
  DECOY,
  LASER,
  SINGLE_PHOTON;

  /**
   * The fee treats each photon number up to this one separately, and bounds the rest together. With
   * μ ≤ 1.5, fewer than 1e-29 of the pulses have more.
   */
  public static final int MOST_PHOTONS = 30;

  @Override
  public Description description() {
    return switch (this) {
      case DECOY ->
          new Description(
              "Decoy",
              "A laser with three intensities, picked at random. Eve cannot tell which was used.");
      case LASER ->
          new Description(
              "Laser",
              "A laser with one intensity. Eve can split off a photon from any pulse that has"
                  + " two.");
      case SINGLE_PHOTON ->
          new Description("1 photon", "An ideal source of exactly one photon in each pulse.");
    };
  }

  /** Returns its name in a sentence or a legend. */
  public String inWords() {
    return switch (this) {
      case DECOY -> "decoy states";
      case LASER -> "a plain laser";
      case SINGLE_PHOTON -> "single photons";
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
