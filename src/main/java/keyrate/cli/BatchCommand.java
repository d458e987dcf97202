package keyrate.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import keyrate.cli.output.Format;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.subject.QubitSubject;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.subject.TableRunner;

/** {@code batch}: one rate for each row of a CSV file. */
final class BatchCommand implements Command {
  private static final List<String> TEXT_COLUMNS =
      List.of("n", "gamma", "delta_alpha", "rate", "key_length", "certified");

  @Override
  public int run(Invocation invocation) {
    Format format = invocation.format(Format.CSV);
    QubitSchema schema = QubitSchema.INSTANCE;
    Path file = invocation.input(invocation.argument().orElseThrow());
    Parameters defaults =
        invocation.withOptions(schema, invocation.fromScenario(QubitSubject.INSTANCE));
    Set<Parameter<?>> options =
        invocation.typed(schema).keySet().stream()
            .map(schema::parameter)
            .collect(Collectors.toSet());
    try (TableRunner<?> table =
        QubitSubject.INSTANCE.table(file, defaults, options, invocation.columns())) {
      return RowPrinter.print(invocation.terminal(), format, TEXT_COLUMNS, table);
    }
  }
}
