package keyrate.io.table.layout;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;
import keyrate.io.table.layout.Aligned.Token;
import keyrate.text.Names;
import keyrate.text.UserText;

/**
 * How a table is laid out, as worked out from its first lines.
 *
 * @param skipped how many lines come before its first row of data
 * @param places where each heading lies in its line, if the columns are aligned with spaces
 * @param notes the titles, comments and other such text among the skipped lines, by line from 0
 * @param namesLine the line that gives each heading its {@code above}
 */
public record CsvLayout(
    char separator,
    int skipped,
    List<Heading> headings,
    List<Token> places,
    SortedMap<Integer, String> notes,
    int namesLine) {
  private static final Pattern RULE = Pattern.compile("(?=.*[-=]{3})[-=+:|\\s]+");

  /** Returns whether a line only rules off the header, as in Markdown. */
  static boolean isRule(String line) {
    return RULE.matcher(line).matches();
  }

  /** Returns whether a line opens or closes a block of code, as in Markdown. */
  public static boolean isFence(String line) {
    return line.startsWith("```") || line.startsWith("~~~");
  }

  /** Returns the cells of a record, or none if it is a comment. */
  public List<String> cells(CsvRecord row) {
    List<String> cells =
        row.isComment()
            ? Delimited.split("#" + row.getField(0), separator)
            : row.getFields().stream().map(UserText::trim).toList();
    boolean quoted = !row.isComment() && row.getField(0).startsWith("#");
    return isComment(cells, quoted) ? List.of() : cells;
  }

  /**
   * Returns the cells of an aligned line, or an empty list for a comment. There is no answer if the
   * values do not line up with the headings.
   */
  public Optional<List<String>> cells(String line) {
    Optional<List<String>> cells = Aligned.cells(line, places);
    boolean comment =
        line.strip().startsWith("#") && cells.map(found -> isComment(found, false)).orElse(true);
    return comment || isRule(line) ? Optional.of(List.of()) : cells;
  }

  private boolean isComment(List<String> cells, boolean quoted) {
    String first = cells.isEmpty() ? "" : cells.get(0);
    if (!first.startsWith("#") || Missing.SHEET_ERROR.matcher(first).matches()) {
      return false;
    }
    // "#3" under a column of labels is a label, and "########" is a number too wide for its column.
    boolean labelled =
        headings.get(0).meaning().map(one -> one.field().equals(Names.SERIES)).orElse(true);
    boolean value = labelled ? quoted || first.matches("#\\d+( .*)?") : first.matches("#{3,}");
    return !value || cells.stream().skip(1).allMatch(String::isEmpty);
  }
}
