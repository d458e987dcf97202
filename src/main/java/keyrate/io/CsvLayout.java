package keyrate.io;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a CSV file is laid out, as worked out from its first lines.
 *
 * @param line the line on which the header starts, from 1
 * @param header the names of the columns, as written
 */
record CsvLayout(char separator, long line, List<String> header) {
  /** How far past the first likely header a better one is looked for: the first may be a title. */
  private static final int LOOK_AHEAD = 20;

  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=(.)\"?[,;\\t]*(?:\\R|$)", Pattern.CASE_INSENSITIVE);
  private static final Pattern SHEET_ERROR =
      Pattern.compile("#(N/A|NV|NULL!|NUM!|REF!|NAME\\?|VALUE!|WERT!|DIV/0!|SPILL!|CALC!)");

  /** Finds the separator and the line that together name the most of the wanted columns. */
  static Optional<CsvLayout> find(String head, Set<String> wanted) {
    Matcher declared = DECLARED.matcher(head);
    // In a tie the tab wins. So in a file of one column, 1,000,000 stays one value.
    String separators =
        declared.lookingAt() && "\"#".indexOf(declared.group(1)) < 0 ? declared.group(1) : "\t;,|";
    List<String> lines = head.lines().toList();
    return find(lines, separators, wanted, false).or(() -> find(lines, separators, wanted, true));
  }

  /** NumPy writes its header as a comment, so comments are tried when nothing else fits. */
  private static Optional<CsvLayout> find(
      List<String> lines, String separators, Set<String> wanted, boolean inComments) {
    CsvLayout best = null;
    long bestScore = 0;
    int end = lines.size();
    for (int i = 0; i < end; i++) {
      String text = Texts.trim(lines.get(i));
      if (text.isEmpty() || text.startsWith("#") != inComments) {
        continue;
      }
      for (int choice = 0; choice < separators.length(); choice++) {
        char separator = separators.charAt(choice);
        List<String> cells = split(inComments ? text.substring(1) : lines.get(i), separator);
        long score =
            cells.stream()
                .map(Names::keyOf)
                .flatMap(Optional::stream)
                .filter(wanted::contains)
                .count();
        // One known word among numbers is a note such as "qber, 0.03", not a header.
        if (score > bestScore
            && (score > 1 || cells.stream().allMatch(cell -> Spelling.of(cell).point() == null))) {
          end = best == null ? Math.min(end, i + LOOK_AHEAD) : end;
          best = new CsvLayout(separator, i + 1L, cells);
          bestScore = score;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static CsvReader.CsvReaderBuilder reader(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .trimWhitespacesAroundQuotes(separator != '\t')
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
  }

  private static List<String> split(String line, char separator) {
    try {
      return reader(separator).ofCsvRecord(line).stream()
          .findFirst()
          .map(CsvRecord::getFields)
          .orElse(List.of())
          .stream()
          .map(Texts::trim)
          .toList();
    } catch (CsvParseException e) {
      return List.of();
    }
  }

  /** Returns the records that follow the header. Their line numbers count from there. */
  Iterator<CsvRecord> records(BufferedReader text) throws IOException {
    for (long i = 0; i < line; i++) {
      text.readLine();
    }
    return reader(separator)
        .commentStrategy(CommentStrategy.READ)
        .allowUnclosedQuote(false)
        .maxBufferSize(4 * LineLimit.MOST_CHARACTERS)
        .ofCsvRecord(text)
        .iterator();
  }

  /** Returns the cells of a record, or none if it is a comment. */
  List<String> cells(CsvRecord row) {
    List<String> cells =
        row.isComment()
            ? split("#" + row.getField(0), separator)
            : row.getFields().stream().map(Texts::trim).toList();
    String first = cells.isEmpty() ? "" : cells.get(0);
    if (!first.startsWith("#") || SHEET_ERROR.matcher(first).matches()) {
      return cells;
    }
    // "#3" under a column of labels is a label, and "########" is a number too wide for its column.
    boolean labelled =
        Names.keyOf(header.get(0)).filter(key -> !key.equals(Names.SERIES)).isEmpty();
    boolean data =
        first.matches(labelled ? "#\\d+" : "#{3,}")
            && cells.stream().skip(1).anyMatch(cell -> !cell.isEmpty());
    return data ? cells : List.of();
  }
}
