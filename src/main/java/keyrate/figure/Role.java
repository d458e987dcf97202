package keyrate.figure;

/** What a series stands for. The role sets its colour, so a colour means the same in every plot. */
public enum Role {
  /** The exact function that a bound approaches. */
  TRUTH,
  /** What the current proof settings give. */
  RESULT,
  /** The best that can be proved, or that theory predicts. */
  BEST,
  /** A variant of the current settings. */
  ALTERNATIVE,
  TANGENT,
  /** Key that is lost. */
  COST,
  EVE,
  /** The marker at the current settings. */
  TODAY,
  /** Limits, thresholds and published values. */
  REFERENCE,
  CAUTION,
  PINNED,
  IMPORTED
}
