package keyrate.scenario;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.curve.OwnCurve;
import keyrate.figure.draw.OwnWords;
import keyrate.figure.meaning.Quantity;
import keyrate.link.LinkSchema;
import keyrate.link.figure.LinkSweeps;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.Unused;
import keyrate.qubit.simulation.Simulation;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.subject.FigureKind;
import keyrate.subject.Scenario;
import keyrate.subject.Sweep;
import keyrate.subject.ViewState;
import keyrate.subject.sweep.SweepPlan;
import keyrate.subject.sweep.Sweepable;
import keyrate.subject.sweep.Varied;
import keyrate.support.JsonTable;
import keyrate.text.Schema;
import keyrate.text.Values;

/** Writes the command that gives what the window shows. */
public final class CommandLines {
  private static final String PROGRAM = "keyrate-explorer ";

  /**
   * Words that every shell leaves alone inside double quotes, and that cannot be taken for an
   * option.
   */
  private static final Pattern HARMLESS =
      Pattern.compile("[\\p{L}\\p{N}(][\\p{L}\\p{N} ,.:;()+=/_’-]*");

  /** The options that reword a figure, each with the place of its words. */
  public static final Map<String, String> WORDS =
      Collections.unmodifiableMap(
          new TreeMap<>(
              Map.of("--title", OwnWords.TITLE, "--x-label", OwnWords.X, "--y-label", OwnWords.Y)));

  /**
   * One command.
   *
   * @param needsFile whether it reads the saved scenario, since options cannot say all that is on
   *     screen
   */
  public record Line(String text, boolean needsFile) {}

  private CommandLines() {}

  public static String optionName(String key) {
    return "--" + key.replace('_', '-');
  }

  /** Returns the command for a result, by the command's name. */
  public static Line ofResult(String command, Scenario scenario, String file) {
    Parameters qubits = scenario.values(QubitSchema.INSTANCE);
    Optional<Map<String, String>> options =
        switch (command) {
          case "plan" -> needed(QubitSchema.INSTANCE, QubitSchema.planInputs(qubits), Set.of());
          case "simulate" ->
              needed(
                  QubitSchema.INSTANCE, Simulation.inputs(qubits), Unused.byRate(qubits).keySet());
          case "rate" ->
              needed(QubitSchema.INSTANCE, qubits.forRate(), Unused.byRate(qubits).keySet());
          default ->
              needed(LinkSchema.INSTANCE, scenario.values(LinkSchema.INSTANCE).used(), Set.of());
        };
    return options
        .map(all -> new Line(PROGRAM + command + text(all), false))
        .orElse(new Line(PROGRAM + command + reading(file), true));
  }

  /** Returns the command for a file of rounds, with Bob's bits flipped in some bases. */
  public static Line ofRounds(String file, double epsilon, List<String> flips) {
    String flip = flips.size() > 1 ? "both" : String.join("", flips);
    return new Line(
        PROGRAM
            + "key \""
            + (HARMLESS.matcher(file).matches() ? file : "rounds.csv")
            + "\""
            + (Parameter.EPSILON.byDefault().equals(Optional.of(epsilon))
                ? ""
                : " --epsilon " + Values.asOption(epsilon))
            + (flips.isEmpty()
                ? ""
                : " --flip \"" + (HARMLESS.matcher("x" + flip).matches() ? flip : "BASIS") + "\""),
        false);
  }

  /** Returns the command for a figure as it is seen. */
  public static <V> Line ofFigure(
      FigureKind<V> kind, Scenario scenario, ViewState.Plot view, String file) {
    Optional<Sweepable<?>> sweeps =
        Subjects.sweeps().stream().filter(one -> one.figure().equals(kind)).findFirst();
    String start =
        PROGRAM
            + (sweeps.isPresent()
                ? "sweep" + (sweeps.get() instanceof LinkSweeps ? " --link" : "")
                : "figure " + kind);
    String out = " --out " + kind + ".png";
    Scenario inputs = kind.inputs(scenario);
    Schema<V> schema = kind.rules().schema();
    Optional<String> options =
        sweeps.isPresent()
            ? ofSweep(sweeps.get(), inputs)
            : needed(schema, inputs.values(schema), kind.unusedIn(inputs).keySet())
                .map(CommandLines::text);
    return options
        .filter(any -> inputs.pins(schema).isEmpty() && inputs.overlays().isEmpty())
        .flatMap(own -> ofView(view).map(more -> new Line(start + own + more + out, false)))
        .orElse(new Line(start + reading(file) + " --as-saved" + out, true));
  }

  private static String reading(String file) {
    return " --scenario \""
        + (HARMLESS.matcher(file).matches() ? file : "scenario." + ScenarioFile.EXTENSION)
        + "\"";
  }

  private static Optional<String> ofView(ViewState.Plot view) {
    Map<String, String> words = view.words().texts();
    boolean harmless =
        Stream.concat(words.values().stream(), view.hidden().stream())
            .allMatch(HARMLESS.asMatchPredicate());
    if (view.zoom().isPresent() || !harmless || !WORDS.values().containsAll(words.keySet())) {
      return Optional.empty();
    }
    StringBuilder text =
        new StringBuilder(
            view.hidden().isEmpty()
                ? ""
                : " --hide \"" + String.join(",", new TreeSet<>(view.hidden())) + "\"");
    WORDS.forEach(
        (name, place) ->
            text.append(
                words.containsKey(place) ? " " + name + " \"" + words.get(place) + "\"" : ""));
    return Optional.of(text.toString());
  }

  /**
   * The command is tried out, since an option can mean more beside a sweep than the same value in
   * the side panel.
   */
  private static <V> Optional<String> ofSweep(Sweepable<V> subject, Scenario scenario) {
    Schema<V> schema = subject.schema();
    Sweep sweep = subject.in(scenario);
    try {
      SweepPlan<V> plan = SweepPlan.of(subject, sweep, scenario.values(schema));
      Map<String, String> options = needed(schema, plan.base(), Set.of()).orElse(null);
      if (options == null) {
        return Optional.empty();
      }
      options
          .keySet()
          .removeIf(key -> plan.swept().stream().anyMatch(one -> schema.sets(key, one)));
      options.putAll(sweep.held());
      Scenario again =
          SweepRequest.apply(
              subject, Scenario.EMPTY, sweep.holding(Map.of()), options, notice -> {});
      SweepPlan<V> other = SweepPlan.of(subject, subject.in(again), again.values(schema));
      boolean same =
          IntStream.range(0, plan.curves())
              .allMatch(curve -> plan.firstPoints(curve, 2).equals(other.firstPoints(curve, 2)));
      return Optional.of(sentence(plan, sweep) + text(options))
          .filter(text -> same && text.matches("[\\w .,=-]*"));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** The values are written afresh, since a shell may not take them as they were typed. */
  private static String sentence(SweepPlan<?> plan, Sweep sweep) {
    Varied x = plan.x();
    boolean range = Varied.isRange(sweep.x());
    List<Object> ends = List.of(x.values().get(0), x.values().get(x.values().size() - 1));
    return " --x "
        + values(x, range ? ends : x.values(), range ? ".." : ",")
        + (range && sweep.steps() != Sweep.USUAL_STEPS ? " --steps " + sweep.steps() : "")
        + plan.each().map(each -> " --each " + values(each, each.values(), ",")).orElse("")
        + (plan.y().key().equals(Quantity.RATE.key()) ? "" : " --y " + plan.y());
  }

  private static String values(Varied varied, List<Object> values, String between) {
    return varied.key()
        + "="
        + values.stream().map(varied::asOption).collect(Collectors.joining(between));
  }

  /**
   * Returns the fewest options that give some values. There are none for a table, such as a loss
   * profile, or for a curve.
   */
  private static <V> Optional<Map<String, String>> needed(
      Schema<V> schema, V values, Set<Parameter<?>> unused) {
    Map<String, Object> given = schema.given(values);
    if (given.values().stream()
        .anyMatch(value -> value instanceof JsonTable || value instanceof OwnCurve)) {
      return Optional.empty();
    }
    unused.forEach(one -> given.remove(one.key()));
    Map<String, String> options = new LinkedHashMap<>();
    given.forEach((key, value) -> options.put(key, Values.asOption(value)));
    V wanted = schema.readTyped(schema.defaults(), options);
    for (String key : given.keySet()) {
      Map<String, String> fewer = new HashMap<>(options);
      fewer.remove(key);
      if (schema.tryToRead(schema.defaults(), fewer).equals(Optional.of(wanted))) {
        options.remove(key);
      }
    }
    return Optional.of(options);
  }

  private static String text(Map<String, String> options) {
    return options.entrySet().stream()
        .map(option -> " " + optionName(option.getKey()) + " " + option.getValue())
        .collect(Collectors.joining());
  }
}
