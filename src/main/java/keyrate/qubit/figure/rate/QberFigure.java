package keyrate.qubit.figure.rate;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.curve.RoundModel;
import keyrate.entropy.Protocol;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.numerics.Bisection;
import keyrate.qubit.OwnProtocol;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.Planner;
import keyrate.text.Prose;

/** The best rate against the threshold for both protocols, at the current n and in the limit. */
public final class QberFigure {
  private static final double HIGHEST = 0.135;
  private static final int HALVINGS = 16;

  private QberFigure() {}

  public static FigureBuilder build(QubitContext context) {
    Parameters open = context.parameters().open();
    FigureBuilder figure = new FigureBuilder("Best rate against the threshold");
    List<String> zeros = new ArrayList<>();
    boolean own = open.has(Parameter.CURVE);
    double from = open.round().from();
    double end = own ? QubitSchema.INSTANCE.span(Parameter.QBER, open).max() : HIGHEST;
    List<Double> thresholds =
        DoubleStream.concat(
                DoubleStream.of(0, 0.001, 0.0025),
                IntStream.rangeClosed(1, 27).mapToDouble(i -> i / 200.0))
            .map(usual -> own ? Math.min(end, from + (end - from) * usual / HIGHEST) : usual)
            .boxed()
            .toList();
    for (Parameters problem :
        own ? List.of(open) : Stream.of(Protocol.values()).map(open::as).toList()) {
      RoundModel round = problem.round();
      Object protocol = own ? OwnProtocol.OWN : problem.get(Parameter.PROTOCOL);
      // A protocol keeps its look, whichever is chosen.
      boolean first = protocol != Protocol.SIX_STATE;
      Role role = first ? Role.RESULT : Role.ALTERNATIVE;
      DoubleFunction<Parameters> at = threshold -> problem.with(Parameter.QBER, threshold);
      DoubleUnaryOperator limit =
          threshold -> round.limitRate(threshold, open.get(Parameter.EC_EFFICIENCY));
      OptionalDouble zero =
          zero(from, end, threshold -> context.best(at.apply(threshold)).keyLength());
      OptionalDouble limitZero = zero(from, end, limit);
      List<Double> drawn =
          context.curveValues(thresholds, open.get(Parameter.QBER), context.optimal());
      String finite = round.title() + QubitContext.qualifiers(problem, false);
      String endless = round.title() + ", n → ∞";
      List<Double> ends = DoubleStream.concat(zero.stream(), limitZero.stream()).boxed().toList();
      List<Point> rates = context.rates("qber", drawn, at);
      List<Point> limits = Curves.graph(thresholds, limit);
      Mark solid = first ? Mark.LINE : Mark.LINE_DOTS;
      Mark broken = first ? Mark.DASHED : Mark.DOTTED;
      figure
          .series(protocol.toString(), finite + zeroLabel(zero), role, solid, rates)
          .called(finite)
          .leading(finite);
      figure
          .series(protocol + "-limit", endless + zeroLabel(limitZero), role, broken, limits)
          .called(endless);
      figure.series(protocol + "-zero", "", role, Mark.DIAMONDS, Curves.graph(ends, q -> 0));
      String upTo =
          zero.isPresent() ? "key up to " + percent(zero.getAsDouble()) + " errors" : "no key";
      zeros.add(round.title() + " gives " + upTo);
    }
    double top = Math.max(0.1, open.round().most());
    String rounds = Numerals.rounded(open.get(Parameter.N).doubleValue(), 3);
    String note =
        (own ? "" : textbook(open, List.of(Protocol.values())))
            + " "
            + context.costNote("the curves have");
    return figure
        .add(Curves.current(RatePoints.rate(open.get(Parameter.QBER), context.current())))
        .caption("At " + rounds + " rounds, " + String.join(", and ", zeros) + ".")
        .axes(
            Axes.linear(Quantity.of(Parameter.QBER), "Error threshold T", from, end),
            QubitAxes.rate(-0.03 * top, top))
        .note(note.strip());
  }

  /** Says why the limits are not those of the textbooks, unless they are. */
  static String textbook(Parameters parameters, List<Protocol> protocols) {
    double efficiency = parameters.get(Parameter.EC_EFFICIENCY);
    List<String> limits =
        protocols.stream().map(one -> percent(Planner.limitTolerance(one, 1))).toList();
    String need = Prose.list(limits) + (limits.size() > 1 ? " need" : " needs");
    String here = "Here ξ = " + Numerals.rounded(efficiency, 4);
    return efficiency == 1 ? "" : here + "; the textbook " + need + " ξ = 1 and n → ∞.";
  }

  private static String zeroLabel(OptionalDouble zero) {
    return zero.isPresent() ? ": zero at " + percent(zero.getAsDouble()) : ": no key";
  }

  private static String percent(double share) {
    return Numerals.down(100 * share, 3) + "%";
  }

  /** Returns the last threshold that was found to give key. */
  private static OptionalDouble zero(double from, double end, DoubleUnaryOperator rate) {
    return Bisection.last(more -> rate.applyAsDouble(from + more) > 0, end - from, HALVINGS)
        .stream()
        .map(more -> from + more)
        .findFirst();
  }
}
