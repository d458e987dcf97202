package keyrate.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.explain.FixedCost;
import keyrate.figure.FigureKind;
import keyrate.figure.Scenario;
import keyrate.io.CertificateFile;
import keyrate.io.ParameterText;
import keyrate.io.ScenarioFile;
import keyrate.io.link.LinkCertificate;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Work;
import keyrate.support.Host;
import keyrate.text.StandardStreams;
import keyrate.text.Strings;
import keyrate.text.TextInput;
import keyrate.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** One run of a command: its options, and where its output goes. */
final class Invocation {
  private final ParseResult command;
  private final ParseResult root;
  private final Terminal terminal;

  private boolean inputTaken;

  Invocation(ParseResult command, ParseResult root, Terminal terminal) {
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

  /** Returns whether an option was given, with a value or without. */
  boolean flag(String name) {
    return command.hasMatchedOption(name);
  }

  /** Returns every value of an option that can be repeated. */
  List<String> options(String name) {
    return command.matchedOptionValue(name, List.of());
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
          Strings.quote(typed)
              + " is no file name here: "
              + e.getReason()
              + Host.current().hintOnArgument(typed),
          e);
    }
  }

  /** Returns a file to read, which may be {@code -}. */
  Path input(String typed) {
    Path file = path(typed);
    if (StandardStreams.areMeant(file) && inputTaken) {
      throw new BadInputException(
          "standard input can be read only once: give - for one file at most");
    }
    inputTaken |= StandardStreams.areMeant(file);

    return file;
  }

  /** Returns the scenario's file, which may also stand before the command. */
  Optional<String> scenarioFile() {
    List<String> given =
        Stream.of(command, root)
            .flatMap(
                level ->
                    Stream.ofNullable(
                        level.<@Nullable String>matchedOptionValue("--scenario", null)))
            .collect(Collectors.toCollection(ArrayList::new));
    if (root.hasMatchedPositional(0)) {
      given.add(root.matchedPositionalValue(0, ""));
    }
    given.stream()
        .distinct()
        .skip(1)
        .forEach(
            other ->
                ignore(Strings.quote(other), "the scenario is " + Strings.quote(given.get(0))));
    return given.stream().findFirst();
  }

  void ignoreScenario(String reason) {
    scenarioFile().ifPresent(file -> ignore("the scenario " + Strings.quote(file), reason));
  }

  /** Names each of these parameters that was given as an option, with why it has no effect. */
  void ignore(Map<Parameter<?>, String> unused) {
    for (String key : typed().keySet()) {
      unused.forEach(
          (parameter, reason) -> {
            if (parameter.equals(parameterOf(key))) {
              ignore(Usage.optionName(key), reason);
            }
          });
    }
  }

  void ignore(String what, String reason) {
    terminal.notice("ignored " + what + ": " + Words.ascii(reason));
  }

  <T> T choice(String name, List<T> choices, T fallback) {
    return option("--" + name)
        .map(typed -> ParameterText.choice(name, choices, typed))
        .orElse(fallback);
  }

  Format format(Format fallback) {
    return choice("format", List.of(Format.values()), fallback);
  }

  /** Returns the scenario for a command about a qubit protocol, before any option is applied. */
  Scenario qubitScenario() {
    return scenario(false, json -> {});
  }

  /** Returns the scenario for a command about a link, and hands on the file's JSON. */
  Scenario linkScenario(Consumer<Map<String, Object>> saved) {
    return scenario(true, saved);
  }

  private Scenario scenario(boolean ofLink, Consumer<Map<String, Object>> saved) {
    Optional<Path> file = scenarioFile().map(this::input);
    if (file.isEmpty()) {
      return Scenario.of(Parameters.DEFAULTS);
    }
    String name = TextInput.name(file.get());
    Map<String, Object> json = ScenarioFile.json(file.get());
    if ((ofLink ? "certificate" : LinkCertificate.KIND).equals(json.get("kind"))) {
      throw new BadInputException(
          name
              + " is the certificate of "
              + (ofLink
                  ? "a qubit protocol, and describes no link: use it with the rate command"
                  : "a link, and describes no qubit protocol: use it with the link command"));
    }
    Scenario scenario = ScenarioFile.parse(json, name, terminal::notice);
    boolean hasLink = json.containsKey("link");
    boolean hasQubits = !scenario.parameters().equals(Parameters.DEFAULTS);
    if (hasLink != hasQubits && hasLink != ofLink) {
      terminal.notice(
          name
              + (ofLink
                  ? " describes no link, so the defaults are used: its top-level settings, epsilon"
                      + " too, are for the qubit protocols, and a link's go inside \"link\""
                  : " describes only a link, so the defaults are used for the qubit protocol"));
    }
    if (!ofLink
        && hasQubits
        && FigureKind.all().stream()
            .anyMatch(kind -> kind.showsLink() && kind.toString().equals(json.get("figure")))) {
      terminal.notice(
          name
              + " is a picture of a link, so this is not the result that it shows: the link command"
              + " gives that");
    }
    saved.accept(json);
    return scenario;
  }

  /** Returns the parameters that were given as options, by key. */
  Map<String, String> typed() {
    Map<String, String> typed = new LinkedHashMap<>();
    Stream.concat(Parameter.all().stream().map(Parameter::key), Stream.of(ParameterText.ALPHA))
        .forEach(key -> option(Usage.optionName(key)).ifPresent(value -> typed.put(key, value)));
    return typed;
  }

  Set<Parameter<?>> typedParameters() {
    return typed().keySet().stream().map(Invocation::parameterOf).collect(Collectors.toSet());
  }

  private static Parameter<?> parameterOf(String key) {
    return Parameter.all().stream()
        .filter(one -> one.key().equals(key))
        .findFirst()
        .orElse(Parameter.DELTA_ALPHA);
  }

  Parameters parameters() {
    return over(qubitScenario().parameters());
  }

  /** Returns some parameters with the options applied, and says if that drops their fixed cost. */
  Parameters over(Parameters base) {
    Parameters changed = ParameterText.apply(base, typed());
    FixedCost.dropped(base, changed).ifPresent(this::remark);
    return changed;
  }

  /** Puts a sentence that the window would show on standard error. */
  void remark(String sentence) {
    terminal.notice(Words.ascii(sentence));
  }

  /** Prints a result, on standard error if a certificate has taken standard output. */
  void report(String text) {
    if (option("--certificate")
        .map(Invocation::path)
        .filter(StandardStreams::areMeant)
        .isPresent()) {
      terminal.err().print(text);
      terminal.err().flush();
    } else {
      terminal.print(text);
    }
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
