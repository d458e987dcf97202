package keyrate.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import keyrate.figure.Scenario;
import keyrate.io.CertificateFile;
import keyrate.io.ParameterText;
import keyrate.io.ScenarioFile;
import keyrate.io.Texts;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Work;
import picocli.CommandLine.ParseResult;

/** One run of a command: its options, and where its output goes. */
final class Call {
  private final ParseResult command;
  private final ParseResult root;
  private final Terminal terminal;

  Call(ParseResult command, ParseResult root, Terminal terminal) {
    this.command = command;
    this.root = root;
    this.terminal = terminal;
  }

  Terminal terminal() {
    return terminal;
  }

  Optional<String> option(String name) {
    return Stream.of(command, root)
        .filter(level -> level.hasMatchedOption(name))
        .map(level -> level.matchedOptionValue(name, ""))
        .findFirst();
  }

  Optional<String> argument() {
    return command.hasMatchedPositional(0)
        ? Optional.of(command.matchedPositionalValue(0, ""))
        : Optional.empty();
  }

  Path requiredPath(String name) {
    return path(
        option(name)
            .orElseThrow(
                () -> new BadInputException(name + " is missing: it must name where to write")));
  }

  static Path path(String typed) {
    try {
      if (typed.isEmpty()) {
        throw new InvalidPathException(typed, "it is empty");
      }
      return Path.of(typed);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          Texts.quote(typed) + " is no file name here: " + e.getReason(), e);
    }
  }

  <T> T choice(String name, List<T> choices, T fallback) {
    return option("--" + name)
        .map(typed -> ParameterText.choice(name, choices, typed))
        .orElse(fallback);
  }

  Format format(Format fallback) {
    return choice("format", List.of(Format.values()), fallback);
  }

  /** Returns the scenario file's contents, or else the fallback, before any option is applied. */
  Scenario base(Parameters fallback) {
    return option("--scenario")
        .map(file -> ScenarioFile.read(path(file), terminal::notice))
        .orElseGet(() -> Scenario.of(fallback));
  }

  /** Returns the parameters that were given as options, by key. */
  Map<String, String> typed() {
    Map<String, String> typed = new HashMap<>();
    Stream.concat(Parameter.all().stream().map(Parameter::key), Stream.of(ParameterText.ALPHA))
        .forEach(key -> option(Usage.optionName(key)).ifPresent(value -> typed.put(key, value)));
    return typed;
  }

  Parameters parameters() {
    return ParameterText.apply(base(Parameters.DEFAULTS).parameters(), typed());
  }

  /** Saves the result's certificate, if one was asked for. */
  void certify(RateResult result) {
    option("--certificate").ifPresent(file -> CertificateFile.write(path(file), result));
  }

  /** Runs a job on all cores, with its progress on a terminal. */
  <T> T compute(Function<Work, T> job) {
    Work work = Work.onAllCores();
    return terminal.withProgress(
        () -> work.progress() < 0 ? "working" : Math.round(100 * work.progress()) + "%",
        () -> job.apply(work));
  }
}
