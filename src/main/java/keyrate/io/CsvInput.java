package keyrate.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import keyrate.rate.BadInputException;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a CSV file as people save it. It serves both batches and overlays. */
final class CsvInput implements AutoCloseable {
  private static final int HEAD = 2 * LineLimit.MOST_CHARACTERS;
  private static final int ROWS_OF_EVIDENCE = 200;

  /**
   * One row of data.
   *
   * @param line its line in the file, from 1
   * @param cells its filled cells by key
   * @param stray a value that lies beyond the last named column, or empty
   * @param mark what the start of the file shows about decimals
   */
  record Row(long line, Map<String, String> cells, String stray, DecimalMark mark) {
    /** Reads the row, and names it in any error. */
    <T> T read(BiFunction<Map<String, String>, DecimalMark, T> reader) {
      try {
        if (!stray.isEmpty()) {
          throw new BadInputException(
              "the value "
                  + Texts.quote(stray)
                  + " is beyond the last column; quote any number that holds the separator");
        }
        // Only a value that ends in a mark and three digits can have two readings.
        boolean doubtful =
            cells.values().stream()
                .anyMatch(
                    cell ->
                        cell.length() > 4
                            && ".,".indexOf(cell.charAt(cell.length() - 4)) >= 0
                            && cell.charAt(0) != '0');
        return reader.apply(cells, doubtful ? mark.and(evidence(cells)) : mark);
      } catch (BadInputException e) {
        throw new BadInputException("row " + line + ": " + e.getMessage(), e);
      }
    }
  }

  private final String name;
  private final BufferedReader text;
  private final CsvLayout layout;
  private final Iterator<CsvRecord> records;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<String> unknown = new ArrayList<>();
  private final Deque<Row> ahead = new ArrayDeque<>();
  private DecimalMark mark = DecimalMark.UNKNOWN;
  private int namedWidth;
  private long lastLine;
  private @Nullable BadInputException failure;

  private CsvInput(String name, Reader decoded, Set<String> wanted) throws IOException {
    this.name = name;
    this.text = new BufferedReader(new LineLimit(decoded, name));
    String head = head();
    this.layout =
        CsvLayout.find(head, wanted)
            .orElseThrow(() -> new BadInputException(name + whyNoHeader(head)));
    for (int i = 0; i < layout.header().size(); i++) {
      nameColumn(i, wanted);
    }
    this.lastLine = layout.line();
    this.records = layout.records(text);
    lookAhead();
  }

  /** Opens a file and finds its header among the wanted keys. */
  static CsvInput open(Path file, Set<String> wanted) {
    InputStream bytes = TextInput.stream(file);
    try {
      try {
        return new CsvInput(file.toString(), TextInput.decode(bytes), wanted);
      } catch (IOException | RuntimeException e) {
        bytes.close();
        throw e;
      }
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  private String head() throws IOException {
    text.mark(HEAD + 1);
    CharBuffer head = CharBuffer.allocate(HEAD);
    int read = 0;
    while (head.hasRemaining() && read >= 0) {
      read = text.read(head);
    }
    text.reset();
    return head.flip().toString();
  }

  private static String whyNoHeader(String head) {
    if (head.isBlank()) {
      return " is empty";
    }
    return head.indexOf('\0') >= 0 || head.startsWith("PK\3\4")
        ? " is not a text file: save it as CSV"
        : " has no header row with a known column name, such as n";
  }

  private void nameColumn(int index, Set<String> wanted) {
    String title = layout.header().get(index);
    if (title.isEmpty() || title.matches("Unnamed: \\d+")) {
      return;
    }
    namedWidth = index + 1;
    Optional<String> key = Names.keyOf(title).filter(wanted::contains);
    if (key.isEmpty()) {
      unknown.add(title);
    } else if (columns.put(key.get(), index) != null) {
      throw new BadInputException(name + " has two columns for " + key.get());
    }
  }

  private void lookAhead() {
    try {
      for (long size = 0; ahead.size() < ROWS_OF_EVIDENCE && size < HEAD; ) {
        Row row = parse();
        if (row == null) {
          return;
        }
        ahead.add(row);
        mark = mark.and(evidence(row.cells()));
        size += row.cells().values().stream().mapToInt(String::length).sum();
      }
    } catch (BadInputException e) {
      failure = e;
    }
  }

  private static DecimalMark evidence(Map<String, String> cells) {
    return cells.entrySet().stream()
        .filter(cell -> !cell.getKey().equals(Names.SERIES))
        .map(cell -> Spelling.of(cell.getValue()).evidence())
        .reduce(DecimalMark.UNKNOWN, DecimalMark::and);
  }

  boolean has(String key) {
    return columns.containsKey(key);
  }

  List<String> unknownColumns() {
    return List.copyOf(unknown);
  }

  /** Returns the next row, or null at the end. */
  @Nullable Row next() {
    Row early = ahead.poll();
    if (early != null) {
      return new Row(early.line(), early.cells(), early.stray(), mark);
    }
    if (failure != null) {
      throw failure;
    }
    return parse();
  }

  private @Nullable Row parse() {
    try {
      while (records.hasNext()) {
        CsvRecord row = records.next();
        lastLine = layout.line() + row.getStartingLineNumber();
        List<String> cells = layout.cells(row);
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          return row(cells);
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      throw TextInput.unreadable(name, Objects.requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      throw e.getCause() instanceof BadInputException limit
          ? limit
          : new BadInputException(
              name
                  + ", after row "
                  + lastLine
                  + ": a quote is misplaced or not closed, or a row is over the limit of 64 KB",
              e);
    }
  }

  private Row row(List<String> cells) {
    Map<String, String> byKey = new HashMap<>();
    columns.forEach(
        (key, index) -> {
          String cell = index < cells.size() ? cells.get(index) : "";
          if (!cell.isEmpty()) {
            byKey.put(
                key,
                layout.header().get(index).contains("%") && !cell.endsWith("%")
                    ? cell + "%"
                    : cell);
          }
        });
    String stray = "";
    for (int i = namedWidth; i < cells.size() && stray.isEmpty(); i++) {
      stray = cells.get(i);
    }
    return new Row(lastLine, byKey, stray, mark);
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    }
  }
}
