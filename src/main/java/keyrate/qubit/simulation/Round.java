package keyrate.qubit.simulation;

import org.jspecify.annotations.Nullable;

/**
 * One round, with all that happened in it.
 *
 * @param basis the one in which Alice and Bob both measured
 * @param eveBasis the one in which Eve measured Bob's qubit, or null if she let it pass
 * @param eve her guess at Alice's bit. It is a toss of a coin unless her basis was right
 * @param flipped whether noise turned Bob's bit over
 */
public record Round(
    boolean test,
    Basis basis,
    int alice,
    int bob,
    @Nullable Basis eveBasis,
    int eve,
    boolean flipped) {
  /** The ways to measure a qubit. BB84 uses the first two. */
  public enum Basis {
    Z,
    X,
    Y
  }

  public boolean isError() {
    return alice != bob;
  }

  public boolean isIntercepted() {
    return eveBasis != null;
  }

  public boolean eveKnows() {
    return eveBasis == basis;
  }
}
