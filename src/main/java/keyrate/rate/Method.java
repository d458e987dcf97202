package keyrate.rate;

import java.util.Locale;

/** How the entropy is bounded from below. */
public enum Method {
  /** The paper's: many tangents, and an extra abort rule on the count of generation rounds. */
  TANGENT,
  /** One tangent of the whole objective, with no extra abort rule. */
  TIGHT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
