package keyrate.qubit.figure.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.View;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.numerics.Binomial;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.simulation.Simulation;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;

/** The errors that the test finds in many runs, beside their exact distribution and the limit. */
public final class TestErrorsFigure {
  private static final int RUNS = 1000;
  private static final double MOST_BINS = 36;

  /** The bins reach this many standard deviations to each side of the mean. */
  private static final double REACH = 4.5;

  /**
   * A limit further from the mean than this many times the histogram's width would squeeze it to a
   * line.
   */
  private static final double FURTHEST_LIMIT = 5;

  private TestErrorsFigure() {}

  public static FigureBuilder build(QubitContext context) {
    Simulation simulation = new Simulation(context.parameters(), context.current());
    RateResult result = simulation.result();
    long seed = context.parameters().get(Parameter.SEED);
    Parameters played =
        QubitSchema.withHonestRate(context.parameters()).withRateOf(result.parameters());
    long limit = result.maxTestErrors();
    Binomial exact = simulation.test().testErrors(simulation.channel().errorRate());
    long own = simulation.untilTest(seed).counts().testErrors();
    long[] errors =
        IntStream.range(0, RUNS)
            .mapToLong(
                i ->
                    i == 0
                        ? own
                        : simulation.drawCounts(Simulation.seedAfter(seed, i)).testErrors())
            .sorted()
            .toArray();
    long low = Math.min(errors[0], (long) Math.max(0, exact.mean() - REACH * exact.deviation()));
    long high =
        Math.max(
            errors[RUNS - 1],
            (long) Math.min((double) result.n(), exact.mean() + REACH * exact.deviation() + 2));
    long width = (long) Math.ceil((double) (high - low + 1) / MOST_BINS);
    List<Point> seen = new ArrayList<>();
    List<Point> expected = new ArrayList<>();
    // One edge lies at the limit, so that the runs of a bin all pass or all abort.
    for (long start = low - Math.floorMod(low - limit - 1, width); start <= high; start += width) {
      long first = Math.max(0, start);
      long last = start + width - 1;
      double middle = (double) (first + last) / 2;
      long inBin = Arrays.stream(errors).filter(count -> count >= first && count <= last).count();
      double chance = Math.max(0, exact.atMost(last) - exact.atMost(first - 1));
      seen.add(new Point(middle, (double) inBin / RUNS, (double) (last - first + 1), played));
      expected.add(new Point(middle, chance, Double.NaN, played));
    }
    double tallest =
        Stream.concat(seen.stream(), expected.stream()).mapToDouble(Point::y).max().orElse(1);
    Axis y = Axes.linear(Quantity.of("share"), "Share of runs", -0.06 * tallest, 1.12 * tallest);
    double edge = (double) limit + 0.5;
    Axis whole = axis(Math.min((double) low, edge), Math.max((double) high, edge));
    boolean limitShows =
        Math.abs(edge - exact.mean()) <= FURTHEST_LIMIT * (double) (high - low + 10);
    long over = Arrays.stream(errors).filter(count -> count > limit).count();
    String allowed = "abort: over " + Numerals.count(limit, "error");
    String side = edge > exact.mean() ? "right" : "left";
    String far =
        "The limit of " + Numerals.count(limit, "error") + " lies far to the " + side + ".";
    Mark line = expected.size() > 12 ? Mark.LINE : Mark.LINE_DOTS;
    List<Point> aborting = List.of(new Point(edge, 0), new Point(whole.valueAt(1.5), 0));
    Point thisRun = new Point((double) own, 0, Double.NaN, played);
    return new FigureBuilder("Test errors in " + Numerals.count(RUNS, "run"))
        .caption(
            "In %s of %s runs the test finds more errors than the limit of %s, and they abort."
                .formatted(Numerals.count(over), Numerals.count(RUNS), Numerals.count(limit)))
        .note(limitShows ? "" : far)
        .view(new View(limitShows ? whole : axis((double) low, (double) high), y))
        .whole(new View(whole, y))
        .z("bin_width")
        .series("runs", "runs", Role.TANGENT, Mark.COLUMNS, seen)
        .series("exact", "exact", Role.RESULT, line, expected)
        .series("abort", allowed, Role.CAUTION, Mark.SPAN, aborting)
        .add(Curves.upright("limit", "", Role.CAUTION, Mark.UPRIGHT_RIGHT, edge, y))
        .series("today", "this run", Role.TODAY, Mark.CURSOR, List.of(thisRun));
  }

  private static Axis axis(double low, double high) {
    // A range of a few errors would get ticks at halves.
    double end = Math.max(high, low + 8);
    double margin = 0.06 * (end - low) + 0.6;
    double start = Math.max(-0.02 * high - 0.6, low - margin);
    return Axes.linear(QubitAxes.TEST_ERRORS, "Errors in the test rounds", start, end + margin);
  }
}
