package keyrate.qubit.figure.entropy;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.entropy.Tangent;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.View;
import keyrate.figure.kit.FigureBuilder;
import keyrate.qubit.CurveShape;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;

/** The entropy curve, its tangents, and the gap between them. */
public final class EnvelopeFigure {
  private static final int MOST_DOTS = 100;

  private EnvelopeFigure() {}

  public static FigureBuilder build(QubitContext context) {
    RateResult result = context.current();
    Envelope envelope = new Envelope(result);
    double[] qs = envelope.samples();
    List<Point> curve = envelope.points(qs, envelope::curve);
    List<Point> bound = envelope.points(qs, envelope::bound);
    List<Point> gap =
        IntStream.range(0, qs.length)
            .mapToObj(i -> new Point(qs[i], curve.get(i).y(), bound.get(i).y(), null))
            .toList();
    Axis x = envelope.focus();
    boolean own = result.parameters().has(Parameter.CURVE);
    double foot =
        own
            ? curve.stream()
                .filter(point -> point.x() <= x.max())
                .mapToDouble(Point::y)
                .min()
                .orElse(0)
            : envelope.curve(Math.min(x.max(), 0.5));
    double lowest = Math.min(foot, envelope.bound(result.attack().errorRate()));
    Axis y =
        QubitAxes.entropy(
            Math.max(-envelope.most(), Math.floor(20 * lowest - 0.8) / 20), envelope.most());
    Axis wholeY = y.over(Math.min(-0.1, y.min()), 1.05 * envelope.most());

    String truth = "entropy curve " + symbol(result.parameters());
    FigureBuilder figure = new FigureBuilder("Tangents under the entropy curve");
    figure.series("curve", truth, Role.TRUTH, Mark.LINE, curve);
    String label =
        result.isTight()
            ? "its one tangent"
            : envelope.isOneLine() ? "proved line" : "highest tangent";
    figure.series("envelope", label, Role.RESULT, Mark.LINE, bound);
    // A lone tangent is the blue line itself, so it needs no entries of its own in the legend.
    boolean several = envelope.tangents().size() > 1;
    if (!result.isTight()) {
      Set<Tangent> cutting = Set.copyOf(envelope.cutting());
      List<Point> all =
          segments(
              envelope.tangents().stream().filter(one -> !cutting.contains(one)).toList(),
              envelope,
              result);
      List<Point> active = segments(result.attack().witnesses(), envelope, result);
      figure.series("tangent", several ? "tangents" : "", Role.TANGENT, Mark.SEGMENTS, all);
      // Where one proved line stands in for the tangents, it is the active one.
      if (!envelope.isOneLine()) {
        figure.series(
            "deciding", several ? "active tangent" : "", Role.EVE, Mark.DASHED_SEGMENTS, active);
      }
      if (!cutting.isEmpty()) {
        figure.series(
            "cutting",
            "cuts the curve",
            Role.CAUTION,
            Mark.SEGMENTS,
            segments(envelope.cutting(), envelope, result));
      }
    }
    figure.series("gap", "gap", Role.COST, Mark.BAND, gap);
    if (envelope.tangents().size() <= MOST_DOTS || result.parameters().has(Parameter.POINTS)) {
      List<Point> dots =
          envelope.tangents().stream()
              .map(t -> RatePoints.point(t.point(), t.value(), result))
              .toList();
      figure.series("touch", "", Role.RESULT, Mark.DOTS, dots);
    }
    figure
        .note(CurveShape.notConvex(result).orElse(""))
        .add(envelope.guides(wholeY))
        .caption(caption(context, result, envelope));
    return figure.axes(x, y).whole(new View(envelope.whole(), wholeY));
  }

  static String symbol(Parameters parameters) {
    return parameters.has(Parameter.CURVE)
        ? "H"
        : switch (parameters.get(Parameter.PROTOCOL)) {
          case BB84 -> "F_{β}";
          case SIX_STATE -> "G_{α}";
        };
  }

  /** A tangent bounds the curve at every Q, so it is drawn across them all. */
  private static List<Point> segments(
      List<Tangent> tangents, Envelope envelope, RateResult result) {
    return tangents.stream()
        .flatMap(
            line ->
                Stream.of(envelope.bottom(), envelope.top())
                    .map(q -> RatePoints.point(q, line.at(q), result)))
        .toList();
  }

  private static String caption(QubitContext context, RateResult result, Envelope envelope) {
    String eve = Numerals.percent(result.attack().errorRate());
    if (result.isTight() && !result.certified()) {
      return "The tangent touches at Q = "
          + eve
          + ", but this curve is not proved convex, so it proves nothing.";
    }
    if (result.isTight()) {
      return "One tangent is enough here: it touches at Eve’s best error rate, "
          + eve
          + ", so the gap is zero there, and no other Q helps her.";
    }

    if (envelope.isOneLine()) {
      return "A tangent that cuts the curve would claim too much, so the rate rests on the blue"
          + " line, which is proved to lie under it. Against that line Eve picks Q = "
          + eve
          + ".";
    }
    long gap = context.gapBits(result);
    return (result.parameters().has(Parameter.CURVE)
            ? "The active tangent is proved to lie below your curve; "
            : result.certified()
                ? "Every tangent lies below the curve, so the rate is safe; "
                : "This curve is not proved convex, so its tangents prove nothing; ")
        + "with "
        + Numerals.count(envelope.tangents().size(), "tangent")
        + ", Eve picks Q = "
        + eve
        + (result.keyLength() == 0 && gap == 0
            ? ", and no better tangents would give key at this n."
            : ", and closing the gap would add " + Numerals.count(gap, "key bit") + ".");
  }
}
