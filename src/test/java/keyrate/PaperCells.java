package keyrate;

import java.util.List;
import keyrate.entropy.Bound;
import keyrate.rate.Parameters;

/** Goh and Tan's best cells on the 100×100 grid with 100 tangents, from their result tables. */
public final class PaperCells {
  /** A published cell by its grid indices, and its published rate to eight places. */
  public record Cell(Bound bound, double n, int i, int j, double rate) {
    public Parameters problem() {
      return Tables.problem(bound, n)
          .at(Math.pow(10, -2.5 * i / 99), Math.pow(10, -2 + 4.0 * j / 99) / Math.sqrt(n));
    }
  }

  private PaperCells() {}

  public static List<Cell> all() {
    return List.of(
        new Cell(Bound.ORIGINAL, 1e3, 17, 69, 0.00993399),
        new Cell(Bound.ORIGINAL, 1e4, 32, 64, 0.37603360),
        new Cell(Bound.ORIGINAL, 1e5, 47, 60, 0.52714096),
        new Cell(Bound.ORIGINAL, 1e6, 61, 56, 0.59229152),
        new Cell(Bound.ORIGINAL, 1e7, 75, 52, 0.62123518),
        new Cell(Bound.ORIGINAL, 1e8, 88, 49, 0.63415574),
        new Cell(Bound.IMPROVED, 1e3, 17, 75, 0.07685437),
        new Cell(Bound.IMPROVED, 1e4, 32, 65, 0.38261746),
        new Cell(Bound.IMPROVED, 1e5, 47, 60, 0.52782239),
        new Cell(Bound.IMPROVED, 1e6, 61, 56, 0.59235873),
        new Cell(Bound.IMPROVED, 1e7, 75, 52, 0.62124138),
        new Cell(Bound.IMPROVED, 1e8, 89, 48, 0.63416109),
        new Cell(Bound.PETZ, 1e3, 19, 72, 0.12487041),
        new Cell(Bound.PETZ, 1e4, 35, 65, 0.44891815),
        new Cell(Bound.PETZ, 1e5, 50, 61, 0.58726221),
        new Cell(Bound.PETZ, 1e6, 65, 57, 0.64594171),
        new Cell(Bound.PETZ, 1e7, 78, 53, 0.67159492),
        new Cell(Bound.PETZ, 1e8, 92, 50, 0.68318734),
        new Cell(Bound.SANDWICHED_DOWN, 1e3, 19, 72, 0.12445575),
        new Cell(Bound.SANDWICHED_DOWN, 1e4, 35, 65, 0.44889930),
        new Cell(Bound.SANDWICHED_DOWN, 1e5, 50, 61, 0.58726140),
        new Cell(Bound.SANDWICHED_DOWN, 1e6, 65, 57, 0.64594166),
        new Cell(Bound.SANDWICHED_DOWN, 1e7, 79, 53, 0.67160537),
        new Cell(Bound.SANDWICHED_DOWN, 1e8, 91, 50, 0.68318270),
        new Cell(Bound.ANSATZ, 1e3, 19, 73, 0.12550628),
        new Cell(Bound.ANSATZ, 1e4, 35, 65, 0.44884891),
        new Cell(Bound.ANSATZ, 1e5, 50, 61, 0.58725686),
        new Cell(Bound.ANSATZ, 1e6, 65, 57, 0.64594151),
        new Cell(Bound.ANSATZ, 1e7, 79, 53, 0.67160535),
        new Cell(Bound.ANSATZ, 1e8, 91, 50, 0.68318270));
  }
}
