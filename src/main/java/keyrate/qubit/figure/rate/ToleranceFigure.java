package keyrate.qubit.figure.rate;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import keyrate.entropy.Protocol;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Planner;

/** The largest honest error rate that still gives key, against n. */
public final class ToleranceFigure {
  private static final List<Double> ROUNDS =
      DoubleStream.of(2, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.5, 5, 5.5, 6, 7, 8, 10, 12, 15)
          .mapToObj(exponent -> Math.rint(Math.pow(10, exponent)))
          .toList();

  private ToleranceFigure() {}

  public static FigureBuilder build(QubitContext context) {
    context.parameters().requireBuiltIn("a plan");
    Parameters parameters = QubitSchema.planInputs(context.parameters());
    Parameters link = parameters.without(Parameter.N, Parameter.KEY_BITS, Parameter.HONEST_QBER);
    double limit =
        Planner.limitTolerance(link.get(Parameter.PROTOCOL), link.get(Parameter.EC_EFFICIENCY));
    Axis x = QubitAxes.rounds(1e2, 2e15);
    Axis y = Axes.linear(Quantity.of(Parameter.HONEST_QBER), "Honest error rate", 0, 0.14);
    DoubleFunction<OptionalDouble> at =
        n -> Planner.tolerance(link.with(Parameter.N, (long) n), context.work());
    Figure curve = context.shared("tolerance", link, () -> curve(context, at));
    curve.problems().forEach(context::report);

    RateResult planned = context.plan().result();
    OptionalDouble here = at.apply((double) planned.n());
    String rounds = Numerals.rounded((double) planned.n(), 3) + " rounds";
    String caption =
        "Longer runs tolerate more noise, up to "
            + Numerals.down(100 * limit, 3)
            + "%; "
            + (here.isPresent()
                ? "%s give key at honest error rates up to %s%%."
                    .formatted(rounds, Numerals.down(100 * here.getAsDouble(), 3))
                : rounds + " give no key even on a perfect link.");
    Protocol protocol = link.get(Parameter.PROTOCOL);
    Point current =
        RatePoints.point((double) planned.n(), parameters.get(Parameter.HONEST_QBER), planned);
    return new FigureBuilder("Error rate that still gives key (" + protocol.title() + ")")
        .caption(caption)
        .axes(x, y)
        .add(curve.series())
        .add(Curves.level("limit", "n → ∞:  " + Numerals.down(100 * limit, 4) + "%", x, limit))
        .add(Curves.current(current))
        .note(QberFigure.textbook(link, List.of(protocol)));
  }

  private static Figure curve(QubitContext context, DoubleFunction<OptionalDouble> at) {
    List<Point> points =
        context.curve("n", ROUNDS, n -> new Point(n, at.apply(n).orElse(Double.NaN)));
    String label = "key below this line, by our unrefereed tight method";
    return new FigureBuilder("")
        .series("tolerance", label, Role.RESULT, Mark.LINE_DOTS, points)
        .problems(context.problems())
        .build();
  }
}
