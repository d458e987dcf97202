package keyrate.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import keyrate.explain.FixedCost;
import keyrate.explain.MeaningColumns;
import keyrate.io.link.LinkCertificate;
import keyrate.io.link.LinkTable;
import keyrate.io.link.LinkText;
import keyrate.link.Link;
import keyrate.link.LinkAdviser;
import keyrate.link.LinkParameters;
import keyrate.link.LinkResult;
import keyrate.link.LinkSearch;
import keyrate.link.LinkWords;
import keyrate.rate.BadInputException;
import org.jspecify.annotations.Nullable;

/** {@code link}: the key of a lossy link, of a table of links, or of a run that took place. */
final class LinkCommand implements Command {
  private static final List<String> TEXT_COLUMNS =
      List.of("source", "pulses", "distance", "rate", "key_length", "bits_per_second");

  @Override
  public Usage usage() {
    return new Usage(
            "link",
            "Compute the key of BB84 over a lossy link. This proof goes beyond the paper, and is"
                + " unrefereed.",
            "link --distance 50",
            "link --source laser --distance 20 --pulses 1e8 --format json",
            "link links.csv > rates.csv",
            "link --distance 50 --certificate plan.json",
            "link --scenario plan.json --counts run.csv --ec-bits 600000")
        .argument("FILE", "A CSV file with one link in each row, or - for standard input.", false)
        .parameters(LinkParameters.ALL)
        .option(
            "--counts",
            "FILE",
            "The counts of a run: a CSV file with the columns intensity, key, pass and fail.")
        .option("--ec-bits", "BITS", "With --counts: the bits that error correction revealed.")
        .columns("distance=length")
        .option("--format", "FORMAT", "text, csv or json. Default: text, and csv for a FILE.")
        .certificate();
  }

  @Override
  public int run(Invocation invocation) {
    LinkOptions options = new LinkOptions(invocation);
    boolean counted = invocation.flag("--counts");
    if (!counted && invocation.flag("--ec-bits")) {
      invocation.ignore("--ec-bits", "it belongs to a run, and there is no --counts");
    }
    if (invocation.argument().isPresent()) {
      return table(invocation, options);
    }
    Format format = invocation.format(Format.TEXT);
    Link link;
    LinkResult result;
    Optional<String> advice;
    if (counted) {
      result = new CountedRun(invocation, options).result();
      link = result.link();
      advice = LinkAdviser.adviseOnRun(result);
    } else {
      if (invocation.flag("--columns")) {
        invocation.ignore("--columns", "there is no table to read");
      }
      link = options.over(invocation.linkScenario(json -> {}).link());
      result = invocation.compute(work -> LinkSearch.best(link, work));
      advice = invocation.compute(work -> LinkAdviser.advise(link, result, work));
    }
    invocation
        .option("--certificate")
        .ifPresent(file -> LinkCertificate.write(Invocation.path(file), result));
    if (!result.converged()) {
      invocation.remark(LinkResult.OPEN_GAP);
    }
    Map<String, @Nullable Object> fields = LinkText.fields(result, advice);
    result
        .run()
        .ifPresent(
            run -> {
              fields.put("ec_bits", run.ecBits());
              fields.put(
                  MeaningColumns.CORRECTABLE,
                  FixedCost.correctable((double) run.ecBits(), run.counts().keyClicks()));
              fields.put("caveat", LinkWords.FIXED_FIRST);
            });
    Supplier<String> standard =
        () -> invocation.compute(work -> LinkOutput.standard(link, result, work));
    invocation.report(
        format.render(fields, () -> LinkOutput.result(result, advice, standard.get())));
    return DONE;
  }

  private static int table(Invocation invocation, LinkOptions options) {
    Stream.of("--counts", "--certificate")
        .filter(invocation::flag)
        .forEach(
            name -> {
              throw new BadInputException(
                  name + " is for one link, so it cannot go with a table of links");
            });
    Format format = invocation.format(Format.CSV);
    Path file = invocation.input(invocation.argument().orElseThrow());
    Map<String, String> typed = new HashMap<>();
    options
        .keys()
        .forEach(key -> typed.put(key, invocation.option(Usage.optionName(key)).orElseThrow()));
    try (LinkTable table =
        new LinkTable(
            file,
            invocation.linkScenario(json -> {}).link(),
            typed,
            invocation.option("--columns").orElse(""))) {
      table.columnNotice().ifPresent(invocation.terminal()::notice);
      RowPrinter printer =
          new RowPrinter(invocation.terminal(), format, TEXT_COLUMNS, table.carriedColumns());
      if (format == Format.TEXT) {
        invocation.terminal().print(LinkResult.STANDING + "\n\n");
      }
      printer.print(table.columns(), table::run);
      return printer.finish(table.rowNotices(), table.failures(), table.rows());
    }
  }
}
