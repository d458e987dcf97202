package keyrate.cli.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import keyrate.qubit.simulation.Bits;
import keyrate.qubit.simulation.Counts;
import keyrate.qubit.simulation.Run;
import keyrate.qubit.simulation.RunWords;
import keyrate.qubit.simulation.Simulation;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** What {@code simulate} prints: the story of one run, or a row for each of many. */
public final class SimulateOutput {
  private static final List<String> TEXT_COLUMNS =
      List.of("seed", "tests", "test_errors", "raw_errors", "outcome", "key_length");
  private static final int SHOWN_BITS = 48;

  private final Format format;
  private final Map<String, Integer> outcomes = new TreeMap<>();

  public SimulateOutput(Format format) {
    this.format = format;
  }

  public static String one(Run run, Optional<String> advice) {
    Counts counts = run.counts();
    StringBuilder text = new StringBuilder(TextOutput.row("outcome", run.outcome()));
    text.append(TextOutput.keyLength(run.keyLength()));
    text.append(TextOutput.paragraph(Optional.of(RunWords.whole(run))));
    text.append("\nThe run of seed ").append(run.seed()).append('\n');
    text.append(
        TextOutput.row("  tests", counts.tests() + ", of which " + counts.testErrors() + " wrong"));
    text.append(
        TextOutput.row(
            "  generation rounds",
            counts.generationRounds() + ", of which " + counts.rawErrors() + " wrong"));
    run.correction()
        .ifPresent(
            step ->
                text.append(TextOutput.row("  syndrome bits", step.syndrome().length()))
                    .append(TextOutput.row("  errors left", step.errorsLeft()))
                    .append(TextOutput.row("  Alice's hash", start(step.aliceHash())))
                    .append(TextOutput.row("  Bob's hash", start(step.bobHash()))));
    run.keys()
        .ifPresent(
            keys ->
                text.append(TextOutput.row("  Alice's key", start(keys.alice())))
                    .append(TextOutput.row("  Bob's key", start(keys.bob()))));
    return text + shared(run.simulation(), advice);
  }

  static String start(Bits bits) {
    return bits.length() <= SHOWN_BITS
        ? bits.toString()
        : bits.toString().substring(0, SHOWN_BITS) + "...";
  }

  /** Returns what holds for every run. */
  private static String shared(Simulation simulation, Optional<String> advice) {
    return "\nEvery run with these settings\n"
        + TextOutput.row("  noise", Values.print(simulation.channel().noise()))
        + TextOutput.row("  Eve intercepts", Values.print(simulation.channel().intercept()))
        + TextOutput.row("  error rate", TextOutput.rounded(simulation.channel().errorRate(), 6))
        + TextOutput.row("  chance to pass test", TextOutput.rounded(simulation.passChance(), 6))
        + TextOutput.row("  length certified", TextOutput.verdict(simulation.result()))
        + TextOutput.paragraph(advice)
        + TextOutput.parameters(simulation.result())
        + TextOutput.rules(simulation.result())
        + TextOutput.paragraph(Optional.of(RunWords.NO_SECRET));
  }

  /** Returns the next rows, after the heading if they are the first. */
  public String rows(List<Map<String, @Nullable Object>> rows) {
    StringBuilder text = new StringBuilder();
    for (Map<String, @Nullable Object> row : rows) {
      boolean first = outcomes.isEmpty();
      outcomes.merge(String.valueOf(row.get("outcome")), 1, Integer::sum);
      text.append(first ? format.opening(row.keySet(), TEXT_COLUMNS) : "");
      String line = format.row(row, () -> TEXT_COLUMNS.stream().map(row::get).toList());
      text.append(format.inStream(line, first));
    }
    return text.toString();
  }

  /** Returns what follows the last row. */
  public String end(Simulation simulation, Optional<String> advice) {
    StringBuilder tally = new StringBuilder("\nHow the runs ended\n");
    outcomes.forEach((outcome, count) -> tally.append(TextOutput.row("  " + outcome, count)));
    return format == Format.TEXT
        ? tally + TextOutput.paragraph(RunWords.halved(simulation)) + shared(simulation, advice)
        : format.closing();
  }
}
