package keyrate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import keyrate.figure.Figure;
import keyrate.figure.export.PictureFormat;
import keyrate.figure.export.PictureLayout;
import keyrate.figure.kit.FigureBuilder;
import keyrate.io.AtomicFile;
import keyrate.io.Json;
import keyrate.link.LinkSchema;
import keyrate.qubit.CurveFile;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.rounds.KeyOptions;
import keyrate.qubit.subject.QubitSubject;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.scenario.ScenarioFile;
import keyrate.scenario.Subjects;
import keyrate.search.Plan;
import keyrate.search.Planner;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.subject.Sweep;
import keyrate.subject.ViewState;
import keyrate.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * The way in for Java programs and notebooks. Every method may be called from any thread, and none
 * needs a display. Each throws {@link BadInputException}, with one line that names the cause, for
 * settings that cannot be used.
 */
public final class Keyrate {
  private Keyrate() {}

  /**
   * Reads settings such as {@code "n=1e6 qber=2.5% protocol=six-state"}. The names, spellings and
   * defaults are those of the command line; a γ or Δα that is left out stands for the best. A
   * {@code curve} is the name of its file.
   */
  public static Parameters parameters(String settings) {
    return QubitSchema.INSTANCE.readTyped(
        Parameters.DEFAULTS, CurveFile.resolved(QubitSchema.INSTANCE.pairs(settings)));
  }

  /** Reads settings, with the text of your own curve in place of a protocol. */
  public static Parameters parameters(String settings, String curve) {
    Map<String, String> typed = QubitSchema.INSTANCE.pairs(settings);
    if (typed.put(Parameter.CURVE.key(), curve) != null) {
      throw new BadInputException("curve is given twice");
    }
    return QubitSchema.INSTANCE.readTyped(Parameters.DEFAULTS, typed);
  }

  /**
   * Returns a sentence on each thing in your own curve that is not used, or that looks like a slip.
   */
  public static List<String> notices(Parameters parameters) {
    return QubitSchema.INSTANCE.caveats(parameters, Set.of());
  }

  /**
   * Solves a lossy link such as {@code "distance=50 pulses=1e10"}. The names, spellings and
   * defaults are those of the {@code link} command; a setting that is left out stands for the best.
   * A {@code loss_profile} is the name of its file.
   */
  public static LossyLink link(String settings) {
    return new LossyLink(LinkSchema.INSTANCE.pairs(settings));
  }

  /** Returns the rate and the key, rounded down, as {@code rate} finds them. It needs {@code n}. */
  public static RateResult rate(Parameters parameters) {
    return Search.best(parameters, Work.onAllCores()).result();
  }

  /**
   * Returns the settings that give a link the most key, as {@code plan} finds them. It needs {@code
   * honest_qber}, and {@code n} or {@code key_bits}. A goal out of reach gives a plan with advice.
   */
  public static Plan plan(Parameters parameters) {
    return Planner.plan(parameters, Work.onAllCores());
  }

  /**
   * Carries out one run with real bits, as {@code simulate} does. It needs {@code n}, and also
   * takes {@code honest_qber}, {@code intercept} and {@code seed}.
   */
  public static SimulatedRun simulate(Parameters parameters) {
    return new SimulatedRun(parameters);
  }

  /**
   * Returns the key of a run that is over, from counts such as {@code "raw_bits=5077 tests=4968
   * test_errors=188"}. The other names and the defaults are those of the {@code key} command.
   */
  public static OwnKey key(String counts) {
    return new OwnKey(KeyOptions.of(counts).fromCounts());
  }

  /**
   * Returns the key from a file of rounds. The settings, such as {@code "flip=X"}, may be empty.
   */
  public static OwnKey key(Path rounds, String settings) {
    return new OwnKey(KeyOptions.of(settings).fromFile(rounds, Work.onAllCores()));
  }

  /**
   * Starts a sweep along a range or a list, such as {@code "n=1e3..1e9"} or {@code
   * "distance=50,100"}.
   */
  public static KeySweep sweep(String x) {
    return new KeySweep(new Sweep(x, "", "rate"), "", false);
  }

  /** Returns the columns that have a value, with each choice as its name. */
  static Map<String, Object> given(Map<String, @Nullable Object> fields) {
    Map<String, Object> columns = new LinkedHashMap<>();
    fields.forEach(
        (key, value) ->
            Optional.ofNullable(value)
                .ifPresent(one -> columns.put(key, one instanceof Enum<?> ? one.toString() : one)));
    return columns;
  }

  /**
   * Saves the proof of a result, for {@code verify}. A bound that is not certified has none.
   *
   * @throws WriteException if the file cannot be written
   */
  public static void saveCertificate(RateResult result, Path file) {
    AtomicFile.write(file, Json.write(QubitSubject.certificate(result)));
  }

  /**
   * Returns a figure as plain data, by its name in the {@code figure} command. n is 1e5 unless
   * given. A link's figure takes ε, ξ and Δα, and its context names any other setting as unused.
   */
  public static Figure figure(String name, Parameters parameters) {
    Subject<?> subject = subjectOf(name);
    Figure figure = draw(name, scenario(subject, parameters));
    List<String> unused =
        Parameter.all().stream()
            .filter(
                one ->
                    !subject.schema().parameters().contains(one)
                        && !parameters.find(one).equals(Parameters.DEFAULTS.find(one)))
            .map(Parameter::key)
            .toList();
    return unused.isEmpty()
        ? figure
        : FigureBuilder.from(figure)
            .context(List.of("A " + subject + " has no use for " + Prose.list(unused) + "."))
            .build();
  }

  private static Subject<?> subjectOf(String figure) {
    return Subjects.drawing(Subjects.figure(figure).toString()).orElseThrow();
  }

  static Figure draw(String name, Scenario scenario) {
    return Subjects.figure(name).build(scenario, new ResultCache(), Work.onAllCores());
  }

  /** Returns a scenario in which a subject has those of some parameters that are also its own. */
  private static <V> Scenario scenario(Subject<V> subject, Parameters parameters) {
    Map<Parameter<?>, Object> shared = new HashMap<>();
    Parameter.all().stream()
        .filter(subject.schema().parameters()::contains)
        .forEach(one -> parameters.find(one).ifPresent(value -> shared.put(one, value)));
    return subject
        .rules()
        .drawable(
            Scenario.of(
                subject.schema(), subject.schema().with(subject.schema().defaults(), shared)));
  }

  /**
   * Saves a figure as SVG or PDF if the file's name ends so, and otherwise as PNG, at the size that
   * the {@code figure} command uses.
   *
   * @throws WriteException if the file cannot be written
   */
  public static void saveFigure(String name, Parameters parameters, Path file) {
    save(name, figure(name, parameters), scenario(subjectOf(name), parameters), file);
  }

  static PictureFormat formatOf(Path file) {
    String ending = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(PictureFormat.values())
        .filter(format -> ending.endsWith("." + format))
        .findFirst()
        .orElse(PictureFormat.PNG);
  }

  static void save(String name, Figure figure, Scenario scenario, Path file) {
    formatOf(file)
        .write(
            file,
            figure,
            PictureLayout.STANDARD,
            () ->
                ScenarioFile.embedded(
                    scenario, Subjects.figure(name), ViewState.Plot.WHOLE, notice -> {}),
            notice -> {});
  }
}
