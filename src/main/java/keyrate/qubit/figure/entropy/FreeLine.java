package keyrate.qubit.figure.entropy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import keyrate.entropy.Tangent;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.numerics.Bisection;
import keyrate.rate.RateResult;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Any straight line in place of the entropy curve, given by two handles. It is for the screen
 * alone: no result, file or certificate ever holds it.
 */
public record FreeLine(Point left, Point right) {
  /** A safe line that wastes key, for a student to improve. */
  public static FreeLine below(RateResult result) {
    Envelope envelope = new Envelope(result);
    double end = envelope.focus().max();
    Tangent tangent = result.curve().tangentAt(0.35 * end);
    double drop = 0.15 * (envelope.curve(0) - envelope.curve(Math.min(end, 0.5)));
    return new FreeLine(
        new Point(0.12 * end, tangent.at(0.12 * end) - drop),
        new Point(0.62 * end, tangent.at(0.62 * end) - drop));
  }

  /**
   * What a line would give.
   *
   * @param errorRate Eve's best Q against it
   * @param crossing where it is furthest above the curve, if it is above it anywhere
   * @param farRight whether that lies beyond the part of the curve that the plot opens on
   */
  public record Claim(
      long keyLength,
      double errorRate,
      OptionalDouble crossing,
      boolean farRight,
      boolean certified) {
    public boolean isSafe() {
      return crossing.isEmpty();
    }

    public String inWords() {
      String key = keyLength == 0 ? "no key" : Numerals.count(keyLength, "key bit");
      if (!isSafe()) {
        return "Unsafe: the line is above the curve at Q = %s%s. It would claim %s."
            .formatted(
                Numerals.rounded(crossing.getAsDouble(), 2),
                farRight ? ", which ↔ shows" : "",
                key);
      }
      return certified
          ? "Safe: the line stays below the curve, and gives " + key + "."
          : "The line gives " + key + ", but this curve is not certified.";
    }
  }

  private double slope() {
    return (right.y() - left.y()) / (right.x() - left.x());
  }

  public double at(double q) {
    return left.y() + slope() * (q - left.x());
  }

  /** Returns the line with each handle raised by so much. */
  public FreeLine raised(double atLeft, double atRight) {
    return new FreeLine(
        new Point(left.x(), left.y() + atLeft), new Point(right.x(), right.y() + atRight));
  }

  /** Returns what the line would give with a result's other settings, γ and α among them. */
  public Claim claim(RateResult result) {
    Envelope envelope = new Envelope(result);
    // The curve is convex, so the line comes closest to it where their slopes are equal.
    double closest =
        Bisection.last(
                q -> q == 0 || result.curve().tangentAt(q).slope() < slope(), envelope.top(), 50)
            .orElse(0);
    DoubleUnaryOperator objective = q -> result.tradeOff(q, at(q)).sum();
    double inside =
        new BrentOptimizer(1e-12, 1e-15)
            .optimize(
                new MaxEval(1000),
                new UnivariateObjectiveFunction(objective::applyAsDouble),
                GoalType.MINIMIZE,
                new SearchInterval(0, envelope.top()))
            .getPoint();
    double eve =
        Stream.of(0.0, inside, envelope.top())
            .min(Comparator.comparingDouble(objective::applyAsDouble))
            .orElseThrow();
    // The margin of 1e-9 is far larger than the error of the search on this convex function.
    double change = objective.applyAsDouble(eve) - result.attack().entropy() - 1e-9;
    return new Claim(
        (long) Math.max(0, result.keyBalance() + (double) result.n() * change),
        eve,
        at(closest) > envelope.curve(closest) - 1e-12
            ? OptionalDouble.of(closest)
            : OptionalDouble.empty(),
        closest > envelope.focus().max(),
        result.certified());
  }

  /** Returns the figure {@code envelope} with this line in place of its tangents. */
  public Figure drawnOn(Figure envelope, Claim claim) {
    Role role = claim.isSafe() ? Role.BEST : Role.CAUTION;
    List<Point> curve = envelope.find("curve").orElseThrow().points();
    List<Point> excess =
        curve.stream()
            .map(point -> new Point(point.x(), point.y(), Math.max(point.y(), at(point.x())), null))
            .toList();
    List<Double> ends = List.of(0.0, curve.get(curve.size() - 1).x());
    List<Series> kept = new ArrayList<>(envelope.series());
    kept.removeIf(one -> !List.of("curve", "threshold").contains(one.id()));
    String label = claim.isSafe() ? "your line: safe" : "your line: unsafe";
    double eve = claim.errorRate();
    Axis y = envelope.whole().y();
    return FigureBuilder.from(envelope)
        .title("A straight line in place of the entropy curve")
        .caption(
            "Drag the line to lift it, or drag a handle to tilt it. On the keyboard, ↑ ↓ lift it"
                + " and ← → tilt it. The headline and exports keep to the tangents, and never use"
                + " this line.")
        .only(kept)
        .series("excess", "", Role.CAUTION, Mark.BAND, excess)
        .series("free-line", label, role, Mark.LINE, Curves.graph(ends, this::at))
        .series("handles", "", role, Mark.CURSOR, List.of(left, right))
        .add(Curves.upright("eve", "Eve’s best Q", Role.EVE, Mark.UPRIGHT_RIGHT, eve, y))
        .build();
  }
}
