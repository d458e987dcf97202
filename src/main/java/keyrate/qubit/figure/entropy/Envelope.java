package keyrate.qubit.figure.entropy;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Tangent;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Curves;
import keyrate.numerics.Logs;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.rate.RateResult;

/** A result's curve and the lower bound that its tangents make, ready to be sampled. */
final class Envelope {
  private static final List<Double> WINDOWS =
      List.of(0.02, 0.04, 0.06, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.7);

  private final RateResult result;
  private final EntropyCurve curve;
  private final List<Tangent> tangents;
  private final double[] crossings;
  private final double top;

  Envelope(RateResult result) {
    this.result = result;
    this.curve = result.curve();
    this.tangents = result.tangents();
    this.top = result.parameters().get(Parameter.PROTOCOL).top();
    this.crossings =
        IntStream.range(1, tangents.size())
            .mapToDouble(i -> tangents.get(i - 1).crossing(tangents.get(i)))
            .toArray();
  }

  List<Tangent> tangents() {
    return tangents;
  }

  double[] crossings() {
    return crossings.clone();
  }

  double top() {
    return top;
  }

  double curve(double q) {
    return curve
        .tangentAt(Math.max(EntropyCurve.SMALLEST_POINT, Math.min(q, Math.nextDown(top))))
        .value();
  }

  double bound(double q) {
    int found = Arrays.binarySearch(crossings, q);
    Tangent tangent = tangents.get(found >= 0 ? found : -found - 1);
    if (!result.isTight()) {
      return tangent.at(q);
    }
    // The line touches Φ = 2^(−H/K), so on this scale it bends a little.
    double price = curve.weight() / Logs.LN2;
    return tangent.value() - price * Logs.log1p(-tangent.slope() * (q - tangent.point()) / price);
  }

  /** Returns the part of the Q axis that holds Eve's choice and the tangents next to it. */
  Axis focus() {
    Parameters parameters = result.parameters();
    double reach =
        Math.max(1.8 * result.attack().errorRate(), 1.8 * parameters.get(Parameter.QBER));
    if (!result.isTight() && parameters.get(Parameter.PLACEMENT) == Placement.UNIFORM) {
      reach = Math.max(reach, 2.1 * top / (tangents.size() - 1));
    } else {
      reach = Math.max(reach, 0.2);
    }
    double wanted = reach;
    return axis(WINDOWS.stream().filter(end -> end >= wanted && end < top).findFirst().orElse(top));
  }

  Axis whole() {
    return axis(top);
  }

  private static Axis axis(double end) {
    return QubitAxes.errorRate(-0.012 * end, end);
  }

  /** Returns values of Q that are dense in the focus and at the ends, and include every corner. */
  double[] samples() {
    double focus = focus().max();
    DoubleStream smooth =
        DoubleStream.concat(
            IntStream.rangeClosed(0, 90).mapToDouble(i -> focus * Math.pow(i / 90.0, 1.5)),
            IntStream.rangeClosed(0, 160)
                .mapToDouble(i -> top * Math.pow(Math.sin(i * Math.PI / 320), 2))
                .filter(q -> q > focus));
    DoubleStream corners =
        tangents.size() > 200
            ? DoubleStream.empty()
            : DoubleStream.concat(
                Arrays.stream(crossings), tangents.stream().mapToDouble(Tangent::point));
    DoubleStream marks =
        DoubleStream.of(result.attack().errorRate(), result.parameters().get(Parameter.QBER));
    return DoubleStream.concat(smooth, DoubleStream.concat(corners, marks))
        .sorted()
        .distinct()
        .toArray();
  }

  List<Point> points(double[] qs, DoubleUnaryOperator height) {
    return Arrays.stream(qs)
        .mapToObj(q -> RatePoints.point(q, height.applyAsDouble(q), result))
        .toList();
  }

  /** Returns the guides at the threshold and at Eve's best Q. */
  List<Series> guides(Axis y) {
    double threshold = result.parameters().get(Parameter.QBER);
    double eve = result.attack().errorRate();
    return List.of(
        Curves.upright("threshold", "threshold", Role.REFERENCE, Mark.UPRIGHT_LEFT, threshold, y),
        Curves.upright("eve", "Eve’s best Q", Role.EVE, Mark.UPRIGHT_RIGHT, eve, y));
  }
}
