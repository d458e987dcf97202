package keyrate.cli;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import keyrate.explain.MeaningColumns;
import keyrate.explain.Words;
import keyrate.io.Batch;
import keyrate.io.CsvOutput;
import keyrate.io.Json;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import keyrate.text.Strings;
import org.jspecify.annotations.Nullable;

/** {@code batch}: one rate for each row of a CSV file. */
final class BatchCommand implements Command {
  private static final List<String> TEXT_COLUMNS =
      List.of("n", "gamma", "delta_alpha", "rate", "key_length", "certified");

  @Override
  public Usage usage() {
    return new Usage(
            "batch",
            "Compute one rate for each row of a CSV file. Options fill in for missing columns.",
            "batch runs.csv > rates.csv",
            "batch runs.csv --method tight --format json")
        .argument(
            "FILE",
            "A CSV file whose columns are named like the options, or - for standard input.",
            true)
        .columns("n=block size,qber=3")
        .parameters(Parameter.ofRate())
        .format(Format.CSV);
  }

  @Override
  public int run(Invocation invocation) {
    Format format = invocation.format(Format.CSV);
    Terminal terminal = invocation.terminal();
    try (Batch batch =
        new Batch(
            invocation.input(invocation.argument().orElseThrow()),
            invocation.parameters(),
            invocation.typedParameters(),
            invocation.option("--columns").orElse(""))) {
      batch.columnNotice().ifPresent(terminal::notice);
      List<String> carried = batch.carriedColumns();
      List<String> shown = Stream.concat(TEXT_COLUMNS.stream(), carried.stream()).toList();
      terminal.print(
          switch (format) {
            case CSV ->
                CsvOutput.line(Stream.concat(Batch.columns().stream(), carried.stream()).toList());
            case JSON -> "[";
            case TEXT ->
                TextOutput.columns(
                    Stream.concat(shown.stream(), Stream.of("error or advice")).toList());
          });
      AtomicLong written = new AtomicLong();
      Consumer<List<String>> sink =
          rows -> {
            for (String row : rows) {
              boolean first = written.getAndIncrement() == 0;
              terminal
                  .out()
                  .print(format != Format.JSON ? row : (first ? "\n" : ",\n") + row.strip());
            }
            terminal.print("");
          };
      terminal.withProgress(
          () -> written + " rows",
          () -> {
            batch.run(Work.onAllCores(), fields -> row(format, shown, fields), sink);
            return batch;
          });
      terminal.print(format == Format.JSON ? "\n]\n" : "");
      batch.rowNotices().forEach(terminal::notice);
      if (batch.failures() > 0) {
        terminal.notice(
            batch.failures() + " of " + batch.rows() + " rows failed: see the error column");
      }
      return batch.failures() > 0 ? FAILED : DONE;
    }
  }

  private static String row(
      Format format, List<String> shown, Map<String, @Nullable Object> fields) {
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
            ? " The fixed ec_bits correct an error rate of at most " + Words.percent(most, 3) + "."
            : "";
    return (cell("", fields.get(Batch.ERROR)) + cell("", fields.get(MeaningColumns.ADVICE)) + cost)
        .strip();
  }

  private static String cell(String column, @Nullable Object value) {
    if (value instanceof Double number) {
      return column.equals("rate") ? TextOutput.rate(number) : TextOutput.rounded(number, 7);
    }
    return value == null ? "" : Strings.oneLine(value.toString());
  }
}
