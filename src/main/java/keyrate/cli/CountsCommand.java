package keyrate.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import keyrate.cli.output.Format;
import keyrate.cli.output.OptionAdvice;
import keyrate.link.Link;
import keyrate.link.LinkSchema;
import keyrate.link.advice.LinkAdviser;
import keyrate.link.advice.LinkWords;
import keyrate.link.counts.CountedRun;
import keyrate.link.counts.CountsFile;
import keyrate.link.counts.Tally;
import keyrate.link.search.LinkResult;
import keyrate.link.subject.LinkSubject;
import keyrate.rate.BadInputException;
import keyrate.scenario.CommandLines;
import keyrate.subject.TableRunner;
import keyrate.text.DecimalMark;
import keyrate.text.Prose;
import keyrate.text.UserText;
import org.jspecify.annotations.Nullable;

/** {@code link --counts}: the key of a run that took place, or of each run of a table. */
final class CountsCommand {
  private static final List<String> TEXT_COLUMNS = List.of("qber", "ec_bits", "rate", "key_length");

  private final Invocation invocation;
  private final CountedRun run;
  private final OptionalLong ecBits;

  CountsCommand(Invocation invocation, Link planned, Link link) {
    this.invocation = invocation;
    this.run =
        new CountedRun(
            invocation.saved(),
            planned,
            link,
            invocation.typed(LinkSchema.INSTANCE).keySet(),
            CommandLines::optionName);
    this.ecBits =
        invocation.option("--ec-bits").stream()
            .mapToLong(bits -> Tally.count("ec_bits", bits, DecimalMark.UNKNOWN))
            .findFirst();
  }

  int run() {
    invocation.ignore(LinkSchema.INSTANCE, run.unused());
    Path file = invocation.input(invocation.option("--counts").orElseThrow());
    List<String> notices = new ArrayList<>();
    List<CountsFile.Entry> entries =
        CountsFile.read(file, run.link(), invocation.columns(), notices::add);
    if (entries.size() > 1 && invocation.flag("--certificate")) {
      throw new BadInputException(
          "--certificate is for one run, so it cannot go with the counts of " + entries.size());
    }
    LinkResult plan = invocation.compute(run::plan);
    if (entries.size() > 1) {
      notices.forEach(invocation::notice);
      return table(plan, entries);
    }
    if (ecBits.isEmpty() && entries.get(0).counts().get().ecBits().isEmpty()) {
      // The run is about to be refused for lack of ec_bits. The notices go first, because an unread
      // column may be the reason.
      notices.forEach(invocation::notice);
    }
    LinkResult result =
        run.result(
            plan, entries.get(0).counts().get(), ecBits, doubt -> notices.add(Prose.ascii(doubt)));
    notices.forEach(invocation::notice);
    return LinkCommand.report(invocation, run.link(), result, LinkAdviser.adviseOnRun(result));
  }

  private int table(LinkResult plan, List<CountsFile.Entry> entries) {
    Format format = invocation.format(Format.CSV);
    List<String> ours = LinkSubject.columnsOfRuns();
    Set<String> taken = new HashSet<>(ours);
    Map<String, String> carried = new LinkedHashMap<>();
    for (String title : entries.get(0).own().keySet()) {
      carried.put(title, UserText.unique(title, taken));
    }
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (CountsFile.Entry entry : entries) {
      Map<String, @Nullable Object> results = solve(plan, entry);
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      ours.forEach(column -> row.put(column, results.get(column)));
      carried.forEach((title, name) -> row.put(name, entry.own().get(title)));
      rows.add(row);
    }
    String standing = LinkResult.STANDING + " " + LinkWords.FIXED_FIRST + "\n\n";
    invocation.terminal().print(format == Format.TEXT ? standing : "");
    return RowPrinter.print(
        invocation.terminal(), format, TEXT_COLUMNS, List.copyOf(carried.values()), rows);
  }

  private Map<String, @Nullable Object> solve(LinkResult plan, CountsFile.Entry entry) {
    try {
      Consumer<String> doubts = doubt -> invocation.remark(entry.place() + ": " + doubt);
      LinkResult result = run.result(plan, entry.counts().get(), ecBits, doubts);
      return LinkSubject.fields(result, LinkAdviser.adviseOnRun(result));
    } catch (BadInputException e) {
      return Collections.singletonMap(TableRunner.ERROR, OptionAdvice.on(e));
    }
  }
}
