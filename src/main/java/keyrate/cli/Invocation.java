package keyrate.cli;

import static keyrate.link.LinkParameters.DETECTOR_EFFICIENCY;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import keyrate.cli.output.Format;
import keyrate.cli.output.Terminal;
import keyrate.cli.output.Usage;
import keyrate.curve.OwnCurve;
import keyrate.io.AtomicFile;
import keyrate.io.Json;
import keyrate.io.input.InputGuard;
import keyrate.io.input.StandardStreams;
import keyrate.io.input.TextInput;
import keyrate.link.Link;
import keyrate.link.LossProfile;
import keyrate.link.profile.ProfileFile;
import keyrate.qubit.CurveFile;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.scenario.CommandLines;
import keyrate.scenario.ScenarioFile;
import keyrate.scenario.Subjects;
import keyrate.search.Work;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.subject.sweep.Varied;
import keyrate.text.ListLike;
import keyrate.text.Prose;
import keyrate.text.Schema;
import keyrate.text.UserText;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/** One run of a command: its options, and where its output goes. */
final class Invocation {
  private final ParseResult command;
  private final ParseResult root;
  private final Terminal terminal;

  private boolean inputTaken;
  private @Nullable ProfileFile profile;
  private @Nullable OwnCurve curve;
  private @Nullable Map<String, Object> saved;
  private String savedName = "";

  Invocation(ParseResult command, ParseResult root, Terminal terminal) {
    this.command = command;
    this.root = root;
    this.terminal = terminal;
  }

  Terminal terminal() {
    return terminal;
  }

  void notice(String message) {
    terminal.notice(message);
  }

  Optional<String> option(String name) {
    return Stream.of(command, root)
        .filter(level -> level.hasMatchedOption(name))
        .map(level -> level.matchedOptionValue(name, ""))
        .findFirst();
  }

  String columns() {
    return option("--columns").orElse("");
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
    if (option(name).isEmpty()) {
      throw new BadInputException(name + " is missing: it must name where to write");
    }
    return TextInput.path(option(name).orElseThrow());
  }

  /** Returns a file to read, which may be {@code -}. */
  Path input(String typed) {
    Path file = TextInput.path(typed);
    if (StandardStreams.areMeant(file) && inputTaken) {
      throw new BadInputException(
          "standard input can be read only once: give - for one file at most");
    }
    inputTaken |= StandardStreams.areMeant(file);

    return file;
  }

  /** Protects every input file from being overwritten, even one that the command will ignore. */
  void guardInputs() {
    Stream.of(command, root)
        .flatMap(level -> level.matchedArgs().stream())
        .filter(Usage::namesInput)
        .flatMap(arg -> arg.originalStringValues().stream())
        .forEach(Invocation::guard);
  }

  private static void guard(String name) {
    try {
      InputGuard.noteInput(Path.of(name));
    } catch (InvalidPathException noFile) {
      // The command reports a bad name if it tries to read the file.
    }
  }

  /** Returns the scenario's file, which may also stand before the command. */
  Optional<String> scenarioFile() {
    Set<String> given = new LinkedHashSet<>();
    for (ParseResult level : List.of(command, root)) {
      if (level.hasMatchedOption("--scenario")) {
        given.add(level.matchedOptionValue("--scenario", ""));
      }
    }
    if (root.hasMatchedPositional(0)) {
      given.add(root.matchedPositionalValue(0, ""));
    }
    Optional<String> first = given.stream().findFirst();
    for (String other : given.stream().skip(1).toList()) {
      ignore(UserText.quote(other), "the scenario is " + UserText.quote(first.orElseThrow()));
    }
    return first;
  }

  boolean hasScenario() {
    return option("--scenario").isPresent() || root.hasMatchedPositional(0);
  }

  void ignoreScenario(String reason) {
    scenarioFile().ifPresent(file -> ignore("the scenario " + UserText.quote(file), reason));
  }

  /** Reports each unused parameter that was given as an option, with why it has no effect. */
  void ignore(Schema<?> schema, Map<Parameter<?>, String> unused) {
    for (String key : typed(schema).keySet()) {
      String reason = unused.get(schema.parameter(key));
      if (reason != null) {
        ignore(CommandLines.optionName(key), reason);
      }
    }
  }

  void ignore(String what, String reason) {
    terminal.notice("ignored " + what + ": " + Prose.ascii(reason));
  }

  <T> T choice(String name, List<T> choices, T fallback) {
    return option("--" + name).map(typed -> Values.choice(name, choices, typed)).orElse(fallback);
  }

  Format format(Format fallback) {
    return choice("format", List.of(Format.values()), fallback);
  }

  /** Returns the scenario for a command about a subject, before any option is applied. */
  Scenario scenario(Subject<?> subject) {
    if (!hasScenario()) {
      return Scenario.EMPTY;
    }
    Map<String, Object> saved = saved();
    String name = savedName;
    Subject<?> certified = Subjects.certifiedBy(saved).orElse(subject);
    if (!certified.equals(subject)) {
      throw new BadInputException(
          name
              + " is the certificate of a %s, and describes no %s: use it with the %s command"
                  .formatted(certified, subject, certified.keys().command()));
    }
    Scenario scenario = ScenarioFile.parse(saved, name, terminal::notice);
    Subject<?> pictured = Subjects.drawing(String.valueOf(saved.get("figure"))).orElse(subject);
    if (!describes(scenario, subject)
        && Subjects.ALL.stream().anyMatch(any -> describes(scenario, any))) {
      terminal.notice(name + " " + subject.say("missing"));
    } else if (!pictured.equals(subject)) {
      terminal.notice(
          name
              + (" is a picture of a %s, so this is not the result that it shows: the %s"
                      + " command gives that")
                  .formatted(pictured, pictured.keys().command()));
    }
    return scenario;
  }

  private <V> boolean describes(Scenario scenario, Subject<V> subject) {
    return saved().containsKey(subject.keys().values())
        || !scenario.values(subject.schema()).equals(subject.schema().defaults());
  }

  /**
   * Returns the JSON of the scenario's file, which is read only once. It is empty if there is no
   * file.
   */
  Map<String, Object> saved() {
    if (saved == null) {
      Optional<Path> file = scenarioFile().map(this::input);
      savedName = file.map(TextInput::name).orElse("");
      saved = file.map(ScenarioFile::json).orElse(Map.of());
    }
    return saved;
  }

  /** Returns a subject's values in the scenario. */
  <V> V fromScenario(Subject<V> subject) {
    return scenario(subject).values(subject.schema());
  }

  /** Returns the options that give a schema's parameters, by key. */
  Map<String, String> typed(Schema<?> schema) {
    Map<String, String> typed = new LinkedHashMap<>();
    for (String key : schema.keys()) {
      option(CommandLines.optionName(key)).ifPresent(value -> typed.put(key, value));
    }
    return typed;
  }

  /** Says how a value that looks like a list is read, except for the options that do take lists. */
  void explainReadings(Set<String> lists) {
    Set<String> readings = new LinkedHashSet<>();
    for (Subject<?> subject : Subjects.ALL) {
      Map<String, String> typed = typed(subject.schema());
      typed.keySet().removeAll(lists);
      readings.addAll(subject.schema().readings(typed));
    }
    readings.forEach(terminal::notice);
  }

  /**
   * Reads an option that takes one number. If it looks like a list, a notice says how it is read.
   */
  <T> Optional<T> number(String name, Function<String, T> reader) {
    Optional<String> typed = option("--" + name);
    typed.flatMap(text -> ListLike.notice(name, text, reader)).ifPresent(terminal::notice);
    return typed.map(reader);
  }

  /** Applies the options to some values, and reports the options that are ignored unread. */
  <V> V withOptions(Schema<V> schema, V base) {
    Map<Parameter<?>, String> unread = schema.unread(base, typed(schema));
    ignore(schema, unread);
    return withOptions(schema, base, unread.keySet());
  }

  /**
   * Applies the options except those left out, and reports any value that is dropped as a result.
   */
  <V> V withOptions(Schema<V> schema, V base, Set<Parameter<?>> leftOut) {
    V changed = schema.readTyped(base, typed(schema, leftOut));
    schema.lost(base, changed).ifPresent(this::remark);
    schema.caveats(changed, typed(schema).keySet()).forEach(this::remark);
    if (changed instanceof Link link) {
      remarkOnDetectors(link.get(DETECTOR_EFFICIENCY));
    }
    return changed;
  }

  /**
   * Returns the options except those left out, with the name of a loss profile or a curve replaced
   * by its data.
   */
  Map<String, Object> typed(Schema<?> schema, Set<Parameter<?>> leftOut) {
    Map<String, String> typed = typed(schema);
    typed.keySet().removeIf(key -> leftOut.contains(schema.parameter(key)));
    Map<String, Object> values =
        CurveFile.resolved(ProfileFile.resolved(typed, this::profile), this::curve);
    // A scenario's threshold has been given, so a curve's own does not replace it.
    if (values.containsKey(Parameter.CURVE.key())) {
      Optional.ofNullable(saved().get(Parameter.QBER.key()))
          .filter(
              any ->
                  Stream.of("--x", "--each")
                      .flatMap(name -> option(name).stream())
                      .noneMatch(
                          swept ->
                              schema
                                  .names()
                                  .keyOf(Varied.nameIn(swept))
                                  .equals(Optional.of(Parameter.QBER.key()))))
          .ifPresent(given -> values.putIfAbsent(Parameter.QBER.key(), given));
    }
    return values;
  }

  /** Reads the curve and keeps it, since standard input can be read only once. */
  private OwnCurve curve(String file) {
    if (curve == null) {
      curve = CurveFile.read(input(file));
    }
    return curve;
  }

  /** Reads the loss profile and keeps it, since standard input can be read only once. */
  private LossProfile profile(String file) {
    try {
      if (profile == null) {
        profile =
            ProfileFile.read(input(file), columnsAreOfProfile() ? columns() : "", terminal::notice);
      }
      return profile.profile();
    } catch (BadInputException e) {
      // Advice on --columns would be wrong where that option is for another table.
      throw columnsAreOfProfile() ? e : new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Warns if the loss profile may already include the detectors' efficiency. */
  void remarkOnDetectors(double efficiency) {
    if (profile != null) {
      profile.onDetectors(efficiency).ifPresent(this::remark);
    }
  }

  /**
   * Returns whether {@code --columns} refers to the loss profile, because there is no other table.
   */
  boolean columnsAreOfProfile() {
    boolean table = command.commandSpec().name().equals("link") && argument().isPresent();
    return flag("--loss-profile") && !table && !flag("--counts") && !flag("--overlay");
  }

  /** Prints a sentence of the window on standard error, in ASCII. */
  void remark(String sentence) {
    terminal.notice(Prose.ascii(sentence));
  }

  /**
   * Prints a result, on standard error if a certificate, a transcript or a script has taken
   * standard output.
   */
  void report(String text) {
    if (Stream.of("--certificate", "--transcript", "--script")
        .flatMap(name -> option(name).stream())
        .map(TextInput::path)
        .anyMatch(StandardStreams::areMeant)) {
      terminal.err().print(text);
      terminal.err().flush();
    } else {
      terminal.print(text);
    }
  }

  /** Saves a certificate, if one was asked for. */
  void certify(Supplier<Map<String, Object>> certificate) {
    option("--certificate")
        .ifPresent(file -> AtomicFile.write(TextInput.path(file), Json.write(certificate.get())));
  }

  /** Runs a job on all cores, with its progress on a terminal. */
  <T> T compute(Function<Work, T> job) {
    Work work = Work.onAllCores();
    return terminal.withProgress(
        () ->
            work.progress() < 0
                ? "working"
                : Terminal.bar(work.progress()) + " " + Math.round(100 * work.progress()) + "%",
        () -> job.apply(work));
  }
}
