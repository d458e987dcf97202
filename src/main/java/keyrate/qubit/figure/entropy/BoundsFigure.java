package keyrate.qubit.figure.entropy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import keyrate.entropy.Bound;
import keyrate.entropy.DensityEntropy;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Protocol;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Points;
import keyrate.rate.RateResult;

/** Every bound of the protocol against Q, and each one's distance from the best. */
public final class BoundsFigure {
  private static final List<Mark> MARKS =
      List.of(Mark.LINE, Mark.DASH_DOT, Mark.DOTTED, Mark.DASHED);
  private static final int SAMPLES = 120;

  /** Below this the matrices lose too many digits to be worth showing. */
  private static final double SMALLEST_MATRIX_DELTA = 1e-6;

  private BoundsFigure() {}

  /** A bound keeps its colour, whichever is chosen. */
  private static Role role(Bound bound) {
    if (bound == Bound.standard(bound.protocol())) {
      return Role.RESULT;
    }
    return bound == Bound.strongest(bound.protocol())
        ? Role.BEST
        : bound.certified() ? Role.ALTERNATIVE : Role.CAUTION;
  }

  public static FigureBuilder build(QubitContext context) {
    context.parameters().requireBuiltIn("the comparison of bounds");
    RateResult current = context.current();
    Protocol protocol = current.parameters().get(Parameter.PROTOCOL);
    double delta = current.deltaAlpha();
    Bound strongest = Bound.strongest(protocol);
    List<Double> qs =
        IntStream.range(1, SAMPLES)
            .mapToObj(i -> protocol.top() * Math.pow(Math.sin(i * Math.PI / (2 * SAMPLES)), 2))
            .toList();
    EntropyCurve best = strongest.curve(delta);
    double eve = Points.inside(current.attack().errorRate(), protocol);
    FigureBuilder figure =
        new FigureBuilder(protocol.title() + " bounds at Δα = " + Numerals.rounded(delta, 3));
    List<Series> distances = new ArrayList<>();
    double widest = 0;
    for (Bound bound : Bound.of(protocol)) {
      EntropyCurve curve = bound.curve(delta);
      Parameters behind = current.parameters().as(bound);
      DoubleUnaryOperator distance =
          q -> Math.max(0, best.tangentAt(q).value() - curve.tangentAt(q).value());
      String label = bound.title() + (bound.certified() ? "" : " (not certified)");
      Mark mark = MARKS.get(distances.size() % MARKS.size());
      Function<DoubleUnaryOperator, List<Point>> points =
          y -> qs.stream().map(q -> new Point(q, y.applyAsDouble(q), Double.NaN, behind)).toList();
      List<Point> values = points.apply(q -> curve.tangentAt(q).value());
      figure.series(bound.toString(), label, role(bound), mark, values);
      distances.add(
          new Series(bound + "-distance", label, role(bound), mark, points.apply(distance)));
      widest = Math.max(widest, distance.applyAsDouble(eve));
    }
    if (delta >= SMALLEST_MATRIX_DELTA) {
      List<Double> some =
          IntStream.range(0, 8).mapToObj(i -> protocol.top() * (i + 0.5) / 8).toList();
      List<Point> exact =
          Curves.graph(some, q -> DensityEntropy.worstCase(protocol, q).sandwichedUp(1 + delta));
      figure.series("matrices", "from density matrices", Role.TRUTH, Mark.RINGS, exact);
    }
    Axis x = QubitAxes.errorRate(0, protocol.top());
    double highest =
        Math.max(1e-13, distances.stream().flatMapToDouble(Curves::heights).max().orElse(0));
    Quantity below = Quantity.of("distance").as(Quantity.Kind.WITHIN_DATA);
    Axis widestGap = Axes.log(below, "Below the best bound (bits)", 1e-15, 1);
    Axis gap = Axes.around(widestGap, DoubleStream.of(Math.max(1e-15, highest / 1e5), highest));
    return figure
        .caption(
            "The bounds meet as α → 1; at Eve’s Q they are within "
                + Numerals.rounded(widest, 2)
                + " bits of each other.")
        .axes(x, QubitAxes.entropy(-0.05))
        .below(new FigureBuilder("").axes(x, gap).add(distances).build());
  }
}
