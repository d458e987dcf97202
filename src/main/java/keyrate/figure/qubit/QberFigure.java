package keyrate.figure.qubit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import keyrate.entropy.Protocol;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.Bisection;
import keyrate.search.Planner;
import keyrate.text.Words;

/** The best rate against the threshold for both protocols, at today's n and in the limit. */
final class QberFigure {
  private static final double HIGHEST = 0.135;
  private static final int HALVINGS = 16;

  /** A protocol keeps its look, whichever is chosen. */
  private record Style(Role role, Mark finite, Mark limit) {}

  private QberFigure() {}

  static FigureBuilder build(QubitContext context) {
    Parameters open = context.parameters().open();
    List<Series> series = new ArrayList<>();
    List<String> zeros = new ArrayList<>();
    List<Double> thresholds =
        DoubleStream.concat(
                DoubleStream.of(0, 0.001, 0.0025),
                IntStream.rangeClosed(1, 27).mapToDouble(i -> i / 200.0))
            .boxed()
            .toList();
    for (Protocol protocol : Protocol.values()) {
      Parameters problem = open.as(protocol);
      Style style =
          switch (protocol) {
            case BB84 -> new Style(Role.RESULT, Mark.LINE, Mark.DASHED);
            case SIX_STATE -> new Style(Role.ALTERNATIVE, Mark.LINE_DOTS, Mark.DOTTED);
          };
      Role role = style.role();
      DoubleFunction<Parameters> at = threshold -> problem.with(Parameter.QBER, threshold);
      DoubleUnaryOperator limit =
          threshold -> protocol.limitRate(threshold, open.get(Parameter.EC_EFFICIENCY));
      OptionalDouble zero = zero(threshold -> context.best(at.apply(threshold)).keyLength());
      OptionalDouble limitZero = zero(limit);
      series.add(
          new Series(
              protocol.toString(),
              protocol.title() + QubitContext.qualifiers(problem, false) + reaches(zero),
              role,
              style.finite(),
              context.rates(
                  "qber",
                  context.along(thresholds, open.get(Parameter.QBER), context.optimal()),
                  at)));
      series.add(
          new Series(
              protocol + "-limit",
              protocol.title() + ", n → ∞" + reaches(limitZero),
              role,
              style.limit(),
              thresholds.stream()
                  .map(threshold -> new Point(threshold, limit.applyAsDouble(threshold)))
                  .toList()));
      series.add(
          new Series(
              protocol + "-zero",
              "",
              role,
              Mark.DIAMONDS,
              DoubleStream.concat(zero.stream(), limitZero.stream())
                  .mapToObj(q -> new Point(q, 0))
                  .toList()));
      zeros.add(
          protocol.title()
              + " gives "
              + (zero.isPresent()
                  ? "key up to " + Numerals.down(100 * zero.getAsDouble(), 3) + "% errors"
                  : "no key"));
    }
    series.add(Curves.today(Curves.rate(open.get(Parameter.QBER), context.today())));
    return new FigureBuilder("Best rate against the threshold")
        .caption(
            "At "
                + Numerals.rounded(open.get(Parameter.N).doubleValue(), 3)
                + " rounds, "
                + String.join(", and ", zeros)
                + ".")
        .axes(Axes.linear("qber", "Error threshold T", 0, HIGHEST), Axes.rate(-0.03, 1))
        .add(series)
        .note(
            (textbook(open, List.of(Protocol.values())) + " " + context.costNote("the curves have"))
                .strip());
  }

  /** Says why the limits are not those of the textbooks, unless they are. */
  static String textbook(Parameters parameters, List<Protocol> protocols) {
    double efficiency = parameters.get(Parameter.EC_EFFICIENCY);
    return efficiency == 1
        ? ""
        : "Here ξ = "
            + Numerals.rounded(efficiency, 4)
            + "; the textbook "
            + Words.list(
                protocols.stream()
                    .map(one -> Numerals.down(100 * Planner.limitTolerance(one, 1), 3) + "%")
                    .toList())
            + (protocols.size() > 1 ? " need" : " needs")
            + " ξ = 1 and n → ∞.";
  }

  private static String reaches(OptionalDouble zero) {
    return zero.isPresent()
        ? ": zero at " + Numerals.down(100 * zero.getAsDouble(), 3) + "%"
        : ": no key";
  }

  /** Returns the last threshold that was found to give key. */
  private static OptionalDouble zero(DoubleUnaryOperator rate) {
    return Bisection.last(threshold -> rate.applyAsDouble(threshold) > 0, HIGHEST, HALVINGS);
  }
}
