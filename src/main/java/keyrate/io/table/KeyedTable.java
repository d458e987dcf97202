package keyrate.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.io.table.layout.Heading;
import keyrate.rate.Parameter;
import keyrate.text.Doubt;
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
  private final Names names;
  private final List<String> keys;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final List<Heading> others;
  private final List<String> remarks = new ArrayList<>();
  private final Unread unread;
  private final RowReader reader;

  private KeyedTable(
      CsvInput input,
      Schema<?> schema,
      List<String> keys,
      ColumnChoice choice,
      Set<Parameter<?>> options) {
    this.input = input;
    this.schema = schema;
    this.names = schema.names();
    this.keys = keys;
    List<Column> chosen =
        keys.stream().flatMap(key -> choice.columns(names.field(key), input).stream()).toList();
    Set<Heading> taken = chosen.stream().map(Column::heading).collect(Collectors.toSet());

    Stream<Column> named =
        keys.stream()
            .filter(key -> !gives(key, choice::settles))
            .flatMap(key -> Column.named(names.field(key), input).stream())
            .filter(column -> !taken.contains(column.heading()) && !isLeftOut(column, choice));
    Stream.concat(chosen.stream(), named)
        .collect(Collectors.groupingBy(Column::key, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (key, found) -> {
              Column.askIfSeveral(key, found, input);
              columns.put(key, found.get(0));
            });
    for (Schema.StandIn standIn : schema.standIns()) {
      String key = standIn.field().key();
      Names own = new Names(List.of(standIn.field()));
      List<Heading> found =
          input.headings().stream()
              .map(
                  one ->
                      new Heading(
                          one.index(),
                          one.title(),
                          one.unit(),
                          one.above(),
                          own.meaning(one.title())))
              .filter(one -> one.means(key) && !taken.contains(input.headings().get(one.index())))
              .toList();
      if (found.size() == 1
          && !has(key)
          && !choice.settles(key)
          && !options.contains(schema.parameter(key))) {
        int exponent = Column.of(standIn.field(), found.get(0), input).exponent();
        columns.put(
            key, new Column(standIn.field(), input.headings().get(found.get(0).index()), exponent));
        remarks.add("column " + found.get(0).quoted() + " " + standIn.why());
      }
    }
    Set<Heading> read = columns.values().stream().map(Column::heading).collect(Collectors.toSet());
    this.others = input.headings().stream().filter(one -> !read.contains(one)).toList();
    this.unread = input.unread().but(read);
    StrayColumns strays =
        new StrayColumns(
            input,
            schema,
            keys.stream().filter(key -> !gives(key, this::has)).toList(),
            key -> gives(key, choice::settles));
    // A second spelling of a column that is read, such as "qber (%)" beside "qber", is no slip.
    others.stream()
        .filter(
            other ->
                other
                    .meaning()
                    .filter(
                        meaning -> has(meaning.key()) || schema.lateKeys().contains(meaning.key()))
                    .isEmpty())
        .forEach(
            other ->
                strays
                    .examine(other)
                    .ifPresent(
                        remark -> {
                          remarks.add(remark);
                          unread.but(List.of(other));
                        }));
    for (Column column : chosen) {
      Doubt doubt =
          schema
              .doubtOn(column.heading().title())
              .filter(one -> one.key().equals(column.key()))
              .orElse(null);
      if (doubt != null && doubt.refuses() && !column.heading().means(column.key())) {
        String title = "column " + column.heading().quoted();
        remarks.add(title + " is read as " + column.key() + ", but " + doubt.why());
      }
    }
    this.reader =
        new RowReader(
            List.copyOf(columns.values()),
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
    Predicate<String> doubted =
        title -> title.matches(".{1,30}[)\\]]") && schema.doubtOn(title).isPresent();
    CsvInput input = CsvInput.open(file, names, read.or(choice::names).or(doubted));
    try {
      return new KeyedTable(input, schema, keys, choice, options);
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /**
   * Returns whether a column is our own result, or was left out under the key that it could be
   * taken for. Before it had a key of its own, that was the way to leave it out.
   */
  private boolean isLeftOut(Column column, ColumnChoice choice) {
    List<String> titles = input.headings().stream().map(Heading::title).toList();
    return schema.isResult(column.key(), titles)
        || (schema.lateKeys().contains(column.key())
            && schema
                .doubtOn(column.heading().title())
                .filter(
                    doubt -> doubt.refuses() && choice.pairs().contains(Map.entry(doubt.key(), "")))
                .filter(doubt -> titles.stream().filter(doubt::fits).count() == 1)
                .isPresent());
  }

  /** Returns whether a test holds for a key, or for another way to give its parameter. */
  private boolean gives(String key, Predicate<String> test) {
    return keys.stream()
        .filter(one -> schema.parameter(one) == schema.parameter(key))
        .anyMatch(test);
  }

  /** Returns what is not read, and has no remark of its own. */
  Unread unread() {
    return unread;
  }

  /** Returns what the user should know of the columns, each as part of a sentence. */
  List<String> remarks() {
    return remarks;
  }

  public CsvInput input() {
    return input;
  }

  public RowReader reader() {
    return reader;
  }

  public boolean isEmpty() {
    return columns.isEmpty();
  }

  public boolean has(String key) {
    return columns.containsKey(key);
  }

  /** Returns whether a parameter has a column, under any of its keys. */
  public boolean has(Parameter<?> parameter) {
    return columns.keySet().stream().anyMatch(key -> schema.sets(key, parameter));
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
