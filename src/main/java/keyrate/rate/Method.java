package keyrate.rate;

import java.util.Locale;
import keyrate.support.Choice;

/** How the entropy is bounded from below. */
public enum Method implements Choice {
  TANGENT(
      "Many tangents",
      "The paper’s proof: many tangents, and an extra abort rule on the count of generation"
          + " rounds."),
  TIGHT("Tight", "Our own proof: one tangent of the whole objective, with no extra abort rule.");

  private final String title;
  private final String meaning;

  Method(String title, String meaning) {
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

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
