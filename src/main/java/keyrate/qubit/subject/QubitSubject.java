package keyrate.qubit.subject;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import keyrate.entropy.Bound;
import keyrate.entropy.Tangent;
import keyrate.qubit.FixedCost;
import keyrate.qubit.QubitClaim;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.advice.Advice;
import keyrate.qubit.advice.Adviser;
import keyrate.qubit.figure.QubitCache;
import keyrate.qubit.figure.QubitFigureRules;
import keyrate.qubit.figure.QubitSweeps;
import keyrate.qubit.paper.PaperFigure;
import keyrate.qubit.paper.PaperFigures;
import keyrate.rate.BadInputException;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.MeaningColumns;
import keyrate.subject.ProofStatus;
import keyrate.subject.ResultCache;
import keyrate.subject.Subject;
import keyrate.subject.TableRunner;
import org.jspecify.annotations.Nullable;

/** BB84 and six-state on qubits, as in the paper. */
public final class QubitSubject extends Subject<Parameters> {
  public static final QubitSubject INSTANCE = new QubitSubject();
  public static final List<String> RESULTS =
      Stream.concat(
              Parameter.ofRate().stream().map(Parameter::key),
              Stream.of(
                  "rate", "key_length", "certified", "max_test_errors", "min_generation_rounds"))
          .toList();

  /**
   * The headline mentions a better proof only if it gives this many times the key. A smaller gain
   * would just distract a student.
   */
  private static final double WORTH_OFFERING = 1.1;

  private QubitSubject() {
    super(QubitFigureRules.INSTANCE, new Keys("rate", "", "pins", "sweep", "certificate"));
  }

  @Override
  protected Stream<FigureKind<Parameters>> figures() {
    // The sweep comes first, so that finding it loads no other figure.
    return Stream.<Supplier<Stream<FigureKind<Parameters>>>>of(
            () -> Stream.of(QubitSweeps.INSTANCE.figure()),
            () -> QubitFigures.ALL.stream(),
            () -> PaperFigures.ALL.stream().map(PaperFigure::kind))
        .flatMap(Supplier::get);
  }

  /** Returns a result by the names of {@link #RESULTS}. */
  public static Map<String, @Nullable Object> fields(RateResult result) {
    Map<String, @Nullable Object> fields = QubitSchema.INSTANCE.fields(result.parameters());
    fields.put("rate", result.rate());
    fields.put("key_length", result.keyLength());
    fields.put("certified", result.certified());
    fields.put("max_test_errors", result.maxTestErrors());
    fields.put("min_generation_rounds", result.share().generationRounds());
    return fields;
  }

  /** Opens a table. A fixed cost that was given as an option is for every row, whatever its n. */
  public TableRunner<Parameters> table(
      Path file, Parameters defaults, Set<Parameter<?>> options, String columns) {
    Map<Parameter<?>, Object> cost =
        options.contains(Parameter.EC_BITS)
            ? Map.of(Parameter.EC_BITS, defaults.get(Parameter.EC_BITS))
            : Map.of();
    return new TableRunner<>(this, file, defaults, options, cost, columns);
  }

  /** The window opens with few tangents, so that their gap to the curve can be seen. */
  @Override
  protected Parameters firstValues() {
    return Parameters.DEFAULTS
        .with(Parameter.N, QubitFigureRules.STARTING_ROUNDS)
        .with(Parameter.TANGENTS, 12L);
  }

  @Override
  public QubitSummary headline(Parameters values, ResultCache cache, Work work) {
    return QubitSummary.of(values, WORTH_OFFERING, QubitCache.in(cache), work);
  }

  @Override
  public Map<String, Object> certificate(Parameters values, ResultCache cache, Work work) {
    return certificate(QubitCache.in(cache).current(values, work).result());
  }

  public static Map<String, Object> certificate(RateResult result) {
    INSTANCE.requireCertified(result.parameters());
    Map<String, Object> witness = new LinkedHashMap<>();
    if (!result.isTight()) {
      witness.put("min_generation_rounds", result.share().generationRounds());
    }
    witness.put(
        "tangent_points", result.attack().witnesses().stream().map(Tangent::point).toList());
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    json.put("kind", "certificate");
    json.putAll(QubitSchema.INSTANCE.given(result.parameters()));
    json.put(Parameter.TANGENTS.key(), QubitSchema.tangents(result.parameters()));
    QubitSchema.BEYOND_RATE.forEach(one -> json.remove(one.key()));
    json.put("rate", result.rate());
    json.put("key_length", result.keyLength());
    json.put("witness", witness);
    return json;
  }

  @Override
  public void requireCertified(Parameters parameters) {
    if (parameters.has(Parameter.CURVE)) {
      throw new BadInputException(
          "no certificate for your own curve, since the program cannot know that it describes a"
              + " protocol");
    }
    Bound bound = parameters.get(Parameter.BOUND);
    if (!bound.certified()) {
      throw new BadInputException(
          "no certificate for bound " + bound + ", which is not certified: " + bound.caveat());
    }
  }

  @Override
  public Map<String, Object> standing(Parameters values) {
    return values.has(Parameter.CURVE)
        ? new TreeMap<>(Map.of("certified", false, MeaningColumns.RESTS_ON, ProofStatus.OWN))
        : Map.of("certified", QubitClaim.caveat(values).isEmpty());
  }

  @Override
  public List<String> columns() {
    return Stream.of(RESULTS, List.of(TableRunner.ERROR), MeaningColumns.COLUMNS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  protected List<String> details() {
    return Stream.of(Budget.Step.values()).map(Object::toString).toList();
  }

  @Override
  protected Optional<String> remark(
      Parameters base, Parameters row, Map<String, @Nullable Object> results) {
    if (base.has(Parameter.CURVE) && !row.has(Parameter.CURVE)) {
      return Optional.of("your own curve is not used in %s with a protocol or a bound");
    }
    return FixedCost.dropped(base, row)
        .map(
            any ->
                "the scenario's ec_bits is dropped in %s with another n, gamma, qber or"
                    + " ec_efficiency; the cost there follows from ec_efficiency");
  }

  @Override
  protected Function<Parameters, Map<String, @Nullable Object>> solver(List<String> details) {
    Adviser adviser = new Adviser();
    return problem -> {
      Work work = Work.onThisThread();
      RateResult result = Search.best(problem, work).result();
      Map<String, @Nullable Object> fields = fields(result);
      QubitClaim.addColumns(
          fields, result.parameters(), adviser.advise(problem, result, work).map(Advice::text));
      for (String name : details) {
        Budget.Step step = Budget.Step.valueOf(name.toUpperCase(Locale.ROOT));
        fields.put(name, result.budget().size(step));
      }
      return fields;
    };
  }
}
