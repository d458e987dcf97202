package keyrate.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import keyrate.cli.output.Format;
import keyrate.cli.output.TextOutput;
import keyrate.qubit.rounds.FinishedRun;
import keyrate.qubit.rounds.KeyClaim;
import keyrate.qubit.rounds.KeyOptions;
import keyrate.qubit.rounds.Sample;
import keyrate.qubit.rounds.SampleKey;
import keyrate.scenario.CommandLines;
import keyrate.text.Prose;
import keyrate.text.Values;

/** {@code key}: the key of a run that is over. A run with no key still exits with 0. */
final class KeyCommand implements Command {
  @Override
  public int run(Invocation invocation) {
    Format format = invocation.format(Format.TEXT);
    invocation.ignoreScenario("a finished run needs no plan, so key takes only its own options");
    Map<String, String> typed = new HashMap<>();
    for (String key : KeyOptions.KEYS) {
      invocation.option(CommandLines.optionName(key)).ifPresent(value -> typed.put(key, value));
    }
    FinishedRun run = new KeyOptions(typed).fromCounts();
    invocation.certify(run.claim()::certificate);
    run.notices().forEach(invocation::remark);

    invocation.report(format.render(run.columns(), () -> text(run)));
    return DONE;
  }

  private static String text(FinishedRun run) {
    KeyClaim claim = run.claim();
    StringBuilder text = new StringBuilder(TextOutput.keyLength(claim.length()));
    text.append(TextOutput.paragraph(Optional.of(run.title() + ". " + run.reason())));
    for (SampleKey key : claim.keys()) {
      Sample sample = key.sample();
      text.append(
              claim.keys().size() == 1
                  ? "\nCounts\n"
                  : "\nCounts for one of the two keys, which has half of epsilon\n")
          .append(TextOutput.row("  raw bits", sample.rawBits()))
          .append(
              TextOutput.row(
                  "  tests",
                  sample.tests()
                      + ", of which "
                      + sample.errors()
                      + " wrong ("
                      + Prose.percent(sample.errorRate(), 3)
                      + ")"))
          .append(TextOutput.row("  error correction", "at most " + key.ecBits() + " bits"));
      key.prices()
          .ifPresent(
              prices ->
                  text.append(TextOutput.row("  verification hash", prices.hashBits() + " bits"))
                      .append(
                          TextOutput.row(
                              "  tangent at",
                              "Q = "
                                  + TextOutput.rounded(prices.point(), 4)
                                  + ", with delta_alpha = "
                                  + TextOutput.rounded(prices.deltaAlpha(), 4)))
                      .append(
                          TextOutput.row(
                              "  price of an error",
                              TextOutput.rounded(prices.error(), 4)
                                  + " key bits for each wrong test")));
    }
    text.append("\nParameters\n")
        .append(TextOutput.row("  protocol", claim.bound().protocol()))
        .append(TextOutput.row("  bound", claim.bound()))
        .append(TextOutput.row("  epsilon", Values.print(claim.epsilon())))
        .append(TextOutput.paragraph(Optional.of(FinishedRun.STANDING)));
    run.assumptions().forEach(one -> text.append("  - ").append(Prose.ascii(one)).append('\n'));
    return text.toString();
  }
}
