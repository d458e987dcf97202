package keyrate.figure;

import java.util.function.BiFunction;
import keyrate.compat.Convert;
import keyrate.qubit.figure.QubitCache;
import keyrate.rate.Parameters;
import keyrate.search.Optimum;
import keyrate.search.Plan;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.subject.ResultCache;

/**
 * Builds figures, and remembers the searches that they share. It is thread-safe.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class Workbench {
  private final ResultCache cache;

  /** Makes a workbench on which each point of a curve is what the {@code rate} command finds. */
  public Workbench() {
    this(Search::best);
  }

  /** Makes a workbench with another search for the points of curves. */
  public Workbench(BiFunction<Parameters, Work, Optimum> curveSearch) {
    this.cache = QubitCache.searchingBy(curveSearch);
  }

  private Workbench(ResultCache cache) {
    this.cache = cache;
  }

  /**
   * Returns a workbench for the frames of a drag. Its curves are several times faster, and can lie
   * a little low; the current result of a qubit protocol is the same.
   */
  public Workbench forDrafts() {
    return new Workbench(cache.forDrafts());
  }

  /** Returns the result for these parameters, exactly as the {@code rate} command finds it. */
  public Optimum today(Parameters parameters, Work work) {
    return qubits().current(parameters, work);
  }

  public Plan plan(Parameters parameters, Work work) {
    return qubits().plan(Scenario.planInputs(parameters), work);
  }

  QubitCache qubits() {
    return QubitCache.in(cache);
  }

  /** Returns a figure with the scenario's pins and overlays. */
  public Figure build(FigureKind kind, Scenario scenario, Work work) {
    return kind.kind().build(Convert.in(scenario), cache, work);
  }
}
