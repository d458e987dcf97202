package keyrate.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import keyrate.io.input.TextInput;
import keyrate.io.table.layout.Aligned;
import keyrate.io.table.layout.CsvLayout;
import keyrate.io.table.layout.Delimited;
import keyrate.io.table.layout.Heading;
import keyrate.io.table.layout.LaterHeaders;
import keyrate.io.table.layout.LayoutReader;
import keyrate.io.table.layout.LineLimit;
import keyrate.rate.BadInputException;
import keyrate.refusal.Refusal;
import keyrate.text.Names;
import keyrate.text.Prose;
import keyrate.text.Refusals;
import keyrate.text.UserText;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a table as people and tools save it. It serves every reader of CSV. */
public final class CsvInput implements AutoCloseable {
  private static final int HEAD = 2 * LineLimit.MOST_CHARACTERS;
  private static final int ROWS_OF_EVIDENCE = 200;
  private static final int MOST_COMMENTS = 20;

  private final String name;
  private final BufferedReader text;
  private final CsvLayout layout;
  private final List<String> titles;
  private final int namedWidth;
  private final @Nullable Iterator<CsvRecord> records;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final LaterHeaders laterHeaders;
  private final Predicate<String> known;
  private boolean commentsAbove;
  private final Questions questions = new Questions(this);
  private final List<String> comments = new ArrayList<>();
  private long commentCount;
  private long lastLine;
  private @Nullable BadInputException failure;

  private CsvInput(String name, Reader decoded, Names names, Predicate<String> known)
      throws IOException {
    this.name = name;
    this.text = new BufferedReader(new LineLimit(decoded, name));
    String head = head();
    Optional<CsvLayout> found =
        isBinary(head) ? Optional.empty() : LayoutReader.read(head.lines().toList(), names, known);
    this.layout = found.orElseThrow(() -> new BadInputException(name + whyNoTable(head)));
    this.titles = layout.headings().stream().map(Heading::title).toList();
    List<Heading> named = headings(Heading::isNamed);
    this.namedWidth = named.isEmpty() ? titles.size() : named.get(named.size() - 1).index() + 1;
    this.known = known;
    this.laterHeaders = new LaterHeaders(titles, names, known);
    for (; lastLine < layout.skipped(); lastLine++) {
      commentsAbove |= Objects.requireNonNullElse(text.readLine(), "").strip().startsWith("#");
    }
    this.records =
        layout.separator() == Aligned.SEPARATOR
            ? null
            : Delimited.records(text, layout.separator());
    lookAhead();
  }

  /** Opens a file. Its header is the line with the most titles that {@code known} accepts. */
  public static CsvInput open(Path file, Names names, Predicate<String> known) {
    InputStream bytes = TextInput.stream(file);
    try {
      try {
        return new CsvInput(TextInput.name(file), TextInput.decode(bytes), names, known);
      } catch (IOException | RuntimeException e) {
        bytes.close();
        throw e;
      }
    } catch (IOException e) {
      throw TextInput.unreadable(TextInput.name(file), e);
    }
  }

  /** Reads text that is already open. */
  public static CsvInput of(String name, Reader text, Names names, Predicate<String> known)
      throws IOException {
    return new CsvInput(name, text, names, known);
  }

  private String head() throws IOException {
    String start = TextInput.peek(text, HEAD);
    // The last line may be cut off, which would mislead the search for the layout.
    return start.length() < HEAD
        ? start
        : start.substring(0, Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r')) + 1);
  }

  private static boolean isBinary(String head) {
    return head.startsWith("PK\3\4")
        || head.substring(0, Math.min(16, head.length())).indexOf('\0') >= 0;
  }

  private static String whyNoTable(String head) {
    if (head.isBlank()) {
      return " is empty";
    }
    return isBinary(head) || head.indexOf('\0') >= 0
        ? " is not a text file: save it as CSV"
        : " has no header row with a known column name, such as n or distance";
  }

  private void lookAhead() {
    try {
      for (long size = 0; ahead.size() < ROWS_OF_EVIDENCE && size < 4 * HEAD; ) {
        Row row = parse();
        if (row == null) {
          return;
        }
        ahead.add(row);
        size += row.size();
      }
    } catch (BadInputException e) {
      failure = e;
    }
  }

  public String name() {
    return name;
  }

  public List<Heading> headings() {
    return layout.headings();
  }

  public List<Heading> headings(Predicate<Heading> test) {
    return headings().stream().filter(test).toList();
  }

  /**
   * Returns all columns and notes, from which a reader removes those that it uses. Call this before
   * reading any row.
   */
  public Unread unread() {
    return new Unread(headings(one -> one.isNamed() || !sample(one).isEmpty()), layout);
  }

  boolean hasHeader() {
    return headings().stream().anyMatch(Heading::isNamed);
  }

  /** Returns the filled cells of a column's first rows. Call this before reading any row. */
  public List<String> sample(Heading heading) {
    return ahead.stream().map(row -> row.cell(heading)).filter(cell -> !cell.isEmpty()).toList();
  }

  /** Returns the columns as a message lists them. */
  public String listed() {
    List<String> named = headings(Heading::isNamed).stream().map(Heading::title).toList();
    return hasHeader()
        ? "its columns are " + UserText.list(named)
        : "it has no header, and " + headings().size() + " columns that go by their numbers";
  }

  public Questions questions() {
    return questions;
  }

  /**
   * Returns the next row, or null at the end. It refuses the file if there are any {@link
   * #questions}.
   */
  public @Nullable Row next() {
    questions.raise();
    Row early = ahead.poll();
    if (early == null && failure != null) {
      throw failure;
    }
    return early != null ? early : parse();
  }

  private @Nullable Row parse() {
    try {
      while (true) {
        Row row = records == null ? aligned() : delimited(records);
        if (row == null
            || !row.fault().isEmpty()
            || row.cells().stream().anyMatch(cell -> !cell.isEmpty())) {
          return row;
        }
      }
    } catch (IOException e) {
      throw TextInput.unreadable(name, e);
    } catch (UncheckedIOException e) {
      throw TextInput.unreadable(name, Objects.requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      if (e.getCause() instanceof BadInputException limit) {
        throw limit;
      }
      String why = "a quote is misplaced or not closed, or a row is over the limit of 64 KB";
      throw named(new BadInputException("after row " + lastLine + ": " + why, e));
    }
  }

  private @Nullable Row aligned() throws IOException {
    String line = text.readLine();
    if (line == null) {
      return null;
    }
    lastLine++;
    if (isHeader(line) || CsvLayout.isFence(line)) {
      return new Row(lastLine, List.of(), "");
    }
    Optional<List<String>> found = layout.cells(line);
    if (found.isEmpty()) {
      String fault =
          "its values do not line up with the "
              + titles.size()
              + " columns: write NA for a missing one, and quote any that holds a space";
      return new Row(lastLine, List.of(), fault);
    }
    if (found.get().isEmpty()) {
      noteComment(line);
    }
    return new Row(lastLine, found.get(), "");
  }

  /**
   * Returns whether a line repeats the header. NumPy writes headers as comments, so a comment
   * counts too, if it has as many cells and starts with a known name.
   */
  private boolean isHeader(String line) {
    String text = line.strip();
    if (text.isEmpty() || text.length() > 1000 || Character.isDigit(text.charAt(0))) {
      return false;
    }
    boolean comment = text.startsWith("#");
    String bare = comment ? text.substring(1).replace(layout.separator(), ' ') : text;
    List<String> names = Aligned.texts(Aligned.names(bare, known));
    return (!comment
            || (names.size() == titles.size() && known.test(names.get(0)) && commentsAbove))
        && repeatsTheHeader(names);
  }

  private void noteComment(String text) {
    if (text.codePoints().anyMatch(Character::isLetterOrDigit) && commentCount++ <= MOST_COMMENTS) {
      comments.add(text.strip());
    }
  }

  /** Lists the comments among the rows so far, in words that can follow the file's name. */
  public Optional<String> onComments() {
    String start =
        Prose.count(commentCount, "comment")
            + " among the rows "
            + (commentCount == 1 ? "is" : "are");
    return commentCount == 0
        ? Optional.empty()
        : Optional.of(start + " not read: " + UserText.list(comments));
  }

  /** Returns a refusal of one of its rows, which starts with the file's name. */
  public BadInputException named(BadInputException refusal) {
    return Refusal.of(refusal).isAt(name) ? refusal : Refusals.inside(name, ", ", refusal);
  }

  private boolean repeatsTheHeader(List<String> cells) {
    try {
      return laterHeaders.repeats(cells, lastLine);
    } catch (BadInputException e) {
      throw named(e);
    }
  }

  private @Nullable Row delimited(Iterator<CsvRecord> source) {
    if (!source.hasNext()) {
      return null;
    }
    CsvRecord row = source.next();
    lastLine = layout.skipped() + row.getStartingLineNumber();
    List<String> cells = layout.cells(row);
    if ((row.isComment() && cells.isEmpty())
        ? isHeader("#" + row.getField(0))
        : repeatsTheHeader(cells) || CsvLayout.isFence(String.join("", cells))) {
      return new Row(lastLine, List.of(), "");
    }
    if (cells.isEmpty()) {
      noteComment((row.isComment() ? "#" : "") + String.join(", ", row.getFields()));
    }
    for (int i = namedWidth; i < cells.size(); i++) {
      if (!cells.get(i).isEmpty()) {
        String why = " is beyond the last column; quote any number that holds the separator";
        return new Row(lastLine, cells, "the value " + UserText.quote(cells.get(i)) + why);
      }
    }
    return new Row(lastLine, cells, "");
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
