package keyrate.qubit.figure.entropy;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.View;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.qubit.figure.QubitContext;
import keyrate.rate.RateResult;

/** The true curve minus the envelope, on a logarithmic axis. */
public final class GapFigure {
  /** A gap below this is rounding. It is drawn here, since a logarithmic axis has no zero. */
  private static final double FLOOR = 1e-15;

  private GapFigure() {}

  public static FigureBuilder build(QubitContext context) {
    RateResult result = context.current();
    Envelope envelope = new Envelope(result);
    DoubleUnaryOperator gap = q -> Math.max(FLOOR, envelope.curve(q) - envelope.bound(q));
    List<Point> points = envelope.points(samples(envelope), gap);
    Axis x = envelope.focus();
    double highest =
        points.stream().filter(point -> point.x() <= x.max()).mapToDouble(Point::y).max().orElse(1);
    double atEve = gap.applyAsDouble(result.attack().errorRate());
    double max = Math.pow(10, Math.min(1, Math.ceil(Math.log10(highest))));
    double belowEve = Math.pow(10, Math.floor(Math.log10(atEve)) - 1);
    double min = Math.max(max / 1e10, Math.min(max / 1e4, belowEve));
    Axis y = Axes.log(Quantity.of("gap"), "Gap (bits)", min, max);
    return new FigureBuilder("Gap between the curve and the tangents")
        .caption(
            "Only the gap near Eve’s Q costs key; there it is "
                + (atEve > (result.lowering().isPresent() ? 1e-9 : 1e-13)
                    ? Numerals.rounded(atEve, 2) + " bits."
                    : "zero."))
        .axes(x, y)
        .series("gap", "", Role.COST, Mark.LINE, points)
        .add(envelope.guides(y.over(FLOOR, 10)))
        .whole(new View(envelope.whole(), y.over(y.min(), 10)));
  }

  /** The gap dives to zero at each tangent, so the samples crowd in on those points. */
  private static double[] samples(Envelope envelope) {
    double[] crossings = envelope.crossings();
    int count = envelope.tangents().size();
    int depth = count <= 30 ? 14 : count <= 200 ? 5 : 1;
    DoubleStream.Builder samples = DoubleStream.builder();
    for (int i = 0; i < count; i++) {
      double point = envelope.tangents().get(i).point();
      samples.add(point);
      double left = i == 0 ? envelope.bottom() : crossings[i - 1];
      double right = i == count - 1 ? envelope.top() : crossings[i];
      for (double end : new double[] {left, right}) {
        for (int step = 0; step < depth; step++) {
          samples.add(point + (end - point) * Math.pow(0.6, step));
        }
      }
    }
    return DoubleStream.concat(samples.build(), Arrays.stream(envelope.samples()))
        .sorted()
        .distinct()
        .toArray();
  }
}
