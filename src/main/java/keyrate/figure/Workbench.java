package keyrate.figure;

import java.util.function.BiFunction;
import keyrate.link.figure.LinkBench;
import keyrate.qubit.advice.DraftSearch;
import keyrate.qubit.figure.QubitBench;
import keyrate.rate.Parameters;
import keyrate.search.Optimum;
import keyrate.search.Plan;
import keyrate.search.Search;
import keyrate.search.Work;
import keyrate.subject.Bench;

/** Builds figures, and remembers the searches that they share. It is thread-safe. */
public final class Workbench {
  private final Bench bench;

  /** Makes a workbench on which each point of a curve is what the {@code rate} command finds. */
  public Workbench() {
    this(Search::best);
  }

  /** Makes a workbench with another search for the points of curves. */
  public Workbench(BiFunction<Parameters, Work, Optimum> curveSearch) {
    this.bench = new Bench(new QubitBench(curveSearch, null), false);
  }

  private Workbench(QubitBench shared) {
    this.bench = new Bench(new QubitBench(DraftSearch::best, shared), true);
  }

  /**
   * Returns a workbench for the frames of a drag. Its curves are several times faster, and can lie
   * a little low; the current result of a qubit protocol is the same.
   */
  public Workbench forDrafts() {
    return new Workbench(qubits());
  }

  /** Returns the result for these parameters, exactly as the {@code rate} command finds it. */
  public Optimum today(Parameters parameters, Work work) {
    return qubits().today(parameters, work);
  }

  public Plan plan(Parameters parameters, Work work) {
    return qubits().plan(Scenario.planInputs(parameters), work);
  }

  QubitBench qubits() {
    return bench.qubits();
  }

  /** Returns the searches for links. It is for the product's own use. */
  public LinkBench links() {
    return bench.links();
  }

  /** Returns a figure with the scenario's pins and overlays. */
  public Figure build(FigureKind kind, Scenario scenario, Work work) {
    return kind.recipe().build(scenario, bench, work);
  }
}
