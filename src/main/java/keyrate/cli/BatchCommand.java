package keyrate.cli;

import java.util.List;
import java.util.stream.Stream;
import keyrate.io.Batch;
import keyrate.rate.Parameter;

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
      RowPrinter printer = new RowPrinter(terminal, format, TEXT_COLUMNS, batch.carriedColumns());
      printer.print(
          Stream.concat(Batch.columns().stream(), batch.carriedColumns().stream()).toList(),
          batch::run);
      return printer.finish(batch.rowNotices(), batch.failures(), batch.rows());
    }
  }
}
