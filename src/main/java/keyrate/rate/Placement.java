package keyrate.rate;

import java.util.Locale;
import keyrate.support.Choice;

/** Where method {@code tangent} puts its tangents. */
public enum Placement implements Choice {
  UNIFORM,
  ADAPTIVE,
  CUSTOM;

  @Override
  public String title() {
    return switch (this) {
      case UNIFORM -> "Evenly spaced";
      case ADAPTIVE -> "Adaptive";
      case CUSTOM -> "My own";
    };
  }

  @Override
  public String meaning() {
    return switch (this) {
      case UNIFORM -> "Tangents at equal steps of Q, as in the paper.";
      case ADAPTIVE -> "Each new tangent goes at Eve’s best Q against the earlier ones.";
      case CUSTOM -> "The tangents that you place on the Tangents tab.";
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
