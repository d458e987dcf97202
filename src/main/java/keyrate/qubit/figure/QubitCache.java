package keyrate.qubit.figure;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import keyrate.qubit.Unused;
import keyrate.qubit.advice.Advice;
import keyrate.qubit.advice.Adviser;
import keyrate.qubit.advice.DraftSearch;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.search.Optimum;
import keyrate.search.Plan;
import keyrate.search.Planner;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.support.Memo;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the searches that the headline and the figures of a qubit protocol share. It is
 * thread-safe.
 */
public final class QubitCache {
  private final Memo<Parameters, Optimum> points = new Memo<>(2048);
  private final Memo<Parameters, Optimum> optima;
  private final Memo<Parameters, RateResult> gapless;
  private final Memo<Parameters, Plan> plans;
  private final Adviser adviser;
  private final BiFunction<Parameters, Work, Optimum> curveSearch;

  /** Returns the part of a cache that is for the qubit protocols. */
  public static QubitCache in(ResultCache cache) {
    Supplier<QubitCache> make =
        () ->
            cache.isDraft()
                ? new QubitCache(DraftSearch::best, in(cache.exact().orElseThrow()))
                : new QubitCache(Search::best, null);
    return cache.searches(QubitCache.class, make);
  }

  /** Returns a new cache that uses the given search for the points of curves. */
  public static ResultCache searchingBy(BiFunction<Parameters, Work, Optimum> curveSearch) {
    ResultCache cache = new ResultCache();
    cache.searches(QubitCache.class, () -> new QubitCache(curveSearch, null));
    return cache;
  }

  /**
   * A cache for drafts also uses its rough search for advice. It shares the current results and the
   * plans with the exact cache.
   */
  private QubitCache(
      BiFunction<Parameters, Work, Optimum> curveSearch, @Nullable QubitCache shared) {
    this.curveSearch = curveSearch;
    this.optima = shared == null ? new Memo<>(64) : shared.optima;
    this.gapless = shared == null ? new Memo<>(16) : shared.gapless;
    this.plans = shared == null ? new Memo<>(16) : shared.plans;
    this.adviser = shared == null ? new Adviser() : new Adviser(curveSearch);
  }

  /** Returns the result for these parameters, exactly as the {@code rate} command finds it. */
  public Optimum current(Parameters parameters, Work work) {
    Map<Parameter<?>, String> unused = Unused.byProof(parameters);
    unused.putAll(Unused.bySearch(parameters));
    Parameters problem = parameters.forRate().without(unused.keySet().toArray(Parameter<?>[]::new));
    Optimum found = optima.get(problem, () -> Search.best(problem, work));
    // The search is cached without the unused settings, so that every figure shares it. They are
    // put back into the result here.
    RateResult result = found.result();
    return problem.equals(parameters.forRate())
        ? found
        : new Optimum(
            RateModel.solve(parameters.forRate().at(result.gamma(), result.deltaAlpha())),
            found.onGridEdge());
  }

  public Plan plan(Parameters inputs, Work work) {
    return plans.get(inputs, () -> Planner.plan(inputs, work));
  }

  public RateResult point(Parameters parameters, Work work) {
    Parameters problem = parameters.forRate();
    return points.get(problem, () -> curveSearch.apply(problem, work)).result();
  }

  public Optional<Advice> advise(Parameters asked, RateResult result, Work work) {
    return adviser.advise(asked, result, work);
  }

  /** Returns the most key that better tangents could add, with any open γ and α found afresh. */
  public long gapBits(Parameters asked, RateResult result, Work work) {
    if (result.isTight()) {
      return 0;
    }
    Parameters problem = asked.forRate().without(Parameter.TANGENTS, Parameter.PLACEMENT);
    double gap = (double) result.n() * result.budget().size(Budget.Step.TANGENT_GAP);
    long inPlace = (long) Math.floor(result.keyBalance() + gap);
    long searched = gapless.get(problem, () -> Search.withoutGap(problem, work)).keyLength();
    return Math.max(0, Math.max(inPlace, searched) - result.keyLength());
  }
}
