package keyrate.link.counts;

/** The cause of a refusal that the user can mend by saying whether Z or X is the key basis. */
public final class UnclearBasis extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnclearBasis() {
    super("the key basis is unclear", null, false, false);
  }
}
