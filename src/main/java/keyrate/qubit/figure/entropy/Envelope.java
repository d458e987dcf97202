package keyrate.qubit.figure.entropy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.curve.Lowering;
import keyrate.curve.RoundModel;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Tangent;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Curves;
import keyrate.numerics.Logs;
import keyrate.qubit.CurveShape;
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
  private final RoundModel round;
  private final double top;

  /** The tangents that are seen to cut a typed curve. */
  private final List<Tangent> cutting;

  /** The one line that proves the rate, where the tangents together do not lie under the curve. */
  private final Optional<Tangent> proved;

  Envelope(RateResult result) {
    this.result = result;
    this.curve = result.curve();
    this.tangents = result.tangents();
    this.round = result.parameters().round();
    this.top = round.to();
    this.cutting = CurveShape.cutting(result, tangents);
    this.proved =
        result.lowering().filter(line -> line.cuts() || !cutting.isEmpty()).map(Lowering::lowered);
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

  List<Tangent> cutting() {
    return cutting;
  }

  boolean isOneLine() {
    return proved.isPresent();
  }

  double bottom() {
    return round.from();
  }

  /** Returns the most bits that a round can give, or 1 if it can give none. */
  double most() {
    return round.most() > 0 ? round.most() : 1;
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
    if (proved.isPresent()) {
      return proved.get().at(q);
    }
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
        1.8 * (Math.max(result.attack().errorRate(), parameters.get(Parameter.QBER)) - bottom());
    reach =
        Math.max(
            reach,
            result
                .lowering()
                .filter(Lowering::cuts)
                .map(line -> 1.2 * (line.where() - bottom()))
                .orElse(0.0));
    if (!result.isTight() && parameters.get(Parameter.PLACEMENT) == Placement.UNIFORM) {
      reach = Math.max(reach, 2.1 * (top - bottom()) / (tangents.size() - 1));
    } else {
      reach = Math.max(reach, 0.2);
    }
    double wanted = reach;
    return axis(
        WINDOWS.stream()
            .filter(width -> width >= wanted)
            .map(width -> bottom() + width)
            .filter(end -> end < top)
            .findFirst()
            .orElse(top));
  }

  Axis whole() {
    return axis(top);
  }

  private Axis axis(double end) {
    return QubitAxes.errorRate(bottom() - 0.012 * (end - bottom()), end);
  }

  /** Returns values of Q that are dense in the focus and at the ends, and include every corner. */
  double[] samples() {
    double focus = focus().max();
    DoubleStream smooth =
        DoubleStream.concat(
            IntStream.rangeClosed(0, 90)
                .mapToDouble(
                    i -> Math.min(focus, bottom() + (focus - bottom()) * Math.pow(i / 90.0, 1.5))),
            IntStream.rangeClosed(0, 160)
                .mapToDouble(
                    i ->
                        Math.min(
                            top,
                            bottom() + (top - bottom()) * Math.pow(Math.sin(i * Math.PI / 320), 2)))
                .filter(q -> q > focus));
    DoubleStream corners =
        tangents.size() > 200
            ? DoubleStream.empty()
            : DoubleStream.concat(
                Arrays.stream(crossings), tangents.stream().mapToDouble(Tangent::point));
    DoubleStream marks =
        DoubleStream.of(result.attack().errorRate(), result.parameters().get(Parameter.QBER));
    DoubleStream dents =
        isOneLine() ? Arrays.stream(CurveShape.samples(result)) : DoubleStream.empty();
    return Stream.of(smooth, corners, marks, dents)
        .flatMapToDouble(some -> some)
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
