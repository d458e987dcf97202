package keyrate.cli;

import static keyrate.link.LinkParameters.DETECTOR_EFFICIENCY;
import static keyrate.link.LinkParameters.LOSS_PROFILE;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import keyrate.cli.output.Format;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.link.LossProfile;
import keyrate.link.advice.LinkAdviser;
import keyrate.link.advice.LinkWords;
import keyrate.link.search.LinkResult;
import keyrate.link.search.LinkSearch;
import keyrate.link.subject.LinkSubject;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.subject.TableRunner;
import keyrate.text.DecimalMark;

/** {@code link}: the key of a lossy link, of a table of links, or of a run that took place. */
final class LinkCommand implements Command {
  private static final LinkSchema SCHEMA = LinkSchema.INSTANCE;
  private static final List<String> TEXT_COLUMNS =
      List.of("source", "pulses", "distance", "rate", "key_length", "bits_per_second");

  @Override
  public int run(Invocation invocation) {
    boolean counted = invocation.flag("--counts");
    if (!counted && invocation.flag("--ec-bits")) {
      invocation.ignore("--ec-bits", "it belongs to a run, and there is no --counts");
    }
    if (invocation.argument().isPresent()) {
      return table(invocation);
    }
    if (!counted && invocation.flag("--columns") && !invocation.columnsAreOfProfile()) {
      invocation.ignore("--columns", "there is no table to read");
    }
    Link planned = invocation.fromScenario(LinkSubject.INSTANCE);
    Link link = invocation.withOptions(SCHEMA, planned);
    if (counted) {
      return new CountsCommand(invocation, planned, link).run();
    }
    LinkResult result = invocation.compute(work -> LinkSearch.best(link, work));
    Optional<String> advice = invocation.compute(work -> LinkAdviser.advise(link, result, work));
    return report(invocation, link, result, advice);
  }

  /** Prints one result, and saves its certificate. */
  static int report(Invocation invocation, Link link, LinkResult result, Optional<String> advice) {
    Format format = invocation.format(Format.TEXT);
    invocation.certify(() -> LinkSubject.certificate(result));
    if (!result.converged()) {
      invocation.remark(LinkResult.OPEN_GAP);
    }
    Supplier<String> standard =
        () -> invocation.compute(work -> LinkOutput.standard(link, result, work));
    invocation.report(
        format.render(
            LinkSubject.fields(result, advice),
            () -> LinkOutput.result(result, advice, standard.get())));
    return DONE;
  }

  private static int table(Invocation invocation) {
    for (String name : List.of("--counts", "--certificate")) {
      if (invocation.flag(name)) {
        throw new BadInputException(
            name + " is for one link, so it cannot go with a table of links");
      }
    }
    Format format = invocation.format(Format.CSV);
    Path file = invocation.input(invocation.argument().orElseThrow());
    Link base = invocation.fromScenario(LinkSubject.INSTANCE);
    Map<Parameter<?>, Object> options =
        SCHEMA.parse(invocation.typed(SCHEMA, Set.of()), DecimalMark.UNKNOWN);
    if (options.getOrDefault(LOSS_PROFILE, base.values().get(LOSS_PROFILE))
        instanceof LossProfile profile) {
      invocation.remark("The loss profile has " + LinkWords.describe(profile) + ".");
    }

    try (TableRunner<?> table =
        new TableRunner<>(
            LinkSubject.INSTANCE, file, base, options.keySet(), options, invocation.columns())) {
      if (!table.hasColumn(DETECTOR_EFFICIENCY)) {
        invocation.remarkOnDetectors(
            (Double) options.getOrDefault(DETECTOR_EFFICIENCY, base.get(DETECTOR_EFFICIENCY)));
      }
      invocation.terminal().print(format == Format.TEXT ? LinkResult.STANDING + "\n\n" : "");
      return RowPrinter.print(invocation.terminal(), format, TEXT_COLUMNS, table);
    }
  }
}
