package keyrate.subject;

/** What a claim rests on. */
public enum ProofStatus {
  /** Goh and Tan's theorem. It allows tangents at any points, so every placement counts. */
  PAPER("paper"),
  /** Their theorem, and results of ours that nobody has refereed. */
  ADDITIONS("paper and unrefereed additions"),
  /** A bound that nobody has proved convex. */
  UNPROVED("an unproved bound"),
  /**
   * A curve that the user has typed. Its minimum is proved, but not that it describes a protocol.
   */
  OWN("your own curve");

  private final String words;

  ProofStatus(String words) {
    this.words = words;
  }

  /** Returns the value of the column {@code rests_on}. */
  @Override
  public String toString() {
    return words;
  }
}
