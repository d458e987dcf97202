package keyrate.figure.paper;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.entropy.Bound;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.kit.Recipe;
import keyrate.figure.qubit.ConvergenceFigures;
import keyrate.figure.qubit.Dependence;
import keyrate.figure.qubit.KeyRateFigure;
import keyrate.figure.qubit.Published;
import keyrate.figure.qubit.QubitContext;
import keyrate.figure.qubit.QubitFigures;
import keyrate.figure.qubit.ScalingFigure;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.rate.RateModel;
import keyrate.rate.SearchMode;

/**
 * The paper's nine figures, computed afresh. Each fixes its bound and follows the other settings.
 * Published values are markers, shown while the protocol settings are the paper's.
 */
public final class PaperFigures {
  private static final String CREDIT = "Goh and Tan";
  private static final Axis ROUNDS = Axes.rounds(7e2, 1.4e8);

  /** One of them, with its entry in a menu and the paper's settings for it. */
  public record Entry(Recipe<Parameters> recipe, String title, Parameters settings) {}

  public static final List<Entry> ALL =
      List.of(
          of(
              1,
              "Rate against tangent count",
              settings(Bound.ORIGINAL).with(Parameter.GRID, 40L),
              PaperFigures::tangentCount),
          of(2, "Rate against grid size", settings(Bound.ORIGINAL), PaperFigures::gridSize),
          of(
              3,
              "Certified against heuristic rates",
              settings(Bound.ORIGINAL),
              PaperFigures::heuristic),
          of(4, "Original against improved", settings(Bound.IMPROVED), PaperFigures::improved),
          fit(5, "BB84: best Δα", Bound.IMPROVED, Parameter.DELTA_ALPHA),
          fit(6, "BB84: best γ", Bound.IMPROVED, Parameter.GAMMA),
          of(7, "Six-state key rate", settings(Bound.PETZ), PaperFigures::sixState),
          fit(8, "Six-state: best Δα", Bound.PETZ, Parameter.DELTA_ALPHA),
          fit(9, "Six-state: best γ", Bound.PETZ, Parameter.GAMMA));

  private PaperFigures() {}

  private static Entry fit(int number, String title, Bound bound, Parameter<Double> fitted) {
    return of(number, title, settings(bound), context -> fit(context, bound, fitted));
  }

  private static Entry of(
      int number,
      String title,
      Parameters settings,
      Function<QubitContext, FigureBuilder> builder) {
    return new Entry(
        QubitFigures.of("fig" + number, builder, Dependence::paper),
        number + ". " + title,
        settings);
  }

  static Parameters settings(Bound bound) {
    return Parameters.DEFAULTS
        .as(bound)
        .with(Parameter.N, 100_000_000L)
        .with(Parameter.SEARCH, SearchMode.GRID);
  }

  static FigureBuilder tangentCount(QubitContext context) {
    Parameters open =
        open(context, Bound.ORIGINAL)
            .with(Parameter.METHOD, Method.TANGENT)
            .with(Parameter.PLACEMENT, Placement.UNIFORM);
    List<Point> points =
        ConvergenceFigures.byCount(
            context, open, IntStream.rangeClosed(2, 40).mapToObj(i -> 5.0 * i).toList());
    return convergence(
        open,
        "Rate against tangent count",
        Axes.linear("tangents", "Tangents m", 0, 205),
        points,
        Published.BY_TANGENTS,
        "tangents");
  }

  static FigureBuilder gridSize(QubitContext context) {
    Parameters open = open(context, Bound.ORIGINAL);
    List<Point> points =
        ConvergenceFigures.bySize(
            context, open, IntStream.rangeClosed(2, 20).mapToObj(i -> 5.0 * i).toList());
    List<Point> published =
        List.of(
            new Point(40, Published.BY_TANGENTS.get(1).y()),
            new Point(100, Published.best(Bound.ORIGINAL).get(5).rate()));
    return convergence(
        open,
        "Rate against grid size",
        Axes.linear("grid", "Grid size (cells each way)", 5, 105),
        points,
        published,
        "cells each way");
  }

  private static FigureBuilder convergence(
      Parameters open,
      String title,
      Axis x,
      List<Point> points,
      List<Point> published,
      String unit) {
    Series ours = new Series("computed", "computed", Role.RESULT, Mark.LINE_DOTS, points);
    Point first = points.get(0);
    Point last = points.get(points.size() - 1);
    boolean steady =
        IntStream.range(1, points.size()).allMatch(i -> points.get(i).y() >= points.get(i - 1).y());
    String caption =
        Curves.heights(ours).allMatch(rate -> rate <= 0)
            ? "None of these gives key at the current settings."
            : "The rate goes from %s at %s %s to %s at %s%s"
                .formatted(
                    shown(first.y(), 6),
                    (int) first.x(),
                    unit,
                    shown(last.y(), 6),
                    (int) last.x(),
                    steady ? "." : ", and not steadily, because each choice moves all the points.");
    return new FigureBuilder(
            title + " (BB84, n = " + Numerals.rounded(open.get(Parameter.N).doubleValue(), 3) + ")")
        .caption(caption)
        .axes(x, Axes.around(Axes.rate(0, 1), Curves.heights(ours)))
        .add(List.of(ours))
        .add(
            markers(
                open,
                "published",
                CREDIT,
                open.get(Parameter.N) == 100_000_000L ? published : List.of()));
  }

  private static String shown(double rate, int digits) {
    return rate > 0 ? Numerals.down(rate, digits) : "no key";
  }

  static FigureBuilder heuristic(QubitContext context) {
    Parameters open = open(context, Bound.ORIGINAL);
    List<Point> ours =
        context
            .work()
            .map(
                Published.HEURISTIC,
                value -> Curves.rate(value.n(), RateModel.solve(value.problem(open))));
    return againstRounds(
        open,
        "Certified against heuristic rates (BB84)",
        "At Arqand, Hahn and Tan’s own γ and α, 10⁸ rounds give "
            + shown(ours.get(5).y(), 6)
            + (Published.hasSettingsOf(open)
                ? "; their heuristic value is " + Published.HEURISTIC.get(5).rate() + "."
                : ". Their values are for the paper’s T, ε and ξ, so they are not shown."),
        List.of(new Series("computed", "computed", Role.RESULT, Mark.LINE_DOTS, ours)),
        markers(
            open, "published-arqand-hahn-tan", "Arqand, Hahn and Tan", rates(Published.HEURISTIC)));
  }

  static FigureBuilder improved(QubitContext context) {
    Series improved = best(context, Bound.IMPROVED, Role.RESULT, Mark.LINE_DOTS);
    Series original = best(context, Bound.ORIGINAL, Role.ALTERNATIVE, Mark.LINE_SQUARES);
    return againstRounds(
        open(context, Bound.IMPROVED),
        "Original against improved (BB84)",
        IntStream.range(0, Published.ROUNDS.size())
            .filter(i -> improved.points().get(i).y() > 0)
            .mapToObj(
                i ->
                    "In the shortest run with key, "
                        + Numerals.count(Math.round(Published.ROUNDS.get(i)), "round")
                        + ", the improved parameters give "
                        + shown(improved.points().get(i).y(), 3)
                        + " and the original ones "
                        + shown(original.points().get(i).y(), 3)
                        + ".")
            .findFirst()
            .orElse("Neither gives key at these settings."),
        List.of(improved, original),
        Stream.of(Bound.IMPROVED, Bound.ORIGINAL)
            .flatMap(
                bound ->
                    markers(
                        context.parameters(),
                        "published-" + bound,
                        CREDIT,
                        rates(Published.best(bound)))
                        .stream())
            .toList());
  }

  static FigureBuilder sixState(QubitContext context) {
    Series petz = best(context, Bound.PETZ, Role.RESULT, Mark.LINE_DOTS);
    return againstRounds(
        open(context, Bound.PETZ),
        "Six-state key rate",
        !(petz.points().get(5).y() > 0)
            ? "Even 10⁸ rounds give no key at these settings."
            : "Testing in three bases leaves Eve less room: the rate reaches "
                + Numerals.down(petz.points().get(5).y(), 4)
                + " at 10⁸ rounds.",
        List.of(petz),
        markers(context.parameters(), "published", CREDIT, rates(Published.best(Bound.PETZ))));
  }

  static FigureBuilder fit(QubitContext context, Bound bound, Parameter<Double> fitted) {
    FigureBuilder figure =
        new ScalingFigure(fitted).over(context, open(context, bound), Published.ROUNDS, ROUNDS);
    List<Point> published =
        Published.best(bound).stream()
            .map(
                value ->
                    new Point(
                        value.n(), fitted == Parameter.GAMMA ? value.gamma() : value.deltaAlpha()))
            .toList();
    return figure
        .afterTitle(" (" + bound.protocol().title() + ")")
        .add(markers(context.parameters(), "published", CREDIT, published));
  }

  private static Parameters open(QubitContext context, Bound bound) {
    return context.parameters().open().as(bound);
  }

  private static Series best(QubitContext context, Bound bound, Role role, Mark mark) {
    return new Series(
        bound.toString(),
        bound.title(),
        role,
        mark,
        context.ratesAgainstRounds(open(context, bound), Published.ROUNDS));
  }

  private static FigureBuilder againstRounds(
      Parameters open, String title, String caption, List<Series> ours, List<Series> published) {
    return new FigureBuilder(title)
        .caption(caption)
        .axes(ROUNDS, Axes.rateUpTo(KeyRateFigure.limit(open, 1)))
        .add(ours)
        .add(published)
        .add(KeyRateFigure.backdrop(open, ROUNDS));
  }

  private static List<Point> rates(List<Published.Value> values) {
    return values.stream().map(value -> new Point(value.n(), value.rate())).toList();
  }

  private static List<Series> markers(
      Parameters parameters, String id, String credit, List<Point> points) {
    return Published.hasSettingsOf(parameters) && !points.isEmpty()
        ? List.of(new Series(id, credit, Role.REFERENCE, Mark.DIAMONDS, points))
        : List.of();
  }
}
