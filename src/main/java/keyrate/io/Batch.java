package keyrate.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import keyrate.csv.CarriedColumns;
import keyrate.csv.Chunks;
import keyrate.csv.CsvInput;
import keyrate.csv.Heading;
import keyrate.csv.KeyedTable;
import keyrate.csv.Missing;
import keyrate.csv.Row;
import keyrate.explain.Advice;
import keyrate.explain.Adviser;
import keyrate.explain.MeaningColumns;
import keyrate.explain.QubitSchema;
import keyrate.explain.Unused;
import keyrate.rate.BadInputException;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.rate.RateResult;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.text.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Solves the rows of a CSV file in order, a chunk at a time, so memory does not grow with it. */
public final class Batch implements AutoCloseable {
  public static final String ERROR = "error";

  private static final List<String> KEYS =
      Stream.concat(Parameter.ofRate().stream().map(Parameter::key), Stream.of(QubitSchema.ALPHA))
          .toList();

  /** These may be left out, so R's NA in them is no error. Elsewhere it would hide a default. */
  private static final List<String> OPTIONAL =
      List.of("gamma", "delta_alpha", QubitSchema.ALPHA, "points", "ec_bits");

  private final KeyedTable table;
  private final CarriedColumns carried;
  private final BatchNotices notices;
  private final Parameters defaults;
  private final Set<Parameter<?>> options;
  private final Adviser adviser = new Adviser();
  private final AtomicLong failures = new AtomicLong();
  private long rows;

  /** Opens a file. The defaults, {@code ec_bits} too, stand in for missing columns and cells. */
  public Batch(Path file, Parameters defaults) {
    this(
        file, defaults, defaults.has(Parameter.EC_BITS) ? Set.of(Parameter.EC_BITS) : Set.of(), "");
  }

  /**
   * Opens a file.
   *
   * @param options the defaults that were given for this batch. Unless {@code ec_bits} is among
   *     them, it is dropped from each row that moves n, γ, T or ξ
   * @param columns which column is which, as in {@code n=block size}, or empty
   * @throws BadInputException if the file cannot be used
   */
  public Batch(Path file, Parameters defaults, Set<Parameter<?>> options, String columns) {
    this.defaults = defaults;
    this.options = Set.copyOf(options);
    this.table = KeyedTable.open(file, QubitSchema.INSTANCE, columns);
    CsvInput input = table.input();
    if (KEYS.stream().noneMatch(table::has)
        || (!table.has(Parameter.N.key()) && !defaults.has(Parameter.N))) {
      table.close();
      throw new BadInputException(
          input.name()
              + " has no column n: "
              + input.listed()
              + ". Name one with --columns \"n=NAME\""
              + (KEYS.stream().anyMatch(table::has) ? ", or give --n" : ""));
    }
    this.carried =
        new CarriedColumns(
            table, columns(), Stream.of(Budget.Step.values()).map(Object::toString).toList());
    this.notices = new BatchNotices(table, defaults, this.options);
  }

  /** Returns the columns that every batch has. */
  public static List<String> columns() {
    return Stream.of(ResultFields.names(), List.of(ERROR), MeaningColumns.COLUMNS)
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the file's own columns that follow {@link #columns()} in the output. */
  public List<String> carriedColumns() {
    return carried.names();
  }

  /** Returns the titles of the columns that are not read as parameters. */
  public List<String> unknownColumns() {
    return table.others().stream().filter(Heading::isNamed).map(Heading::title).toList();
  }

  /** Says which columns are not read, and which defaults a slip in their names could hide. */
  public Optional<String> columnNotice() {
    List<String> used =
        Parameter.ofRate().stream()
            .filter(
                one ->
                    !table.has(one.key())
                        && !options.contains(one)
                        && !Unused.byRate(defaults).containsKey(one))
            .filter(
                one ->
                    !(one == Parameter.BOUND && table.has(Parameter.PROTOCOL.key()))
                        && !(one == Parameter.DELTA_ALPHA && table.has(QubitSchema.ALPHA)))
            .flatMap(
                one ->
                    defaults
                        .find(one)
                        .map(
                            value ->
                                value instanceof Points
                                    ? "as in the scenario"
                                    : ParameterText.print(value))
                        .or(
                            () ->
                                Optional.of("the best").filter(best -> one.type() == Double.class))
                        .map(value -> one + " " + value)
                        .stream())
            .toList();
    return carried.notice(table, used);
  }

  /** Says what was rounded, dropped or filled in, in the rows so far. */
  public List<String> rowNotices() {
    return notices.all(rows > failures());
  }

  /** Solves and formats the rows in parallel, and hands them to the sink in order. */
  public void run(
      Work work,
      Function<Map<String, @Nullable Object>, String> format,
      Consumer<List<String>> sink) {
    int sharedSize =
        25 * defaults.find(Parameter.POINTS).map(points -> points.values().size()).orElse(0)
            + carried.size();
    Chunks.forEach(
        table.input(),
        sharedSize,
        chunk -> {
          rows += chunk.size();
          sink.accept(work.map(chunk, row -> format.apply(solve(row))));
        });
  }

  private Map<String, @Nullable Object> solve(Row row) {
    try {
      Parameters problem = table.reader().read(row, (cells, mark) -> problem(row, cells, mark));
      Work work = Work.onThisThread();
      RateResult result = Search.best(problem, work).result();
      Map<String, @Nullable Object> fields = ResultFields.of(result);
      fields.put(ERROR, null);
      MeaningColumns.add(
          fields, result.parameters(), adviser.advise(problem, result, work).map(Advice::text));
      carried.copy(
          row,
          step -> result.budget().size(Budget.Step.valueOf(step.toUpperCase(Locale.ROOT))),
          fields);
      return fields;
    } catch (BadInputException e) {
      failures.incrementAndGet();
      return carried.failed(table, row, columns(), e);
    }
  }

  private Parameters problem(Row row, Map<String, Object> cells, DecimalMark mark) {
    OPTIONAL.forEach(
        key ->
            cells.computeIfPresent(
                key, (unused, cell) -> Missing.isAbsent(cell.toString()) ? null : cell));
    cells.computeIfPresent(Parameter.N.key(), (key, n) -> notices.rounds().round(n, row.line()));
    Map<String, Object> values = cells;
    if (options.contains(Parameter.EC_BITS)) {
      values = new HashMap<>(cells);
      values.putIfAbsent(
          Parameter.EC_BITS.key(), BigDecimal.valueOf(defaults.get(Parameter.EC_BITS)));
    }
    Parameters problem = QubitSchema.INSTANCE.read(defaults, values, mark);
    problem.get(Parameter.N);
    notices.solved(cells, problem);
    return problem;
  }

  public long rows() {
    return rows;
  }

  public long failures() {
    return failures.get();
  }

  @Override
  public void close() {
    table.close();
  }
}
