package keyrate.csv;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.explain.Words;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.text.Names;
import keyrate.text.Strings;

/**
 * A table with at most one column for each key. It is refused if a column that is not read looks
 * meant for a key that has none, since a default would then stand in for it.
 */
public final class KeyedTable implements AutoCloseable {
  private static final Pattern NOTE =
      Pattern.compile("([\\p{L}_]++) *+(\\([^)]*+\\))?+ *+[=:,;\\h]\\s*+[\\d.]");

  private final CsvInput input;
  private final Collection<String> keys;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final List<Heading> others;
  private final RowReader reader;

  private KeyedTable(CsvInput input, Collection<String> keys, ColumnChoice choice) {
    this.input = input;
    this.keys = keys;
    List<Column> chosen =
        keys.stream().flatMap(key -> choice.columns(key, input).stream()).toList();
    Set<Heading> taken = chosen.stream().map(Column::heading).collect(Collectors.toSet());
    Stream<Column> named =
        keys.stream()
            .filter(key -> !isSettled(key, choice::settles))
            .flatMap(key -> Column.named(key, input).stream())
            .filter(column -> !taken.contains(column.heading()));
    Stream.concat(chosen.stream(), named)
        .forEach(
            column -> {
              if (columns.put(column.key(), column) != null) {
                throw new BadInputException(
                    input.name()
                        + " has two columns for "
                        + column.key()
                        + ": say which with --columns");
              }
            });
    Set<Heading> read = columns.values().stream().map(Column::heading).collect(Collectors.toSet());
    this.others = input.headings().stream().filter(one -> !read.contains(one)).toList();
    keys.stream()
        .filter(key -> !isSettled(key, one -> has(one) || choice.settles(one)))
        .forEach(this::refuseLookalikes);
    this.reader = new RowReader(List.copyOf(columns.values()), input);
  }

  public static KeyedTable open(Path file, Collection<String> keys, ColumnChoice choice) {
    CsvInput input =
        CsvInput.open(
            file,
            title ->
                choice.names(title)
                    || Names.meaning(title)
                        .filter(meaning -> keys.contains(meaning.key()))
                        .isPresent());
    try {
      return new KeyedTable(input, keys, choice);
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /** α and Δα are two ways to give one parameter. */
  private static boolean isSettled(String key, Predicate<String> given) {
    List<String> orders = List.of(Names.ALPHA, Parameter.DELTA_ALPHA.key());
    return orders.contains(key) ? orders.stream().anyMatch(given) : given.test(key);
  }

  private void refuseLookalikes(String key) {
    for (Heading other : others) {
      // A second spelling of a column that is read, such as "qber (%)" beside "qber", is no slip.
      if (other.meaning().filter(meaning -> has(meaning.key())).isEmpty()
          && Lookalike.isMeantFor(key, other.title(), input.sample(other))) {
        throw new BadInputException(
            input.name()
                + ": column "
                + other.quoted()
                + " looks meant for "
                + key
                + ", but its name or unit is not known. Rename it, or give --columns "
                + Strings.quote(key + "=" + (other.index() + 1))
                + " to read it, or --columns \""
                + key
                + "=\" to leave it out");
      }
    }
  }

  /**
   * Names the keys with no column that a note above the header gives a value. Notes are never read.
   */
  public Optional<String> noteNotice() {
    List<String> noted =
        input.preamble().stream()
            .filter(line -> line.length() < 1000)
            .flatMap(line -> NOTE.matcher(line).results())
            .flatMap(note -> Names.meaning(note.group(1)).stream())
            .map(Names.Meaning::key)
            .filter(key -> keys.contains(key) && !isSettled(key, this::has))
            .distinct()
            .toList();
    return noted.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the note on "
                + Words.list(noted)
                + " above the header is not read: give a column or an option");
  }

  public CsvInput input() {
    return input;
  }

  public RowReader reader() {
    return reader;
  }

  public boolean has(String key) {
    return columns.containsKey(key);
  }

  /** Returns a row's cell for a key as it was written, or empty. */
  public String cell(Row row, String key) {
    Column column = columns.get(key);
    return column == null ? "" : row.cell(column.heading());
  }

  /** Returns the columns that are not read. */
  public List<Heading> others() {
    return others;
  }

  @Override
  public void close() {
    input.close();
  }
}
