package keyrate.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import keyrate.explain.Advice;
import keyrate.explain.Adviser;
import keyrate.link.Link;
import keyrate.link.LinkBench;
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
import keyrate.support.Memo;

/** Builds figures, and remembers the searches that they share. It is thread-safe. */
public final class Workbench {
  private final Memo<Parameters, Optimum> points = new Memo<>(2048);
  private final Memo<List<Object>, Figure> figures = new Memo<>(16);
  private final Memo<Parameters, Optimum> todays;
  private final Memo<Parameters, RateResult> gapless;
  private final Memo<Parameters, Plan> plans;
  private final Adviser adviser;
  private final LinkBench links;
  private final BiFunction<Parameters, Work, Optimum> curveSearch;

  /** Makes a workbench on which each point of a curve is what the {@code rate} command finds. */
  public Workbench() {
    this(Search::best);
  }

  /** Makes a workbench with another search for the points of curves. */
  public Workbench(BiFunction<Parameters, Work, Optimum> curveSearch) {
    this.curveSearch = curveSearch;
    this.todays = new Memo<>(64);
    this.gapless = new Memo<>(16);
    this.plans = new Memo<>(16);
    this.adviser = new Adviser();
    this.links = new LinkBench(false);
  }

  private Workbench(Workbench shared) {
    this.curveSearch = Search::quick;
    this.todays = shared.todays;
    this.gapless = shared.gapless;
    this.plans = shared.plans;
    this.adviser = shared.adviser;
    this.links = new LinkBench(true);
  }

  /**
   * Returns a workbench for the frames of a drag. Its curves are several times faster, and can lie
   * a little low; the current result of a qubit protocol is the same.
   */
  public Workbench forDrafts() {
    return new Workbench(this);
  }

  /** Returns the result for these parameters, exactly as the {@code rate} command finds it. */
  public Optimum today(Parameters parameters, Work work) {
    Parameters problem =
        parameters.without(Dependence.result(parameters).keySet().toArray(Parameter<?>[]::new));
    Optimum found = todays.get(problem, () -> Search.best(problem, work));
    // Every figure shares the search, but the result keeps the settings that it was asked for.
    RateResult result = found.result();
    return problem.equals(parameters.forRate())
        ? found
        : new Optimum(
            RateModel.solve(parameters.forRate().at(result.gamma(), result.deltaAlpha())),
            found.onGridEdge());
  }

  public Plan plan(Parameters parameters, Work work) {
    Parameters inputs = Scenario.planInputs(parameters);
    return plans.get(inputs, () -> Planner.plan(inputs, work));
  }

  /** Returns the searches for links. It is for the product's own use. */
  public LinkBench links() {
    return links;
  }

  RateResult point(Parameters parameters, Work work) {
    Parameters problem = parameters.forRate();
    return points.get(problem, () -> curveSearch.apply(problem, work)).result();
  }

  Optional<Advice> advise(Parameters asked, RateResult result, Work work) {
    return adviser.advise(asked, result, work);
  }

  /** Returns the most key that better tangents could add, with any open γ and α found afresh. */
  long gapBits(Parameters asked, RateResult result, Work work) {
    if (result.isTight()) {
      return 0;
    }
    Parameters problem = asked.forRate().without(Parameter.TANGENTS, Parameter.PLACEMENT);
    long inPlace =
        (long)
            Math.floor(
                result.keyBalance()
                    + (double) result.n() * result.budget().size(Budget.Step.TANGENT_GAP));
    return Math.max(
        0,
        Math.max(inPlace, gapless.get(problem, () -> Search.withoutGap(problem, work)).keyLength())
            - result.keyLength());
  }

  /** Returns a part of a figure that outlives the changes to the rest. */
  Figure shared(Object part, Object inputs, Supplier<Figure> build) {
    return figures.get(List.of(part, inputs), build);
  }

  /** Returns a figure with the scenario's pins and overlays. */
  public Figure build(FigureKind kind, Scenario scenario, Work work) {
    Scenario inputs = kind.inputs(scenario);
    Figure figure = kind.alone(inputs, this, work);
    figure =
        figure.withSettings(
            kind.showsLink()
                ? SettingsLine.of(inputs.link())
                : SettingsLine.of(
                    figure, inputs.parameters(), kind.unused(inputs.parameters()).keySet()));
    for (int i = 0; i < inputs.pins().size() && figure.formula().isEmpty(); i++) {
      Parameters pin = inputs.pins().get(i);
      Figure pinned = shared(kind, pin, () -> kind.alone(Scenario.of(pin), this, work));
      figure =
          Comparisons.pin(
              figure,
              pinned,
              i,
              SettingsLine.differences(pin, inputs.parameters()),
              FigureContext.qualifiers(pin, false));
    }
    for (int i = 0; i < inputs.linkPins().size(); i++) {
      Link pin = inputs.linkPins().get(i);
      Figure pinned = shared(kind, pin, () -> kind.alone(inputs.withLink(pin), this, work));
      List<Series> own =
          pinned.series().stream()
              .filter(one -> one.id().equals(pin.source().toString()) || one.role() == Role.TODAY)
              .toList();
      figure =
          Comparisons.pin(
              figure,
              pinned.withSeries(own, null),
              i,
              SettingsLine.differences(pin, inputs.link()),
              "");
    }
    return Comparisons.overlays(figure, inputs.overlays());
  }
}
