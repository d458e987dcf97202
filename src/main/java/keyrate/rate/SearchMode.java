package keyrate.rate;

import java.util.Locale;
import keyrate.support.Choice;

/** How a missing γ or Δα is found. */
public enum SearchMode implements Choice {
  REFINED,
  GRID;

  @Override
  public String title() {
    return switch (this) {
      case REFINED -> "Refined";
      case GRID -> "The paper’s grid";
    };
  }

  @Override
  public String meaning() {
    return switch (this) {
      case REFINED -> "A search that climbs to the best γ and α, wherever they are.";
      case GRID -> "A search that tries every cell of a fixed grid of γ and α.";
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
