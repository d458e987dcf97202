package keyrate.cli;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import keyrate.io.Batch;
import keyrate.io.CsvOutput;
import keyrate.io.Json;
import keyrate.io.Texts;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import org.jspecify.annotations.Nullable;

/** {@code batch}: one rate for each row of a CSV file. */
final class BatchCommand implements Command {
  private static final List<String> TEXT_COLUMNS =
      List.of("n", "gamma", "delta_alpha", "rate", "key_length", "certified", Batch.ERROR);

  @Override
  public Usage usage() {
    return new Usage(
            "batch",
            "Compute one rate for each row of a CSV file. Options fill in for missing columns.",
            "batch runs.csv > rates.csv",
            "batch runs.csv --method tight --format json")
        .argument("FILE", "A CSV file whose columns are named like the options.", true)
        .parameters(Parameter.ofRate())
        .format(Format.CSV);
  }

  @Override
  public int run(Call call) {
    Format format = call.format(Format.CSV);
    Terminal terminal = call.terminal();
    try (Batch batch = new Batch(Call.path(call.argument().orElseThrow()), call.parameters())) {
      if (!batch.unknownColumns().isEmpty()) {
        terminal.notice(
            "ignored unknown columns: "
                + batch.unknownColumns().stream()
                    .distinct()
                    .map(Texts::quote)
                    .collect(Collectors.joining(", ")));
      }
      terminal.print(
          switch (format) {
            case CSV -> CsvOutput.line(Batch.columns());
            case JSON -> "[";
            case TEXT -> Plain.columns(TEXT_COLUMNS);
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
            batch.run(Work.onAllCores(), fields -> row(format, fields), sink);
            return batch;
          });
      terminal.print(format == Format.JSON ? "\n]\n" : "");
      if (batch.failures() > 0) {
        terminal.notice(
            batch.failures() + " of " + batch.rows() + " rows failed: see the error column");
      }
      return batch.failures() > 0 ? FAILED : DONE;
    }
  }

  private static String row(Format format, Map<String, @Nullable Object> fields) {
    return switch (format) {
      case CSV -> CsvOutput.line(fields.values());
      case JSON -> Json.write(fields);
      case TEXT ->
          Plain.columns(
              TEXT_COLUMNS.stream().map(column -> cell(column, fields.get(column))).toList());
    };
  }

  private static String cell(String column, @Nullable Object value) {
    if (value instanceof Double number) {
      return column.equals("rate") ? Plain.rate(number) : Plain.rounded(number, 7);
    }
    return value == null ? "" : Texts.oneLine(value.toString());
  }
}
