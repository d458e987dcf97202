package keyrate.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Search;
import keyrate.search.Work;
import org.jspecify.annotations.Nullable;

/** Solves the rows of a CSV file in order, a chunk at a time, so memory does not grow with it. */
public final class Batch implements AutoCloseable {
  public static final String ERROR = "error";

  private static final int CHUNK_ROWS = 2048;
  private static final int CHUNK_CHARACTERS = 1 << 19;

  private final CsvInput input;
  private final Parameters defaults;
  private final AtomicLong failures = new AtomicLong();
  private long rows;

  /** Opens a file. The defaults stand in for missing columns and empty cells. */
  public Batch(Path file, Parameters defaults) {
    this.defaults = defaults;
    this.input =
        CsvInput.open(
            file,
            Stream.concat(Parameter.ofRate().stream().map(Parameter::key), Stream.of(Names.ALPHA))
                .collect(Collectors.toSet()));
    if (!input.has(Parameter.N.key()) && !defaults.has(Parameter.N)) {
      input.close();
      throw new BadInputException(file + " has no column n: add one, or give --n");
    }
  }

  public static List<String> columns() {
    return Stream.concat(ResultFields.names().stream(), Stream.of(ERROR)).toList();
  }

  public List<String> unknownColumns() {
    return input.unknownColumns();
  }

  /** Solves and formats the rows in parallel, and hands them to the sink in order. */
  public void run(
      Work work,
      Function<Map<String, @Nullable Object>, String> format,
      Consumer<List<String>> sink) {
    int sharedSize =
        25 * defaults.find(Parameter.POINTS).map(points -> points.values().size()).orElse(0);
    // Chunks start small, so that slow rows appear early.
    for (int most = 16; ; most = Math.min(CHUNK_ROWS, 2 * most)) {
      List<CsvInput.Row> chunk = new ArrayList<>();
      try {
        for (int size = 0; chunk.size() < most && size < CHUNK_CHARACTERS; ) {
          CsvInput.Row row = input.next();
          if (row == null) {
            return;
          }
          chunk.add(row);
          size += sharedSize + row.stray().length();
          for (String cell : row.cells().values()) {
            size += cell.length();
          }
        }
      } finally {
        // Rows read before the end, or before a broken limit, still get their results.
        rows += chunk.size();
        sink.accept(work.map(chunk, row -> format.apply(solve(row))));
      }
    }
  }

  private Map<String, @Nullable Object> solve(CsvInput.Row row) {
    try {
      RateResult result =
          row.read(
              (cells, mark) ->
                  Search.best(ParameterText.apply(defaults, cells, mark), Work.onThisThread())
                      .result());
      Map<String, @Nullable Object> fields = ResultFields.of(result);
      fields.put(ERROR, null);
      return fields;
    } catch (BadInputException e) {
      failures.incrementAndGet();
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      columns().forEach(column -> fields.put(column, row.cells().get(column)));
      fields.put(ERROR, e.getMessage());
      return fields;
    }
  }

  public long rows() {
    return rows;
  }

  public long failures() {
    return failures.get();
  }

  @Override
  public void close() {
    input.close();
  }
}
