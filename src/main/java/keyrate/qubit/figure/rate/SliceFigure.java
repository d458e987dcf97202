package keyrate.qubit.figure.rate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.numerics.LogScale;
import keyrate.qubit.FixedCost;
import keyrate.qubit.figure.BudgetWords;
import keyrate.qubit.figure.QubitAxes;
import keyrate.qubit.figure.QubitContext;
import keyrate.qubit.figure.RatePoints;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;

/**
 * The rate against γ or Δα through the current point, with the two costs that pull against each
 * other.
 */
public final class SliceFigure {
  private static final int SAMPLES = 120;

  private SliceFigure() {}

  public static FigureBuilder build(QubitContext context, Parameter<Double> moved) {
    boolean gamma = moved == Parameter.GAMMA;
    RateResult current = context.current();
    double at = current.parameters().get(moved);
    Axis x =
        gamma
            ? QubitAxes.gamma(1e-5, 0.99)
            : QubitAxes.deltaAlpha(
                Math.max(1e-10, current.parameters().round().leastOrder()), 0.99);
    x = Axes.union(x, x.over(at, at));
    List<Double> spaced =
        LogScale.spaced(x.min(), x.max(), context.isDraft() ? SAMPLES / 2 : SAMPLES);
    List<Double> all = Stream.concat(spaced.stream(), Stream.of(at)).sorted().distinct().toList();
    List<Double> xs = gamma ? context.curveValues(all, at, current.parameters()) : all;
    Function<Double, Parameters> problem =
        value -> FixedCost.change(current.parameters(), now -> now.with(moved, value));
    List<RateResult> results =
        context
            .work()
            .map(
                xs,
                value ->
                    context.attempt(moved.key(), value, () -> context.solve(problem.apply(value))))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    List<Budget> budgets = context.work().map(results, RateResult::budget);
    String symbol = moved.wording().symbol();
    FigureBuilder figure = new FigureBuilder("Rate and costs against " + symbol);
    List<Point> rates =
        results.stream().map(one -> RatePoints.rate(one.parameters().get(moved), one)).toList();
    figure.rates("rate", "rate", Role.RESULT, Mark.LINE, rates).leading("");
    Budget.Step opposed = gamma ? Budget.Step.TEST_ROUNDS : Budget.Step.PRIVACY_AMPLIFICATION;
    for (Budget.Step step : List.of(Budget.Step.STATISTICS, opposed)) {
      List<Point> costs =
          IntStream.range(0, results.size())
              .mapToObj(i -> new Point(rates.get(i).x(), budgets.get(i).size(step)))
              .toList();
      Role role = step == opposed ? Role.COST : Role.EVE;
      Mark mark = step == opposed ? Mark.DASH_DOT : Mark.DASHED;
      figure.series(step.toString(), BudgetWords.costName(step), role, mark, costs);
    }
    String statistics = Numerals.rounded(current.budget().size(Budget.Step.STATISTICS), 2);
    String other = Numerals.rounded(current.budget().size(opposed), 2);
    String lesson =
        gamma
            ? "A small γ lets Eve hide in the statistics and a large one wastes rounds"
            : "A small Δα makes privacy amplification costly and a large one gives Eve’s luck more"
                + " weight";
    String costs = gamma ? statistics + " and " + other : other + " and " + statistics;
    figure.caption(lesson + "; at present they cost " + costs + " bits per round.");
    if (current.keyLength() == 0 && results.stream().allMatch(result -> result.keyLength() == 0)) {
      figure.caption("With the other settings as they are, no " + symbol + " gives key.");
    }
    double limit = KeyRateFigure.limit(current.parameters(), 1);
    Axis y = QubitAxes.rateUpTo(Math.max(Math.max(0.2, current.rate()), limit));
    return figure
        .axes(x, Axes.linear(Quantity.RATE, "Bits per round", y.min(), y.max()))
        .add(Curves.current(RatePoints.rate(at, current)))
        .note(gamma ? context.costNote("the curve has") : "");
  }
}
