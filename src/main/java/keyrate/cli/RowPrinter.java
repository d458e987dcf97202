package keyrate.cli;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import keyrate.cli.output.Format;
import keyrate.cli.output.Terminal;
import keyrate.cli.output.TextOutput;
import keyrate.io.Json;
import keyrate.io.table.CsvOutput;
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

  /** Does the same for some rows that are solved already. */
  static int print(
      Terminal terminal,
      Format format,
      List<String> textColumns,
      List<String> carried,
      List<Map<String, @Nullable Object>> rows) {
    RowPrinter printer = new RowPrinter(terminal, format, textColumns, carried);
    printer.print(
        rows.get(0).keySet(), sink -> sink.accept(rows.stream().map(printer::row).toList()));
    return status(
        terminal,
        rows.stream().filter(row -> row.get(TableRunner.ERROR) != null).count(),
        rows.size());
  }

  private static int status(Terminal terminal, long failures, long rows) {
    if (failures > 0) {
      terminal.notice(failures + " of " + rows + " rows failed: see the error column");
    }
    return failures > 0 ? Command.FAILED : Command.DONE;
  }

  private void print(Collection<String> columns, Consumer<Consumer<List<String>>> source) {
    terminal.print(
        format.opening(
            columns, Stream.concat(shown.stream(), Stream.of("error or advice")).toList()));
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
    return switch (format) {
      case CSV -> CsvOutput.line(fields.values());
      case JSON -> Json.write(fields);
      case TEXT ->
          TextOutput.columns(
              Stream.concat(
                      shown.stream().map(column -> cell(column, fields.get(column))),
                      Stream.of(remarks(fields)))
                  .toList());
    };
  }

  private static String remarks(Map<String, @Nullable Object> fields) {
    String cost =
        fields.get(MeaningColumns.CORRECTABLE) instanceof Double most
            ? " The fixed ec_bits correct an error rate of at most " + Prose.percent(most, 3) + "."
            : "";
    return (cell("", fields.get(TableRunner.ERROR))
            + cell("", fields.get(MeaningColumns.ADVICE))
            + cost)
        .strip();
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
