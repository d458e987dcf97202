package keyrate.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import keyrate.compat.Convert;
import keyrate.qubit.subject.QubitSubject;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.Work;
import keyrate.subject.TableRunner;
import org.jspecify.annotations.Nullable;

/**
 * Solves the rows of a CSV file in order, a chunk at a time, so memory does not grow with it.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class Batch implements AutoCloseable {
  public static final String ERROR = TableRunner.ERROR;

  private final TableRunner<Parameters> table;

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
    this.table =
        Convert.withOptions(() -> QubitSubject.INSTANCE.table(file, defaults, options, columns));
  }

  /** Returns the columns that every batch has. */
  public static List<String> columns() {
    return QubitSubject.INSTANCE.columns();
  }

  /** Returns the file's own columns that follow {@link #columns()} in the output. */
  public List<String> carriedColumns() {
    return table.carriedColumns();
  }

  /** Returns the titles of the columns that are not read as parameters. */
  public List<String> unknownColumns() {
    return table.unknownColumns();
  }

  /** Says which columns are not read, and which defaults a slip in their names could hide. */
  public Optional<String> columnNotice() {
    return table.columnNotice();
  }

  /** Says what was rounded, dropped or filled in, in the rows so far. */
  public List<String> rowNotices() {
    return table.rowNotices();
  }

  /** Solves and formats the rows in parallel, and hands them to the sink in order. */
  public void run(
      Work work,
      Function<Map<String, @Nullable Object>, String> format,
      Consumer<List<String>> sink) {
    table.run(work, format, sink);
  }

  public long rows() {
    return table.rows();
  }

  public long failures() {
    return table.failures();
  }

  @Override
  public void close() {
    table.close();
  }
}
