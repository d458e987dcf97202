package keyrate.csv;

import java.util.List;

/**
 * The cause of a refusal that is about a file's columns. Its message is for a place that has no
 * {@code --columns}.
 */
public final class UnclearColumns extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Heading> headings;

  UnclearColumns(String message, List<Heading> headings) {
    super(message, null, false, false);
    this.headings = List.copyOf(headings);
  }

  /** Returns the columns to choose from, or none if a choice would not settle everything. */
  public List<Heading> headings() {
    return headings;
  }
}
