package keyrate.figure.qubit;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.rate.CrossCheck;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;

/** The linear programme's lower and upper bounds, closing cut by cut. */
final class CutsFigure {
  private CutsFigure() {}

  static FigureBuilder build(QubitContext context) {
    RateResult today = context.today();
    RateResult direct =
        today.isTight()
            ? RateModel.solve(today.parameters().with(Parameter.METHOD, Method.TANGENT))
            : today;
    CrossCheck check = CrossCheck.of(direct, context.work()::check);
    List<CrossCheck.Round> rounds = check.rounds();
    if (!check.failure().isEmpty()) {
      context.report("Here " + check.failure() + ".");
    }
    Function<ToDoubleFunction<CrossCheck.Round>, List<Point>> points =
        side ->
            IntStream.range(0, rounds.size())
                .mapToObj(i -> new Point(i + 1, side.applyAsDouble(rounds.get(i))))
                .toList();
    Axis x = Axes.linear("round", "LP round", 0, 5 * Math.ceil((rounds.size() + 1) / 5.0));
    // The first rounds can be wild, and would flatten the rest.
    double reach =
        Math.min(
            0.5,
            Math.max(
                0.01,
                rounds.stream()
                    .skip(2)
                    .mapToDouble(round -> 1.2 * (direct.rate() - round.lower()))
                    .max()
                    .orElse(0.1)));
    reach = Math.max(reach, 1e-6 * Math.abs(direct.rate()));
    String caption =
        check.failure().isEmpty()
            ? "A linear programme reaches "
                + (today.isTight() ? "the tangent method’s" : "the same")
                + " rate by another route, in "
                + Numerals.count(rounds.size(), "round")
                + "."
            : "The linear programme does not converge this far from the optimum; the rate does not"
                + " depend on it.";
    return new FigureBuilder("LP cross-check")
        .caption(caption)
        .axes(x, Axes.rate(direct.rate() - reach, direct.rate() + reach))
        .add(
            List.of(
                new Series(
                    "upper",
                    "upper bound",
                    Role.COST,
                    Mark.LINE_SQUARES,
                    points.apply(CrossCheck.Round::upper)),
                new Series(
                    "lower",
                    "lower bound",
                    Role.RESULT,
                    Mark.LINE_DOTS,
                    points.apply(CrossCheck.Round::lower)),
                Curves.level("direct", "direct solver", x, direct.rate())))
        .note(
            today.isTight()
                ? ("It checks the tangent method, which gives %s with %s; the tight method gives"
                        + " %s.")
                    .formatted(
                        rate(direct),
                        Numerals.count(direct.tangents().size(), "tangent"),
                        rate(today))
                : "");
  }

  private static String rate(RateResult result) {
    return result.keyLength() > 0 ? Numerals.down(result.rate(), 4) : "no key";
  }
}
