package keyrate.figure.meaning;

import java.util.Optional;

/**
 * Where a series comes from.
 *
 * @param name what a read-out calls it, or empty for its label. A label may say more
 * @param theirs whether it is someone else's result, which we do not certify
 * @param solver computes a rate between two of its points, if they are results
 * @param stem for a figure's main curve, what stays of its label when a pin gives it a twin
 * @param twin for a pin's series, the id of the current series that it stands beside, or empty
 * @param shortfall the largest share of its rate that too few tangents were found to cost
 * @param footnote what the line of settings adds while the series is shown, or empty
 */
public record Origin(
    String name,
    boolean theirs,
    Solver solver,
    Optional<String> stem,
    String twin,
    double shortfall,
    String footnote) {
  public static final Origin OURS =
      new Origin(
          "",
          false,
          (left, right, share, along, x) -> Optional.empty(),
          Optional.empty(),
          "",
          0,
          "");
  public static final Origin THEIRS =
      new Origin("", true, OURS.solver(), Optional.empty(), "", 0, "");

  /** Solves for the rate at an x that lies a share of the way between two results, if it can. */
  public interface Solver {
    Optional<Double> between(Object left, Object right, double share, Quantity along, double x);
  }

  public Origin named(String other) {
    return new Origin(other, theirs, solver, stem, twin, shortfall, footnote);
  }

  public Origin solvedBy(Solver other) {
    return new Origin(name, theirs, other, stem, twin, shortfall, footnote);
  }

  public Origin leading(String lasting) {
    return new Origin(name, theirs, solver, Optional.of(lasting), twin, shortfall, footnote);
  }

  public Origin twinOf(String id) {
    return new Origin(name, theirs, solver, stem, id, shortfall, footnote);
  }

  public Origin shortBy(double share) {
    return new Origin(name, theirs, solver, stem, twin, share, footnote);
  }

  public Origin noting(String text) {
    return new Origin(name, theirs, solver, stem, twin, shortfall, text);
  }
}
