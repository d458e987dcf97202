package keyrate.qubit.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.curve.OwnCurve;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.qubit.FixedCost;
import keyrate.qubit.OwnProtocol;
import keyrate.qubit.ProbeAttack;
import keyrate.qubit.QubitClaim;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.Unused;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.SearchMode;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.FigureRules;
import keyrate.subject.ProofStatus;
import org.jspecify.annotations.Nullable;

/** How figures treat the parameters of the qubit protocols. */
public final class QubitFigureRules extends FigureRules<Parameters> {
  public static final QubitFigureRules INSTANCE = new QubitFigureRules();

  /** The n that figures use when none is given. */
  public static final long STARTING_ROUNDS = 100_000;

  private static final List<Parameter<?>> ALWAYS =
      List.of(Parameter.PROTOCOL, Parameter.BOUND, Parameter.METHOD);
  private static final List<Parameter<?>> FIT_RANGE = List.of(Parameter.FIT_FROM, Parameter.FIT_TO);

  private QubitFigureRules() {
    super(QubitSchema.INSTANCE, List.of(Parameter.N));
  }

  public static FigureKind<Parameters> figure(
      String name,
      Function<QubitContext, FigureBuilder> builder,
      Function<Parameters, Map<Parameter<?>, String>> unused) {
    return new FigureKind<>(
        name,
        INSTANCE,
        (values, cache, work) -> new QubitContext(values, cache, work).build(builder),
        unused);
  }

  @Override
  public Optional<Parameters> own(@Nullable Object values) {
    return values instanceof Parameters parameters ? Optional.of(parameters) : Optional.empty();
  }

  /** Every figure needs an n. A fixed cost that is too large for the default n is dropped. */
  @Override
  protected Parameters completed(Parameters values) {
    if (values.has(Parameter.N)) {
      return values;
    }
    boolean fits = values.find(Parameter.EC_BITS).orElse(0L) <= STARTING_ROUNDS;
    return (fits ? values : values.without(Parameter.EC_BITS)).with(Parameter.N, STARTING_ROUNDS);
  }

  @Override
  protected String name(Parameter<?> parameter) {
    return parameter == Parameter.EPS_PERP ? "chance of too few rounds" : super.name(parameter);
  }

  @Override
  public String qualifiers(Parameters values) {
    return QubitContext.qualifiers(values, false);
  }

  @Override
  public String words(Parameter<?> parameter, Object value) {
    if (value instanceof OwnProtocol || value instanceof OwnCurve) {
      return Parameter.CURVE.wording().name();
    }
    return value instanceof Protocol protocol
        ? protocol.title()
        : value instanceof Bound bound ? "bound: " + bound.title() : super.words(parameter, value);
  }

  @Override
  public Parameters without(Parameters values, Set<Parameter<?>> unused) {
    UnaryOperator<Parameters> cut = whole -> whole.without(unused.toArray(Parameter<?>[]::new));
    return unused.contains(Parameter.EC_BITS) ? cut.apply(values) : FixedCost.change(values, cut);
  }

  @Override
  protected boolean isPinned(Series series, Parameters pin) {
    boolean result =
        EnumSet.of(Role.RESULT, Role.ALTERNATIVE, Role.TODAY).contains(series.role())
            || (series.role() == Role.COST && series.mark() == Mark.LINE);
    return series.mark() == Mark.BARS
        || (result && !series.mark().isGuide() && series.mark() != Mark.HEAT);
  }

  @Override
  protected boolean tellsApart(Parameter<?> one, Parameters pin, Parameters current) {
    if (one == Parameter.CURVE || one == Parameter.PROTOCOL) {
      return pin.has(one);
    }
    if (one == Parameter.BOUND) {
      boolean usual =
          pin.find(Parameter.BOUND).equals(pin.find(Parameter.PROTOCOL).map(Bound::standard));
      return pin.has(one)
          && (!usual || pin.find(Parameter.PROTOCOL).equals(current.find(Parameter.PROTOCOL)));
    }
    return matters(one, pin)
        && one != (pin.has(Parameter.POINTS) ? Parameter.PLACEMENT : Parameter.POINTS);
  }

  @Override
  protected String wordsBeside(Parameter<?> parameter, Object value, List<Parameters> others) {
    return value instanceof OwnCurve curve
        ? CurveNames.beside(
            curve, others.stream().flatMap(one -> one.find(Parameter.CURVE).stream()).toList())
        : words(parameter, value);
  }

  private static boolean matters(Parameter<?> parameter, Parameters all) {
    if (parameter == Parameter.SEARCH || parameter == Parameter.GRID) {
      return all.get(Parameter.SEARCH) == SearchMode.GRID;
    }
    return !Unused.byProof(all).containsKey(parameter);
  }

  /**
   * Returns the line of settings. Its values come from the figure's marker, or else from what all
   * its points share, so the line cannot differ from what was drawn.
   */
  @Override
  protected List<String> settings(
      Figure figure, Parameters asked, Set<Parameter<?>> unused, Set<Parameter<?>> varied) {
    List<Parameters> marked = behindAll(figure.find("today").stream().toList());
    Map<Boolean, List<Series>> pinned =
        figure.series().stream()
            .collect(Collectors.partitioningBy(one -> one.role() == Role.PINNED));
    List<Parameters> found =
        marked.isEmpty() ? behindAll(pinned.getOrDefault(false, List.of())) : marked;
    List<Parameters> behind = found.isEmpty() ? List.of(asked) : found;
    boolean fitted = figure.find("best-unfitted").isPresent();
    List<String> parts = new ArrayList<>();
    if (!varied.contains(Parameter.CURVE)
        && behind.stream().anyMatch(one -> one.has(Parameter.CURVE))) {
      asked.find(Parameter.CURVE).map(CurveNames::inFooter).ifPresent(parts::addAll);
    }
    for (Parameter<?> parameter :
        Parameter.all().stream().filter(one -> one != Parameter.CURVE).toList()) {
      List<Parameters> sources =
          Parameter.ofRate().contains(parameter)
              ? behind
              : List.of(
                  QubitSchema.withHonestRate(asked)
                      .with(Parameter.PROBE_ANGLE, ProbeAttack.of(asked).degrees()));
      Parameters first = sources.get(0);
      if (((ALWAYS.contains(parameter)
                  && !unused.containsAll(List.of(Parameter.N, Parameter.EPSILON)))
              || (!unused.contains(parameter)
                  && matters(parameter, first)
                  && (fitted || !FIT_RANGE.contains(parameter))))
          && !varied.contains(parameter)
          && sources.stream().allMatch(one -> one.find(parameter).equals(first.find(parameter)))) {
        first.find(parameter).ifPresent(value -> parts.add(words(parameter, value)));
      }
    }
    if (Stream.concat(behind.stream(), behindAll(pinned.getOrDefault(true, List.of())).stream())
        .anyMatch(one -> QubitClaim.status(one) == ProofStatus.ADDITIONS)) {
      parts.add("with unrefereed additions");
    } else if (figure.find("tight").isPresent()) {
      parts.add("the tight method is unrefereed");
    }
    return parts;
  }

  /**
   * Returns the distinct parameters behind some series. They are compared by identity, because
   * thousands of points can share one object, and comparing values would slow every frame.
   */
  private static List<Parameters> behindAll(List<Series> series) {

    Set<Parameters> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return series.stream()
        .flatMap(one -> one.points().stream())
        .map(Point::behind)
        .filter(behind -> behind != null && seen.add(behind))
        .toList();
  }

  @Override
  protected Optional<Double> rateBetween(
      Parameters from, Parameters to, double share, Quantity along, double x) {
    ToDoubleFunction<Parameter<Double>> blend =
        one ->
            Math.max(
                Math.min(from.get(one), to.get(one)),
                Math.min(one.most(), from.get(one) * Math.pow(to.get(one) / from.get(one), share)));
    Parameters blended =
        from.at(blend.applyAsDouble(Parameter.GAMMA), blend.applyAsDouble(Parameter.DELTA_ALPHA));

    if (along.is(Parameter.N)) {
      return solved(blended.with(Parameter.N, Math.round(x)));
    }
    if (along.is(Parameter.QBER)) {
      return solved(blended.with(Parameter.QBER, x));
    }
    return along.is(Parameter.GAMMA) || along.is(Parameter.DELTA_ALPHA)
        ? solved(blended)
        : Optional.empty();
  }

  private static Optional<Double> solved(Parameters problem) {
    try {
      return Optional.of(RateModel.solve(problem).rate());
    } catch (BadInputException undefined) {
      // A typed curve may have no value at an α between two points.
      return Optional.empty();
    }
  }

  @Override
  protected double shortfall(List<Parameters> curve, Set<Parameter<?>> swept, Work work) {
    // Points that all come from one result are no curve of rates.
    boolean oneResult = swept.isEmpty() && curve.stream().allMatch(one -> one.equals(curve.get(0)));
    return oneResult || swept.contains(Parameter.TANGENTS) ? 0 : FewTangents.shortfall(curve, work);
  }

  @Override
  protected Parameters enoughTangents(Parameters values) {
    return FewTangents.enough(values);
  }
}
