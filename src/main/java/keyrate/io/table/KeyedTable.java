package keyrate.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import keyrate.io.table.layout.Heading;
import keyrate.rate.Parameter;
import keyrate.text.Names;
import keyrate.text.Schema;
import keyrate.text.Values;

/**
 * A table with at most one column for each parameter of a schema. It is refused if a column that is
 * not read looks meant for a parameter that has none, since a default would then stand in for it.
 */
public final class KeyedTable implements AutoCloseable {

  private final CsvInput input;
  private final Schema<?> schema;
  private final ParameterColumns columns;
  private final RowReader reader;

  private KeyedTable(CsvInput input, Schema<?> schema, ParameterColumns columns) {
    this.input = input;
    this.schema = schema;
    this.columns = columns;
    this.reader =
        new RowReader(
            List.copyOf(columns.byKey.values()),
            input,
            (column, number) ->
                column.field().needsConverting()
                    || Values.allows(schema.parameter(column.key()), number));
  }

  /**
   * Opens a table of the parameters that a result depends on.
   *
   * @param columns which column is which, as in {@code n=block size}, or empty
   * @param options the parameters that were given for the whole table
   */
  public static KeyedTable open(
      Path file, Schema<?> schema, String columns, Set<Parameter<?>> options) {
    List<String> keys = schema.keysOfTables();
    ColumnChoice choice = ColumnChoice.parse(columns, schema.names(), keys);
    Names names =
        new Names(Stream.concat(schema.names().fields().stream(), Stream.of(Names.RATE)).toList());
    Predicate<String> read =
        title -> names.meaning(title).filter(one -> keys.contains(one.key())).isPresent();
    Predicate<String> ambiguous =
        title -> title.matches(".{1,30}[)\\]]") && schema.ambiguityIn(title).isPresent();
    CsvInput input = CsvInput.open(file, names, read.or(choice::names).or(ambiguous));
    try {
      return new KeyedTable(input, schema, new ParameterColumns(input, schema, choice, options));
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /** Returns the unused columns and notes that {@link #remarks} does not already mention. */
  Unread unread() {
    return columns.unread;
  }

  /** Returns what the user should know of the columns, each as part of a sentence. */
  List<String> remarks() {
    return columns.remarks;
  }

  public CsvInput input() {
    return input;
  }

  public RowReader reader() {
    return reader;
  }

  public boolean isEmpty() {
    return columns.byKey.isEmpty();
  }

  /** Returns whether a parameter has a column, under any of its keys. */
  public boolean has(Parameter<?> parameter) {
    return columns.byKey.keySet().stream().anyMatch(key -> schema.sets(key, parameter));
  }

  /** Returns a row's cell for a key as it was written, or empty. */
  public String cell(Row row, String key) {
    Column column = columns.byKey.get(key);
    return column == null ? "" : row.cell(column.heading());
  }

  /** Returns the columns that are not read. */
  public List<Heading> others() {
    return columns.others;
  }

  @Override
  public void close() {
    input.close();
  }
}
