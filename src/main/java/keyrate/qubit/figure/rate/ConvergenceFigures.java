package keyrate.qubit.figure.rate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.View;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.numerics.LogScale;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.rate.RateResult;
import keyrate.rate.SearchMode;
import keyrate.search.Search;

/** The best rate against the tangent count, and against the grid size. */
public final class ConvergenceFigures {
  private static final List<Double> UNIFORM_COUNTS = counts(2, 1000, 46);
  private static final List<Double> ADAPTIVE_COUNTS =
      DoubleStream.of(2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 50, 1000).boxed().toList();
  private static final List<Double> GRID_SIZES = counts(3, 160, 16);

  private static final String NO_KEY =
      "Every rate below zero means no key, and none is better than another.";

  private ConvergenceFigures() {}

  /** Returns every count below 20, and so many more up to the last. */
  private static List<Double> counts(int first, int last, int more) {
    Stream<Double> spaced = LogScale.spaced(20, last, more).stream().map(Math::rint);
    return Stream.concat(IntStream.range(first, 20).asDoubleStream().boxed(), spaced).toList();
  }

  public static FigureBuilder tangents(QubitContext context) {
    Parameters open = context.optimal().with(Parameter.METHOD, Method.TANGENT);
    Parameters evenly = open.with(Parameter.PLACEMENT, Placement.UNIFORM);
    Parameters adaptively = open.with(Parameter.PLACEMENT, Placement.ADAPTIVE);
    List<Point> evenRates = byCount(context, evenly, UNIFORM_COUNTS);
    List<Point> adaptiveRates = byCount(context, adaptively, ADAPTIVE_COUNTS);
    Series uniform = new Series("uniform", "evenly spaced", Role.RESULT, Mark.LINE_DOTS, evenRates);
    Series adaptive =
        new Series("adaptive", "adaptive", Role.BEST, Mark.LINE_SQUARES, adaptiveRates);
    List<Series> series = new ArrayList<>(List.of(uniform, adaptive));
    if (context.parameters().get(Parameter.METHOD) == Method.TIGHT) {
      context.remarkOn(context.best(adaptively), adaptively);
    } else {
      series.add(
          Curves.current(RatePoints.rate((double) QubitSchema.tangents(open), context.current())));
    }
    double top = Stream.of(uniform, adaptive).flatMapToDouble(Curves::heights).max().orElse(0);
    Axis x = Axes.log(QubitAxes.TANGENTS, "Tangents m", 1.8, 1100);
    String caption =
        top <= 0
            ? "No number of tangents gives key at these settings."
            : ("Evenly spaced tangents all move when one is added, so more can be worse; to stay"
                    + " within 0.001 of the best rate takes %s of them, or %s adaptive ones.")
                .formatted(countNeeded(uniform, top), countNeeded(adaptive, top));
    return new FigureBuilder("Best rate against tangent count")
        .caption(caption)
        .axes(x, around(uniform, 9, top))
        .add(series)
        .whole(new View(x, around(uniform, 0, top)))
        .note(top > 0 ? costNote(context) : NO_KEY);
  }

  public static FigureBuilder grid(QubitContext context) {
    Parameters open = context.optimal();
    List<Point> rates = bySize(context, open, GRID_SIZES);
    Series grid = new Series("grid", "best cell", Role.RESULT, Mark.LINE_DOTS, rates);
    Parameters free = open.without(Parameter.SEARCH, Parameter.GRID);
    RateResult best = Search.best(free, context.work()).result();
    double refined = best.rate();
    Axis x = Axes.log(QubitAxes.GRID, "Grid size (cells each way)", 2.7, 180);
    String level = "refined search: " + RatePoints.shown(best, 6);
    List<Series> series =
        new ArrayList<>(List.of(grid, Curves.level("refined", level, x, refined)));
    if (open.get(Parameter.SEARCH) == SearchMode.GRID) {
      double size = open.get(Parameter.GRID).doubleValue();
      series.add(Curves.current(RatePoints.rate(size, context.current())));
    } else {
      context.remarkOn(best, free);
    }
    double finest = grid.points().get(GRID_SIZES.size() - 1).y();
    String caption =
        best.keyLength() == 0
            ? "No grid gives key at these settings, nor does the refined search."
            : "A coarse grid is safe but can miss the top: the finest here falls "
                + Numerals.rounded(Math.max(0, refined - finest), 2)
                + " short of the refined search.";
    return new FigureBuilder("Best rate against grid size")
        .caption(caption)
        .axes(x, around(grid, 6, refined))
        .add(series)
        .whole(new View(x, around(grid, 0, refined)))
        .note(best.keyLength() > 0 ? costNote(context) : NO_KEY);
  }

  private static String costNote(QubitContext context) {
    return context.optimal().has(Parameter.EC_BITS) ? "" : context.costNote("the curves have");
  }

  public static List<Point> byCount(QubitContext context, Parameters open, List<Double> counts) {
    return context.rates("tangents", counts, m -> open.with(Parameter.TANGENTS, (long) m));
  }

  public static List<Point> bySize(QubitContext context, Parameters open, List<Double> sizes) {
    Parameters onGrid = open.with(Parameter.SEARCH, SearchMode.GRID);
    return context.rates("grid", sizes, size -> onGrid.with(Parameter.GRID, (long) size));
  }

  /**
   * Returns a rate axis for the points from some x on. The first few can lie far down, and would
   * flatten the rest.
   */
  private static Axis around(Series series, double fromX, double top) {
    return Axes.around(
        QubitAxes.rate(0, 1),
        DoubleStream.concat(
            series.points().stream().filter(point -> point.x() >= fromX).mapToDouble(Point::y),
            DoubleStream.of(top)));
  }

  private static String countNeeded(Series series, double top) {
    double lastMiss =
        series.points().stream()
            .filter(point -> point.y() < top - 1e-3)
            .mapToDouble(Point::x)
            .max()
            .orElse(0);
    return series.points().stream()
        .filter(point -> point.x() > lastMiss)
        .findFirst()
        .map(point -> Numerals.count((long) point.x()))
        .orElse("over 1,000");
  }
}
