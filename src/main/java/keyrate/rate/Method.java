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
        ? "The paper’s proof: many tangents, and an extra abort rule on the count of generation"
            + " rounds."
        : "Our own proof: one tangent of the whole objective, with no extra abort rule.";
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
