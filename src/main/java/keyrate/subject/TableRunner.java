package keyrate.subject;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import keyrate.io.table.CarriedColumns;
import keyrate.io.table.Chunks;
import keyrate.io.table.KeyedTable;
import keyrate.io.table.Questions;
import keyrate.io.table.Row;
import keyrate.io.table.layout.Heading;
import keyrate.io.table.layout.Missing;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.refusal.Remedy;
import keyrate.refusal.Remedy.Action;
import keyrate.search.Work;
import keyrate.text.DecimalMark;
import keyrate.text.Schema;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** Solves the rows of a table in order, a chunk at a time, so memory does not grow with it. */
public final class TableRunner<V> implements AutoCloseable {
  public static final String ERROR = "error";

  private final Subject<V> subject;
  private final Schema<V> schema;
  private final V base;
  private final Map<String, Object> standIns = new HashMap<>();
  private final KeyedTable table;
  private final List<String> ours;
  private final CarriedColumns carried;
  private final TableNotices<V> notices;
  private final AtomicLong failures = new AtomicLong();
  private final AtomicLong rows = new AtomicLong();

  /**
   * Opens a file. The base stands in for missing columns and cells.
   *
   * @param options the parameters that were given for this table
   * @param standIns the options that are not in the base, since they need to fit only each row
   * @param columns which column is which, as in {@code n=block size}, or empty
   */
  public TableRunner(
      Subject<V> subject,
      Path file,
      V base,
      Set<Parameter<?>> options,
      Map<Parameter<?>, Object> standIns,
      String columns) {
    this.subject = subject;
    this.schema = subject.schema();
    this.base = base;
    standIns.forEach(
        (one, value) ->
            this.standIns.put(
                one.key(), value instanceof Number ? new BigDecimal(value.toString()) : value));
    this.table = KeyedTable.open(file, schema, columns, options);
    Questions questions = table.input().questions();
    if (table.isEmpty()) {
      questions.ask(
          "no column is a parameter of a " + subject + ": " + table.input().listed(),
          subject.namingAColumn());
    } else if (!table.has(schema.length()) && schema.find(base, schema.length()).isEmpty()) {
      questions.ask(
          "it has no column " + schema.length() + ": " + table.input().listed(),
          Remedy.naming(Action.NAME_OR_GIVE_VALUE, schema.length().key()));
    }
    try {
      questions.raise();
    } catch (BadInputException e) {
      table.close();
      throw e;
    }
    this.ours = subject.columns();
    this.carried = new CarriedColumns(table, ours, subject.details());
    this.notices = new TableNotices<>(schema, table, base, options);
  }

  /** Returns the columns of the output: ours, and then the file's own. */
  public List<String> columns() {
    return Stream.concat(ours.stream(), carriedColumns().stream()).toList();
  }

  public boolean hasColumn(Parameter<?> parameter) {
    return table.has(parameter);
  }

  public List<String> carriedColumns() {
    return carried.names();
  }

  /** Returns the titles of the columns that are not read as parameters. */
  public List<String> unknownColumns() {
    return table.others().stream().filter(Heading::isNamed).map(Heading::title).toList();
  }

  /** Says which columns are not read, and which defaults a slip in their names could hide. */
  public Optional<String> columnNotice() {
    return carried.notice(table, notices.defaults());
  }

  /** Says what was rounded, left out or filled in, in the rows so far. */
  public List<String> rowNotices() {
    return notices.all(rows() > failures());
  }

  /** Solves and formats the rows in parallel, and hands them to the sink in order. */
  public void run(
      Work work,
      Function<Map<String, @Nullable Object>, String> format,
      Consumer<List<String>> sink) {
    Function<V, Map<String, @Nullable Object>> solver = subject.solver(carried.details());
    int sharedSize =
        schema.given(base).values().stream().mapToInt(value -> Values.print(value).length()).sum();
    Chunks.forEach(
        table.input(),
        sharedSize + carried.size(),
        chunk -> {
          List<Row> data = chunk.stream().filter(row -> !table.reader().isSummary(row)).toList();
          notices.count("left out %s that only summed the others up", chunk.size() - data.size());
          rows.addAndGet(data.size());
          sink.accept(work.map(data, row -> format.apply(solve(row, solver))));
        });
  }

  private Map<String, @Nullable Object> solve(
      Row row, Function<V, Map<String, @Nullable Object>> solver) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(64);
    try {
      V problem = table.reader().read(row, (cells, mark) -> problem(row, cells, mark));
      Map<String, @Nullable Object> results = solver.apply(problem);
      subject.remark(base, problem, results).ifPresent(remark -> notices.count(remark, 1));
      ours.forEach(column -> fields.put(column, results.get(column)));
      carried.copy(row, results, fields);
    } catch (BadInputException e) {
      failures.incrementAndGet();
      ours.forEach(
          column ->
              fields.put(
                  column, table.cell(row, column).isEmpty() ? null : table.cell(row, column)));
      fields.put(ERROR, e.getMessage());
      carried.copy(row, Map.of(), fields);
    }
    return fields;
  }

  private V problem(Row row, Map<String, Object> cells, DecimalMark mark) {
    // NA may stand for a value that can be left out. Elsewhere it would hide a default.
    cells
        .entrySet()
        .removeIf(
            cell ->
                isOptional(schema.parameter(cell.getKey()))
                    && Missing.isAbsent(cell.getValue().toString()));
    cells.computeIfPresent(
        schema.length().key(), (key, length) -> notices.rounds().round(length, row.line()));
    Map<String, Object> typed = new HashMap<>(standIns);
    typed.putAll(cells);
    for (Map.Entry<Parameter<?>, String> unread : schema.unread(base, typed).entrySet()) {
      String key = unread.getKey().key();
      typed.remove(key);
      boolean given = !Missing.isAbsent(cells.getOrDefault(key, "").toString());
      notices.count("ignored " + key + " in %s: " + unread.getValue(), given ? 1 : 0);
    }
    V problem = schema.read(base, typed, mark);
    if (schema.find(problem, schema.length()).isEmpty()) {
      throw new BadInputException(
          schema.length() + " is missing: it must be " + schema.length().allowed());
    }
    schema.caveats(problem, typed.keySet()).forEach(caveat -> notices.count("in %s: " + caveat, 1));
    notices.solved(cells, problem);
    return problem;
  }

  private boolean isOptional(Parameter<?> one) {
    return one.byDefault().isEmpty() && !one.type().isEnum() && one != schema.length();
  }

  public long rows() {
    return rows.get();
  }

  public long failures() {
    return failures.get();
  }

  @Override
  public void close() {
    table.close();
  }
}
