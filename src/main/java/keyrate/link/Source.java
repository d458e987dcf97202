package keyrate.link;

import java.util.Locale;
import keyrate.support.Choice;

/** What Alice sends. */
public enum Source implements Choice {
  DECOY(
      "Decoy", "A laser with three intensities, picked at random. Eve cannot tell which was used."),
  LASER(
      "Laser",
      "A laser with one intensity. Eve can split off a photon from any pulse that has two."),
  SINGLE_PHOTON("1 photon", "An ideal source of exactly one photon in each pulse.");

  private final String title;
  private final String meaning;

  Source(String title, String meaning) {
    this.title = title;
    this.meaning = meaning;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String meaning() {
    return meaning;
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
