package keyrate.io.table;

import java.util.List;
import keyrate.io.table.layout.Heading;
import keyrate.rate.BadInputException;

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

  /** Returns a refusal in words that name no option, if it is about columns. */
  public static BadInputException withoutOptions(BadInputException refusal) {
    return refusal.getCause() instanceof UnclearColumns unclear
        ? new BadInputException(String.valueOf(unclear.getMessage()), unclear)
        : refusal;
  }
}
