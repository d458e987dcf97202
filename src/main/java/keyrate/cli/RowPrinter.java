package keyrate.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import keyrate.cli.output.Format;
import keyrate.cli.output.Terminal;
import keyrate.cli.output.TextOutput;
import keyrate.search.Work;
import keyrate.subject.MeaningColumns;
import keyrate.subject.TableRunner;
import keyrate.text.Prose;
import keyrate.text.UserText;
import org.jspecify.annotations.Nullable;

/** Prints a stream of results, one for each row of a table. */
final class RowPrinter {

  private final Terminal terminal;
  private final Format format;
  private final List<String> shown;

  private RowPrinter(
      Terminal terminal, Format format, List<String> textColumns, List<String> carried) {
    this.terminal = terminal;
    this.format = format;
    this.shown = Stream.concat(textColumns.stream(), carried.stream()).toList();
  }

  /**
   * Solves and prints a table, with only some columns if the format is text. Returns the exit
   * status.
   */
  static int print(
      Terminal terminal, Format format, List<String> textColumns, TableRunner<?> table) {
    table.columnNotice().ifPresent(terminal::notice);
    RowPrinter printer = new RowPrinter(terminal, format, textColumns, table.carriedColumns());
    printer.print(table.columns(), sink -> table.run(Work.onAllCores(), printer::row, sink));
    table.rowNotices().forEach(terminal::notice);
    return status(terminal, table.failures(), table.rows());
  }

  /** Prints rows that are already solved, and returns the exit status. */
  static int print(
      Terminal terminal,
      Format format,
      List<String> textColumns,
      List<String> carried,
      List<Map<String, @Nullable Object>> rows) {
    RowPrinter printer = new RowPrinter(terminal, format, textColumns, carried);
    printer.print(
        rows.get(0).keySet(), sink -> sink.accept(rows.stream().map(printer::row).toList()));
    long failures = rows.stream().filter(row -> row.get(TableRunner.ERROR) != null).count();
    return status(terminal, failures, rows.size());
  }

  private static int status(Terminal terminal, long failures, long rows) {
    if (failures > 0) {
      terminal.notice(failures + " of " + rows + " rows failed: see the error column");
    }
    return failures > 0 ? Command.FAILED : Command.DONE;
  }

  private void print(Collection<String> columns, Consumer<Consumer<List<String>>> source) {
    List<String> titles = Stream.concat(shown.stream(), Stream.of("error or advice")).toList();
    terminal.print(format.opening(columns, titles));
    AtomicLong written = new AtomicLong();
    Consumer<List<String>> sink =
        rows -> {
          for (String row : rows) {
            boolean first = written.getAndIncrement() == 0;
            terminal.out().print(format.inStream(row, first));
          }
          terminal.print("");
        };
    try {
      terminal.withProgress(
          () -> written + " rows",
          () -> {
            source.accept(sink);
            return written;
          });
    } finally {
      terminal.out().print(format.closing());
    }
    terminal.print("");
  }

  private String row(Map<String, @Nullable Object> fields) {
    return format.row(fields, () -> cells(fields));
  }

  private List<String> cells(Map<String, @Nullable Object> fields) {
    List<String> cells = new ArrayList<>();
    shown.forEach(column -> cells.add(cell(column, fields.get(column))));
    String remarks =
        cell("", fields.get(TableRunner.ERROR)) + cell("", fields.get(MeaningColumns.ADVICE));
    if (fields.get(MeaningColumns.CORRECTABLE) instanceof Double most) {
      remarks +=
          " The fixed ec_bits correct an error rate of at most " + Prose.percent(most, 3) + ".";
    }
    cells.add(remarks.strip());
    return cells;
  }

  private static String cell(String column, @Nullable Object value) {
    if (value instanceof Double number) {
      return column.equals("rate") || column.equals("bits_per_second")
          ? TextOutput.rate(number)
          : TextOutput.rounded(number, 7);
    }
    return value == null ? "" : UserText.oneLine(value.toString());
  }
}
