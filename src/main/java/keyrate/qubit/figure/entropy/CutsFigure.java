package keyrate.qubit.figure.entropy;

import java.util.ArrayList;
import java.util.List;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.CrossCheck;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;

/** The linear programme's lower and upper bounds, closing cut by cut. */
public final class CutsFigure {
  private CutsFigure() {}

  public static FigureBuilder build(QubitContext context) {
    RateResult current = context.current();
    RateResult direct =
        current.isTight()
            ? RateModel.solve(current.parameters().with(Parameter.METHOD, Method.TANGENT))
            : current;
    CrossCheck check = CrossCheck.of(direct, context.work()::check);
    List<Point> upper = new ArrayList<>();
    List<Point> lower = new ArrayList<>();
    for (CrossCheck.Round round : check.rounds()) {
      upper.add(new Point(upper.size() + 1, round.upper()));
      lower.add(new Point(lower.size() + 1, round.lower()));
    }
    Quantity count = Quantity.of("round").as(Quantity.Kind.COUNT);
    double last = 5 * Math.ceil((lower.size() + 1) / 5.0);
    Axis x = Axes.linear(count, "Round of the linear programme", 0, last);
    // The first rounds can be wild, and would flatten the rest.
    double reach =
        lower.stream()
            .skip(2)
            .mapToDouble(one -> 1.2 * (direct.rate() - one.y()))
            .max()
            .orElse(0.1);
    reach = Math.max(Math.min(0.5, Math.max(0.01, reach)), 1e-6 * Math.abs(direct.rate()));
    String whose = current.isTight() ? "the tangent method’s" : "the same";
    String caption =
        "A linear programme reaches %s rate by another route, in %s."
            .formatted(whose, Numerals.count(lower.size(), "round"));
    if (!check.failure().isEmpty()) {
      context.report("Here " + check.failure() + ".");
      caption =
          "The linear programme does not converge this far from the optimum; the rate does not"
              + " depend on it.";
    }
    String tangents = Numerals.count(direct.tangents().size(), "tangent");
    String note =
        "It checks the tangent method, which gives %s with %s; the tight method gives %s.";
    return new FigureBuilder("Cross-check by a linear programme")
        .caption(caption)
        .axes(x, QubitAxes.rate(direct.rate() - reach, direct.rate() + reach))
        .series("upper", "upper bound", Role.COST, Mark.LINE_SQUARES, upper)
        .series("lower", "lower bound", Role.RESULT, Mark.LINE_DOTS, lower)
        .add(Curves.level("direct", "direct solver", x, direct.rate()))
        .note(
            current.isTight()
                ? note.formatted(
                    RatePoints.shown(direct, 4), tangents, RatePoints.shown(current, 4))
                : "");
  }
}
