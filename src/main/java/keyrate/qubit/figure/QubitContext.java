package keyrate.qubit.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import keyrate.figure.Figure;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.kit.FigureBuilder;
import keyrate.qubit.FixedCost;
import keyrate.qubit.QubitClaim;
import keyrate.qubit.QubitSchema;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.search.Plan;
import keyrate.search.Work;
import keyrate.subject.ResultCache;

/** The parameters, the cache and the remarks that belong to one qubit figure while it is built. */
public final class QubitContext {
  private final Parameters parameters;
  private final ResultCache cache;
  private final Work work;
  private final Queue<String> problems = new ConcurrentLinkedQueue<>();

  private volatile boolean noKey;
  private final Set<String> remarks = new CopyOnWriteArraySet<>();

  public QubitContext(Parameters parameters, ResultCache cache, Work work) {
    this.parameters = parameters;
    this.cache = cache;
    this.work = work;
  }

  public Parameters parameters() {
    return parameters;
  }

  public Work work() {
    return work;
  }

  /** Returns the current result, and adds the remarks on it to the figure. */
  public RateResult current() {
    return remarkOn(QubitCache.in(cache).current(parameters, work).result(), parameters);
  }

  /**
   * Adds remarks on a result to the figure, such as why it has no key, unless it has some already.
   */
  public RateResult remarkOn(RateResult result, Parameters asked) {
    if (remarks.isEmpty()) {
      QubitCache.in(cache).advise(asked, result, work).ifPresent(advice -> lacksKey(advice.text()));
      FixedCost.describe(result.parameters()).ifPresent(remarks::add);
    }
    return result;
  }

  private void lacksKey(String why) {
    noKey = true;
    remarks.add("No key. " + why);
  }

  /** Returns whether the figure is one frame of a drag, which may be rougher. */
  public boolean isDraft() {
    return cache.isDraft();
  }

  public Plan plan() {
    Plan plan = QubitCache.in(cache).plan(QubitSchema.planInputs(parameters), work);
    if (plan.result().keyLength() == 0) {
      lacksKey(plan.advice());
    }
    return plan;
  }

  public long gapBits(RateResult result) {
    return QubitCache.in(cache).gapBits(parameters, result, work);
  }

  /** Returns the parameters with γ and Δα left to be optimised, as Keep Optimal has them. */
  public Parameters optimal() {
    return FixedCost.optimal(parameters);
  }

  /**
   * Returns the values at which to draw a curve along n, γ or T. A fixed cost of error correction
   * holds only at the current value, and elsewhere the cost follows from ξ. The current value is
   * then left out, so that the whole curve has the same kind of cost.
   */
  public List<Double> curveValues(List<Double> values, double current, Parameters problem) {
    return problem.has(Parameter.EC_BITS)
        ? values.stream().filter(value -> value != current).toList()
        : values;
  }

  /** Returns the note for a figure whose marker has a fixed cost, and whose curves have not. */
  public String costNote(String others) {
    return parameters.has(Parameter.EC_BITS)
        ? "Only the marker has the fixed cost of error correction; "
            + others
            + " the cost that follows from ξ."
        : "";
  }

  /** Returns any warning, such as "(not certified)", to put after a title or a label. */
  public static String qualifiers(Parameters shown, boolean noKey) {
    List<String> words = new ArrayList<>();
    if (QubitClaim.caveat(shown).isPresent()) {
      words.add("not certified");
    }
    if (noKey) {
      words.add("currently no key");
    }
    return words.isEmpty() ? "" : " (" + String.join("; ", words) + ")";
  }

  static Optional<String> notCertified(Parameters shown) {
    return QubitClaim.caveat(shown).map(why -> "These rates are not certified: " + why + ".");
  }

  /** Builds a figure, and adds the remarks and the problems that came up on the way. */
  public Figure build(Function<QubitContext, FigureBuilder> builder) {
    FigureBuilder figure = builder.apply(this);
    figure.context(notCertified(parameters).stream().toList());
    figure.afterTitle(qualifiers(parameters, noKey));
    return figure.context(List.copyOf(remarks)).problems(problems()).build();
  }

  public RateResult best(Parameters problem) {
    return QubitCache.in(cache).point(problem, work);
  }

  /** Solves a problem whose γ and Δα are given. */
  public RateResult solve(Parameters problem) {
    return isDraft()
        ? new RateModel(problem)
            .draft(problem.get(Parameter.GAMMA), problem.get(Parameter.DELTA_ALPHA))
        : RateModel.solve(problem);
  }

  public Figure shared(Object part, Object inputs, Supplier<Figure> build) {
    return cache.shared(part, inputs, build);
  }

  /** Returns the best rate at each x, where {@code problem} says what x changes. */
  public List<Point> rates(String name, List<Double> xs, DoubleFunction<Parameters> problem) {
    return curve(name, xs, x -> RatePoints.rate(x, best(problem.apply(x))));
  }

  /** Returns the best rate at each n. */
  public List<Point> ratesAgainstRounds(Parameters problem, List<Double> rounds) {
    return rates("n", rounds, n -> problem.with(Parameter.N, Math.round(n)));
  }

  /** Computes points in parallel. One that fails leaves a gap and a message. */
  public List<Point> curve(String name, List<Double> xs, DoubleFunction<Point> point) {
    return work.map(
        xs, x -> attempt(name, x, () -> point.apply(x)).orElse(new Point(x, Double.NaN)));
  }

  public <T> Optional<T> attempt(String name, double x, Supplier<T> compute) {
    try {
      return Optional.of(compute.get());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      report("No point at " + name + " = " + Numerals.rounded(x, 3) + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  public void report(String problem) {
    problems.add(problem);
  }

  public List<String> problems() {
    return problems.stream().distinct().sorted().toList();
  }
}
