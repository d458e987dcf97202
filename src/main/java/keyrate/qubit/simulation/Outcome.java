package keyrate.qubit.simulation;

import java.util.Locale;

/** How a run ends. {@code toString} gives its name in the column {@code outcome}. */
public enum Outcome {
  KEY,
  TOO_MANY_ERRORS,
  TOO_FEW_ROUNDS,
  HASHES_DIFFER,
  /** It passed the test, but the formula allows no key. */
  NO_KEY,
  /** It passed the test, and the steps after that were not carried out. */
  ACCEPTED;

  public boolean failsTest() {
    return this == TOO_MANY_ERRORS || this == TOO_FEW_ROUNDS;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
