package keyrate.rate;

import java.util.Locale;

/** Where method {@code tangent} puts its tangents. */
public enum Placement {
  UNIFORM,
  ADAPTIVE,
  CUSTOM;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
