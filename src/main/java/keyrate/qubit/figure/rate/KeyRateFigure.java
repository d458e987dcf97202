package keyrate.qubit.figure.rate;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.numerics.LogScale;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;

/** The key rate against n. */
public final class KeyRateFigure {
  /** The values of n. They are closer where the curve is steep, and include every power of ten. */
  private static final List<Double> ROUNDS =
      DoubleStream.of(
              2, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.25, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 9, 10, 11,
              12, 13, 14, 15)
          .mapToObj(exponent -> Math.rint(Math.pow(10, exponent)))
          .toList();

  private static final double OPTIMISTIC_BELOW = 1e4;

  private KeyRateFigure() {}

  public static FigureBuilder build(QubitContext context) {
    RateResult current = context.current();
    Parameters open = context.parameters().open();
    List<Double> rounds = context.curveValues(ROUNDS, (double) current.n(), context.optimal());
    List<Point> optimised = context.ratesAgainstRounds(open, rounds);

    Parameters held = open.forRate().at(current.gamma(), current.deltaAlpha());
    Stream<Double> spaced = LogScale.spaced(1e2, 1e15, 79).stream().map(Math::rint);
    List<Double> dense =
        Stream.concat(spaced, Stream.of((double) current.n())).sorted().distinct().toList();
    List<Point> fixed =
        context.curve(
            "n",
            context.curveValues(dense, (double) current.n(), current.parameters()),
            n -> RatePoints.rate(n, context.solve(held.with(Parameter.N, Math.round(n)))));

    Axis x = QubitAxes.rounds(Math.min(1e2, (double) current.n()), 1e15);
    FigureBuilder figure =
        new FigureBuilder("Key rate against rounds")
            .caption(caption(current))
            .axes(x, QubitAxes.rateUpTo(Math.max(limit(open, 1), current.rate())))
            .rates("optimised", "best γ and α", Role.RESULT, Mark.LINE, optimised)
            .leading("");
    if (!open.has(Parameter.CURVE)) {
      List<Point> tight =
          context.ratesAgainstRounds(
              open.tight().without(Parameter.SEARCH, Parameter.GRID), rounds);
      figure.rates("tight", "tight method (unrefereed)", Role.BEST, Mark.DASHED, tight);
    }
    return figure
        .rates("fixed", "current γ and α", Role.ALTERNATIVE, Mark.DASH_DOT, fixed)
        .add(Curves.current(RatePoints.rate((double) current.n(), current)))
        .add(backdrop(open, x))
        .note(context.costNote("the curves have"));
  }

  public static double limit(Parameters parameters, double efficiency) {
    return parameters.round().limitRate(parameters.get(Parameter.QBER), efficiency);
  }

  /** Returns both asymptotes, and the paper's red region. */
  public static List<Series> backdrop(Parameters parameters, Axis x) {
    double efficiency = parameters.get(Parameter.EC_EFFICIENCY);
    double ideal = limit(parameters, 1);
    double real = limit(parameters, efficiency);
    // The two lines are too close for a label each.
    String label = "n → ∞:  " + Curves.shown(ideal, 4) + " at ξ = 1";
    if (efficiency != 1) {
      label += ",  " + Curves.shown(real, 4) + " at ξ = " + Numerals.rounded(efficiency, 4);
    }
    List<Point> span = List.of(new Point(1, 0), new Point(OPTIMISTIC_BELOW, 0));
    return List.of(
        new Series("optimistic", "real codes need a larger ξ", Role.CAUTION, Mark.SPAN, span),
        Curves.level("limit-ideal", label, x, ideal),
        Curves.level("limit", "", x, real));
  }

  private static String caption(RateResult current) {
    if (current.parameters().has(Parameter.EC_BITS)) {
      return "The marker’s fixed cost of error correction belongs to this n, so it need not lie on"
          + " a curve.";
    }
    double limit = limit(current.parameters(), current.parameters().get(Parameter.EC_EFFICIENCY));
    if (limit <= 0) {
      return "At this threshold and ξ, no number of rounds gives key.";
    }
    String rounds = Numerals.rounded((double) current.n(), 3);
    return current.keyLength() == 0
        ? ("At %s rounds these settings give no key, though endless rounds could give %s bits"
                + " each.")
            .formatted(rounds, Numerals.down(limit, 4))
        : "At %s rounds, the rate is %s%% of what an endless run would give."
            .formatted(rounds, Numerals.down(100 * current.rate() / limit, 3));
  }
}
