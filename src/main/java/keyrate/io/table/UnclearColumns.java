package keyrate.io.table;

import java.util.List;
import java.util.Optional;
import keyrate.io.table.layout.Heading;
import keyrate.refusal.Cause;
import keyrate.refusal.Refusal;
import keyrate.refusal.Remedy;

/** A refusal that is about a file's columns. */
public final class UnclearColumns extends Refusal {
  private static final long serialVersionUID = 1;

  private final transient List<Heading> headings;

  UnclearColumns(Place file, List<Cause> doubts, Optional<Remedy> forAll, List<Heading> headings) {
    super(List.of(file), doubts, forAll);
    this.headings = List.copyOf(headings);
  }

  /** Returns the columns to choose from, or none if a choice would not settle everything. */
  public List<Heading> headings() {
    return headings;
  }

  /**
   * The plain message advises changing the file, since its reader may have no way to pick columns.
   */
  @Override
  public String getMessage() {
    String advice =
        " Give the columns names that say what they hold, or remove those that are not meant.";
    return super.getMessage() + "." + (remedies().isEmpty() ? "" : advice);
  }
}
