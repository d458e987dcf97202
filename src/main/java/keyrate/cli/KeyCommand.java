package keyrate.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import keyrate.cli.output.Format;
import keyrate.cli.output.KeyOutput;
import keyrate.io.AtomicFile;
import keyrate.io.Json;
import keyrate.qubit.rounds.FinishedRun;
import keyrate.qubit.rounds.KeyOptions;
import keyrate.qubit.rounds.OwnRun;
import keyrate.scenario.CommandLines;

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
    KeyOptions options = new KeyOptions(typed);
    Optional<Path> file = invocation.argument().map(invocation::input);
    FinishedRun run =
        file.isPresent()
            ? invocation.compute(work -> options.fromFile(file.get(), work))
            : options.fromCounts();
    // The transcript may be refused, and then no file is to be written.
    Optional<String> transcript =
        invocation.option("--transcript").map(any -> Json.write(run.transcript()));
    invocation.certify(run.claim()::certificate);
    transcript.ifPresent(text -> AtomicFile.write(invocation.requiredPath("--transcript"), text));
    run.notices().forEach(invocation::remark);
    if (run instanceof OwnRun own && format != Format.TEXT) {
      own.doubts().forEach(invocation::remark);
    }
    if (run instanceof OwnRun own && own.ending() == OwnRun.Ending.ANTICORRELATED) {
      List<String> flips = own.flipsNeeded();
      invocation.notice(
          "Bob's bits are the opposite of Alice's: "
              + (flips.isEmpty()
                  ? "leave out --flip"
                  : "give --flip " + (flips.size() > 1 ? "both" : flips.get(0))));
    }
    invocation.report(format.render(run.columns(), () -> KeyOutput.text(run)));
    return DONE;
  }
}
