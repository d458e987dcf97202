package keyrate.figure.qubit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Scenario;
import keyrate.figure.Series;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Planner;

/** The largest honest error rate that still gives key, against n. */
final class ToleranceFigure {
  private static final List<Double> ROUNDS =
      DoubleStream.of(2, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.5, 5, 5.5, 6, 7, 8, 10, 12, 15)
          .mapToObj(exponent -> Math.rint(Math.pow(10, exponent)))
          .toList();

  private ToleranceFigure() {}

  static FigureBuilder build(QubitContext context) {
    Parameters parameters = Scenario.planInputs(context.parameters());
    Parameters link = parameters.without(Parameter.N, Parameter.KEY_BITS, Parameter.HONEST_QBER);
    double limit =
        Planner.limitTolerance(link.get(Parameter.PROTOCOL), link.get(Parameter.EC_EFFICIENCY));
    Axis x = Axes.rounds(1e2, 2e15);
    Axis y = Axes.linear("honest_qber", "Honest error rate", 0, 0.14);
    Figure curve =
        context.shared(
            "tolerance",
            link,
            () ->
                new FigureBuilder("")
                    .add(
                        List.of(
                            new Series(
                                "tolerance",
                                "key below this line, by our unrefereed tight method",
                                Role.RESULT,
                                Mark.LINE_DOTS,
                                context.curve(
                                    "n",
                                    ROUNDS,
                                    n ->
                                        new Point(
                                            n,
                                            Planner.tolerance(
                                                    link.with(Parameter.N, (long) n),
                                                    context.work())
                                                .orElse(Double.NaN))))))
                    .problems(context.problems())
                    .build());
    curve.problems().forEach(context::report);

    RateResult planned = context.plan().result();
    OptionalDouble here = Planner.tolerance(link.with(Parameter.N, planned.n()), context.work());
    String rounds = Numerals.rounded((double) planned.n(), 3) + " rounds";
    String caption =
        "Longer runs tolerate more noise, up to "
            + Numerals.down(100 * limit, 3)
            + "%; "
            + (here.isPresent()
                ? "%s give key at honest error rates up to %s%%."
                    .formatted(rounds, Numerals.down(100 * here.getAsDouble(), 3))
                : rounds + " give no key even on a perfect link.");
    return new FigureBuilder(
            "Error rate that still gives key (" + link.get(Parameter.PROTOCOL).title() + ")")
        .caption(caption)
        .axes(x, y)
        .add(curve.series())
        .add(
            List.of(
                Curves.level("limit", "n → ∞:  " + Numerals.down(100 * limit, 4) + "%", x, limit),
                Curves.today(
                    Curves.point(
                        (double) planned.n(), parameters.get(Parameter.HONEST_QBER), planned))))
        .note(QberFigure.textbook(link, List.of(link.get(Parameter.PROTOCOL))));
  }
}
