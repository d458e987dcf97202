package keyrate.io.table.layout;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import keyrate.rate.BadInputException;
import keyrate.text.Names;
import keyrate.text.UserText;

/**
 * Watches the rows for headers. Files that were joined end to end repeat theirs, or bring another.
 */
public record LaterHeaders(List<String> titles, Names names, Predicate<String> known) {
  /**
   * Returns whether some cells are the header again.
   *
   * @throws BadInputException for another header, under which the columns would be misread
   */
  public boolean repeats(List<String> cells, long line) {
    if (cells.equals(titles)) {
      return true;
    }
    // This runs for every row, so leave early: a cell that starts with a digit is data.
    if (cells.stream().anyMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))) {
      return false;
    }
    long wanted = Math.min(2, titles.stream().filter(known).count());
    if (wanted == 0
        || cells.size() > titles.size() + 3
        || cells.stream().filter(known).count() < wanted) {
      return false;
    }
    if (!meanings(cells).equals(meanings(titles))) {
      String why = " starts another table, with other columns: give each table a file of its own";
      throw new BadInputException("row " + line + why);
    }
    return true;
  }

  private List<String> meanings(List<String> header) {
    Function<Names.Meaning, String> describe =
        meaning -> meaning.key() + meaning.exponent() + meaning.field().dimension();
    return header.stream()
        .map(name -> names.meaning(name).map(describe).orElse(UserText.fold(name)))
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
