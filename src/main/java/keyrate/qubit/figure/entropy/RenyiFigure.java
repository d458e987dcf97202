package keyrate.qubit.figure.entropy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import keyrate.curve.OwnCurve;
import keyrate.curve.RoundModel;
import keyrate.entropy.EntropyCurve;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.numerics.Logs;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Budget;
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
    RoundModel round = result.parameters().round();
    double from = round.from();
    double threshold = result.parameters().get(Parameter.QBER);
    double reach = Math.max(threshold, result.attack().errorRate()) - from;
    double last = Math.min(round.to(), from + Math.max(0.5, threshold - from));
    double end = Math.min(last, from + (reach < 0.14 ? 0.15 : reach < 0.28 ? 0.3 : 1));
    List<Double> qs =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(i -> round.inside(from + (last - from) * Math.pow((double) i / SAMPLES, 2)))
            .toList();
    DoubleUnaryOperator shannon = q -> round.limit(q).value();
    EntropyCurve yours = result.curve();
    DoubleUnaryOperator chosen = q -> yours.tangentAt(q).value();
    boolean covers =
        qs.stream()
            .allMatch(q -> Math.abs(shannon.applyAsDouble(q) - chosen.applyAsDouble(q)) < 0.005);
    FigureBuilder figure = new FigureBuilder("Rényi entropy against Shannon’s");
    figure.series(
        "shannon",
        covers ? "Shannon, behind yours" : "Shannon, α = 1",
        Role.TRUTH,
        Mark.LINE,
        Curves.graph(qs, shannon));
    List<Point> own =
        qs.stream().map(q -> RatePoints.point(q, chosen.applyAsDouble(q), result)).toList();
    figure.series("renyi", "your α", Role.RESULT, Mark.LINE, own);
    double rawBits = (double) result.n() * (1 - result.gamma());
    double hashing =
        (double) result.n() * result.budget().size(Budget.Step.PRIVACY_AMPLIFICATION) / rawBits;
    for (double deltaAlpha : OTHER_ORDERS) {
      EntropyCurve curve = round.curve(deltaAlpha);
      String alpha = Numerals.rounded(1 + deltaAlpha, 3);
      Mark dashes = DASHES.get(OTHER_ORDERS.indexOf(deltaAlpha));
      List<Point> points = Curves.graph(qs, q -> curve.tangentAt(q).value());
      figure.series("alpha-" + alpha, "α = " + alpha, Role.REFERENCE, dashes, points);
    }
    double lowest =
        Math.max(
            -round.most(),
            figure.build().series().stream()
                .flatMap(one -> one.points().stream())
                .filter(point -> point.x() <= end)
                .mapToDouble(Point::y)
                .filter(Double::isFinite)
                .min()
                .orElse(0));
    double floor = Math.floor(10 * lowest) / 10 - 0.02;
    double at = Math.max(1e-12, threshold);
    // The band may reach far below the view, so it comes after the axis is fitted.
    List<Point> band =
        own.stream()
            .map(point -> new Point(point.x(), point.y(), point.y() - hashing, null))
            .toList();
    String coin =
        "A 90:10 coin has 0.47 bits by Shannon, and %s at your α."
            .formatted(Numerals.fixed(coin(result.deltaAlpha()), 2));
    Axis y = QubitAxes.entropy(floor, round.most());
    return figure
        .add(
            Curves.upright(
                "eve",
                "Eve’s best Q",
                Role.EVE,
                Mark.UPRIGHT_RIGHT,
                result.attack().errorRate(),
                y))
        .series("hashing", "cost of hashing", Role.COST, Mark.BAND, band)
        .z("after_hashing")
        .note(coin)
        .axes(QubitAxes.errorRate(from - 0.012 * (end - from), end), y)
        .caption(
            "%s At the threshold, your α gives %s bits and Shannon’s gives %s."
                .formatted(
                    round instanceof OwnCurve
                        ? "A Rényi entropy should sink as α grows."
                        : "The Rényi entropy lies further below Shannon’s as α grows.",
                    Numerals.down(chosen.applyAsDouble(at), 4),
                    Numerals.down(shannon.applyAsDouble(at), 4)));
  }

  /** Returns the Rényi entropy of a coin that falls heads nine times in ten. */
  private static double coin(double deltaAlpha) {
    double excess =
        0.9 * Math.expm1(deltaAlpha * Math.log(0.9)) + 0.1 * Math.expm1(deltaAlpha * Math.log(0.1));
    return -Math.log1p(excess) / Logs.LN2 / deltaAlpha;
  }
}
