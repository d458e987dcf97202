package keyrate.qubit.figure.entropy;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import keyrate.entropy.Bound;
import keyrate.entropy.EntropyCurve;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Parameter;
import keyrate.rate.RateResult;

/** Eve's uncertainty by Shannon's entropy, and by Rényi entropies of growing order. */
public final class RenyiFigure {
  private static final List<Double> OTHER_ORDERS = List.of(0.25, 0.5, 0.99);
  private static final List<Mark> DASHES = List.of(Mark.DASHED, Mark.DASH_DOT, Mark.DOTTED);
  private static final int SAMPLES = 100;

  private RenyiFigure() {}

  public static FigureBuilder build(QubitContext context) {
    RateResult result = context.current();
    Bound bound = result.parameters().get(Parameter.BOUND);
    double threshold = result.parameters().get(Parameter.QBER);
    double end = threshold < 0.14 ? 0.15 : 0.5;
    List<Double> qs =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(i -> Math.max(1e-12, end * Math.pow((double) i / SAMPLES, 2)))
            .toList();
    DoubleUnaryOperator shannon = q -> bound.protocol().limitEntropy(q).value();
    EntropyCurve yours = result.curve();
    DoubleUnaryOperator chosen = q -> yours.tangentAt(q).value();
    FigureBuilder figure = new FigureBuilder("Rényi entropy against Shannon’s");
    figure.series("shannon", "Shannon, α = 1", Role.TRUTH, Mark.LINE, Curves.graph(qs, shannon));
    List<Point> own =
        qs.stream().map(q -> RatePoints.point(q, chosen.applyAsDouble(q), result)).toList();
    figure.series("renyi", "your α", Role.RESULT, Mark.LINE, own);
    for (double deltaAlpha : OTHER_ORDERS) {
      EntropyCurve curve = bound.curve(deltaAlpha);
      String alpha = Numerals.rounded(1 + deltaAlpha, 3);
      Mark dashes = DASHES.get(OTHER_ORDERS.indexOf(deltaAlpha));
      List<Point> points = Curves.graph(qs, q -> curve.tangentAt(q).value());
      figure.series("alpha-" + alpha, "α = " + alpha, Role.REFERENCE, dashes, points);
    }
    double lowest = bound.curve(Collections.max(OTHER_ORDERS)).tangentAt(end).value();
    double floor = Math.floor(10 * lowest) / 10 - 0.02;
    double at = Math.max(1e-12, threshold);
    boolean covers = shannon.applyAsDouble(end) - chosen.applyAsDouble(end) < 0.005;
    return figure
        .note(covers ? "Your α is so near 1 that its curve hides Shannon’s." : "")
        .axes(QubitAxes.errorRate(-0.012 * end, end), QubitAxes.entropy(floor))
        .caption(
            "The Rényi entropy lies further below Shannon’s as α grows. At the threshold, your α gives %s bits and Shannon’s gives %s."
                .formatted(
                    Numerals.down(chosen.applyAsDouble(at), 4),
                    Numerals.down(shannon.applyAsDouble(at), 4)));
  }
}
