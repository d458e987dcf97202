package keyrate.qubit.paper;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import keyrate.qubit.Published;
import keyrate.qubit.figure.Dependence;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.QubitFigureRules;
import keyrate.qubit.figure.RatePoints;
import keyrate.qubit.figure.rate.ConvergenceFigures;
import keyrate.qubit.figure.rate.KeyRateFigure;
import keyrate.qubit.figure.rate.ScalingFigure;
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
  private static final Axis ROUNDS = QubitAxes.rounds(7e2, 1.4e8);

  public static final List<PaperFigure> ALL =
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

  private static PaperFigure fit(int number, String title, Bound bound, Parameter<Double> fitted) {
    return of(number, title, settings(bound), context -> fit(context, bound, fitted));
  }

  private static PaperFigure of(
      int number,
      String title,
      Parameters settings,
      Function<QubitContext, FigureBuilder> builder) {
    return new PaperFigure(
        number,
        QubitFigureRules.figure(
            "fig" + number,
            context -> {
              context.parameters().requireBuiltIn("a figure of the paper");
              return builder.apply(context);
            },
            Dependence::paper),
        number + ". " + title,
        settings);
  }

  static Parameters settings(Bound bound) {
    return Parameters.DEFAULTS
        .as(bound)
        .with(Parameter.N, 100_000_000L)
        .with(Parameter.SEARCH, SearchMode.GRID);
  }

  private static FigureBuilder tangentCount(QubitContext context) {
    Parameters open =
        open(context, Bound.ORIGINAL)
            .with(Parameter.METHOD, Method.TANGENT)
            .with(Parameter.PLACEMENT, Placement.UNIFORM);
    List<Point> points = ConvergenceFigures.byCount(context, open, fivesUpTo(200));
    Axis x = Axes.linear(QubitAxes.TANGENTS, "Tangents m", 0, 205);
    return convergence(
        open, "Rate against tangent count", x, points, Published.BY_TANGENTS, "tangents");
  }

  private static FigureBuilder gridSize(QubitContext context) {
    Parameters open = open(context, Bound.ORIGINAL);
    List<Point> points = ConvergenceFigures.bySize(context, open, fivesUpTo(100));
    List<Point> published =
        List.of(
            new Point(40, Published.BY_TANGENTS.get(1).y()),
            new Point(100, Published.best(Bound.ORIGINAL).get(5).rate()));
    Axis x = Axes.linear(QubitAxes.GRID, "Grid size (cells each way)", 5, 105);
    return convergence(open, "Rate against grid size", x, points, published, "cells each way");
  }

  private static List<Double> fivesUpTo(int last) {
    return IntStream.rangeClosed(2, last / 5).mapToObj(i -> 5.0 * i).toList();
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
                    Curves.shown(first.y(), 6),
                    (int) first.x(),
                    unit,
                    Curves.shown(last.y(), 6),
                    (int) last.x(),
                    steady ? "." : ", and not steadily, because each choice moves all the points.");
    long n = open.get(Parameter.N);
    return new FigureBuilder(title + " (BB84, n = " + Numerals.rounded((double) n, 3) + ")")
        .caption(caption)
        .axes(x, Axes.around(QubitAxes.rate(0, 1), Curves.heights(ours)))
        .add(ours)
        .add(markers(open, "published", CREDIT, n == 100_000_000L ? published : List.of()));
  }

  private static FigureBuilder heuristic(QubitContext context) {
    Parameters open = open(context, Bound.ORIGINAL);
    Function<Published.Value, Point> solve =
        value -> RatePoints.rate(value.n(), RateModel.solve(value.problem(open)));
    List<Point> ours = context.work().map(Published.HEURISTIC, solve);
    String caption = "At Arqand, Hahn and Tan’s own γ and α, 10⁸ rounds give ";
    String theirs =
        Published.hasSettingsOf(open)
            ? "; their heuristic value is " + Published.HEURISTIC.get(5).rate() + "."
            : ". Their values are for the paper’s T, ε and ξ, so they are not shown.";
    FigureBuilder figure = new FigureBuilder("Certified against heuristic rates (BB84)");
    figure.caption(caption + Curves.shown(ours.get(5).y(), 6) + theirs);
    figure.series("computed", "computed", Role.RESULT, Mark.LINE_DOTS, ours);
    List<Point> published = rates(Published.HEURISTIC);
    figure.add(markers(open, "published-arqand-hahn-tan", "Arqand, Hahn and Tan", published));
    return againstRounds(open, figure);
  }

  private static FigureBuilder improved(QubitContext context) {
    Series improved = best(context, Bound.IMPROVED, Role.RESULT, Mark.LINE_DOTS);
    Series original = best(context, Bound.ORIGINAL, Role.ALTERNATIVE, Mark.LINE_SQUARES);
    String caption = "Neither gives key at these settings.";
    int i = (int) improved.points().stream().takeWhile(point -> !(point.y() > 0)).count();
    if (i < Published.ROUNDS.size()) {
      String rounds = Numerals.count(Math.round(Published.ROUNDS.get(i)), "round");
      caption = "In the shortest run with key, " + rounds + ", the improved parameters give ";
      caption += Curves.shown(improved.points().get(i).y(), 3) + " and the original ones ";
      caption += Curves.shown(original.points().get(i).y(), 3) + ".";
    }
    FigureBuilder figure = new FigureBuilder("Original against improved (BB84)").caption(caption);
    figure.add(improved, original).add(markers(context, "published-improved", Bound.IMPROVED));
    return againstRounds(
        open(context, Bound.IMPROVED),
        figure.add(markers(context, "published-original", Bound.ORIGINAL)));
  }

  private static FigureBuilder sixState(QubitContext context) {
    Series petz = best(context, Bound.PETZ, Role.RESULT, Mark.LINE_DOTS);
    double last = petz.points().get(5).y();
    String caption =
        "Testing in three bases leaves Eve less room: the rate reaches %s at 10⁸ rounds."
            .formatted(Numerals.down(last, 4));
    FigureBuilder figure = new FigureBuilder("Six-state key rate").add(petz);
    figure.caption(last > 0 ? caption : "Even 10⁸ rounds give no key at these settings.");
    return againstRounds(
        open(context, Bound.PETZ), figure.add(markers(context, "published", Bound.PETZ)));
  }

  private static FigureBuilder fit(QubitContext context, Bound bound, Parameter<Double> fitted) {
    FigureBuilder figure =
        new ScalingFigure(fitted).over(context, open(context, bound), Published.ROUNDS, ROUNDS);
    boolean gamma = fitted == Parameter.GAMMA;
    List<Point> published =
        Published.best(bound).stream()
            .map(value -> new Point(value.n(), gamma ? value.gamma() : value.deltaAlpha()))
            .toList();
    return figure
        .afterTitle(" (" + bound.protocol().title() + ")")
        .add(markers(context.parameters(), "published", CREDIT, published));
  }

  private static Parameters open(QubitContext context, Bound bound) {
    return context.parameters().open().as(bound);
  }

  private static Series best(QubitContext context, Bound bound, Role role, Mark mark) {
    List<Point> rates = context.ratesAgainstRounds(open(context, bound), Published.ROUNDS);
    return new Series(bound.toString(), bound.title(), role, mark, rates);
  }

  private static FigureBuilder againstRounds(Parameters open, FigureBuilder figure) {
    Axis y = QubitAxes.rateUpTo(KeyRateFigure.limit(open, 1));
    return figure.axes(ROUNDS, y).add(KeyRateFigure.backdrop(open, ROUNDS));
  }

  private static List<Series> markers(QubitContext context, String id, Bound bound) {
    return markers(context.parameters(), id, CREDIT, rates(Published.best(bound)));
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
