package keyrate.chart;

import java.util.Locale;
import keyrate.figure.draw.Look;

/** Light or dark. */
public enum Theme {
  LIGHT,
  DARK;

  Look look(double zoom) {
    return new Look(this == DARK, zoom);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
