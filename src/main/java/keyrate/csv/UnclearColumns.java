package keyrate.csv;

import java.util.List;

/** The cause of a refusal that the user can mend by choosing among a file's columns. */
public final class UnclearColumns extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Heading> headings;

  UnclearColumns(List<Heading> headings) {
    super("the columns are unclear", null, false, false);
    this.headings = List.copyOf(headings);
  }

  public List<Heading> headings() {
    return headings;
  }
}
