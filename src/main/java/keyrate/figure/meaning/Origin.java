package keyrate.figure.meaning;

import java.util.Optional;

/**
 * Where a series comes from.
 *
 * @param name what a read-out calls it, or empty for its label. A label may say more
 * @param theirs whether it is someone else's result, which we do not certify
 * @param solver computes a rate between two of its points, if they are results
 */
public record Origin(String name, boolean theirs, Solver solver) {
  public static final Origin OURS =
      new Origin("", false, (left, right, share, along, x) -> Optional.empty());
  public static final Origin THEIRS = new Origin("", true, OURS.solver());

  /** Solves for the rate at an x that lies a share of the way between two results, if it can. */
  public interface Solver {
    Optional<Double> between(Object left, Object right, double share, Quantity along, double x);
  }

  public Origin named(String other) {
    return new Origin(other, theirs, solver);
  }

  public Origin solvedBy(Solver other) {
    return new Origin(name, theirs, other);
  }
}
