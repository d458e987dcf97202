package keyrate.rate;

import java.util.Locale;
import keyrate.support.Choice;

/** How the entropy is bounded from below. */
public enum Method implements Choice {
  TANGENT,
  TIGHT;

  @Override
  public String title() {
    return this == TANGENT ? "Many tangents" : "Tight";
  }

  @Override
  public String meaning() {
    return this == TANGENT
        ? "The paper’s proof. It uses many tangents, and aborts a run that has too few generation"
            + " rounds."
        : "Our own, unrefereed proof. It needs only one well-placed tangent, and never aborts for"
            + " too few generation rounds.";
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
