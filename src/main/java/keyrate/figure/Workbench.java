package keyrate.figure;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import keyrate.rate.Parameters;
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
  private final Memo<Parameters, Optimum> todays = new Memo<>(64);
  private final Memo<Parameters, Plan> plans = new Memo<>(16);
  private final Memo<List<Object>, Figure> figures = new Memo<>(16);
  private final BiFunction<Parameters, Work, Optimum> curveSearch;

  public Workbench() {
    this(Search::quick);
  }

  /** Makes a workbench with another search for the points of curves. */
  public Workbench(BiFunction<Parameters, Work, Optimum> curveSearch) {
    this.curveSearch = curveSearch;
  }

  /** Returns the result for these parameters, exactly as the {@code rate} command finds it. */
  public Optimum today(Parameters parameters, Work work) {
    Parameters problem = parameters.forRate();
    return todays.get(problem, () -> Search.best(problem, work));
  }

  public Plan plan(Parameters parameters, Work work) {
    Parameters inputs = Scenario.planInputs(parameters);
    return plans.get(inputs, () -> Planner.plan(inputs, work));
  }

  RateResult point(Parameters parameters, Work work) {
    Parameters problem = parameters.forRate();
    return points.get(problem, () -> curveSearch.apply(problem, work)).result();
  }

  /** Returns a part of a figure that outlives the changes to the rest. */
  Figure shared(Object part, Parameters inputs, Supplier<Figure> build) {
    return figures.get(List.of(part, inputs), build);
  }

  /** Returns a figure with the scenario's pins and overlays. */
  public Figure build(FigureKind kind, Scenario scenario, Work work) {
    Scenario inputs = kind.inputs(scenario);
    List<Series> extras = new ArrayList<>();
    for (int i = 0; i < inputs.pins().size(); i++) {
      Parameters pin = inputs.pins().get(i);
      extras.addAll(greyed(shared(kind, pin, () -> plain(kind, pin, work)), i + 1));
    }
    List<Mark> marks = List.of(Mark.LINE_SQUARES, Mark.DIAMONDS, Mark.RINGS, Mark.DASH_DOT);
    for (int i = 0; i < inputs.overlays().size(); i++) {
      Overlay overlay = inputs.overlays().get(i);
      extras.add(
          new Series(
              overlay.name(),
              overlay.name(),
              Role.IMPORTED,
              marks.get(i % marks.size()),
              overlay.points()));
    }
    return plain(kind, inputs.parameters(), work).plus(extras, List.of());
  }

  private Figure plain(FigureKind kind, Parameters parameters, Work work) {
    Study study = new Study(parameters, this, work);
    return kind.build(study).plus(List.of(), study.problems());
  }

  private static List<Series> greyed(Figure pinned, int number) {
    List<Series> grey = new ArrayList<>();
    for (Series series : pinned.series()) {
      boolean curve =
          EnumSet.of(Role.RESULT, Role.ALTERNATIVE, Role.TODAY).contains(series.role())
              && !series.mark().isGuide()
              && series.mark() != Mark.HEAT;
      if (curve || series.mark() == Mark.BARS) {
        grey.add(
            new Series(
                "pin" + number + "-" + series.id(),
                number == 1 && grey.isEmpty() ? "pinned" : "",
                Role.PINNED,
                series.mark(),
                series.points()));
      }
    }
    return grey;
  }
}
