package keyrate.rate;

import java.util.Locale;

/** How a missing γ or Δα is found. */
public enum SearchMode {
  REFINED,
  GRID;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
