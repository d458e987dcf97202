package keyrate.figure.qubit;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.explain.FixedCost;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.search.LogScale;

/**
 * The rate against γ or Δα through the current point, with the two costs that pull against each
 * other.
 */
final class SliceFigure {
  private static final int SAMPLES = 120;

  private SliceFigure() {}

  static FigureBuilder gamma(QubitContext context) {
    RateResult today = context.today();
    return build(
        context,
        Parameter.GAMMA,
        Axes.gamma(Math.min(1e-5, today.gamma()), Math.max(0.99, today.gamma())),
        Budget.Step.TEST_ROUNDS,
        "γ",
        "A small γ lets Eve hide in the statistics and a large one wastes rounds");
  }

  static FigureBuilder alpha(QubitContext context) {
    RateResult today = context.today();
    return build(
        context,
        Parameter.DELTA_ALPHA,
        Axes.deltaAlpha(Math.min(1e-10, today.deltaAlpha()), Math.max(0.99, today.deltaAlpha())),
        Budget.Step.PRIVACY_AMPLIFICATION,
        "Δα",
        "A small Δα makes privacy amplification dear and a large one lets Eve stray");
  }

  private static FigureBuilder build(
      QubitContext context,
      Parameter<Double> moved,
      Axis x,
      Budget.Step opposed,
      String symbol,
      String lesson) {
    RateResult today = context.today();
    double at = today.parameters().get(moved);
    List<Double> all =
        Stream.concat(LogScale.spaced(x.min(), x.max(), SAMPLES).stream(), Stream.of(at))
            .sorted()
            .distinct()
            .toList();
    List<Double> xs = moved == Parameter.GAMMA ? context.along(all, at, today.parameters()) : all;
    List<RateResult> results =
        context
            .work()
            .map(
                xs,
                value ->
                    RateModel.solve(
                        FixedCost.change(today.parameters(), now -> now.with(moved, value))));
    List<Budget> budgets = context.work().map(results, RateResult::budget);
    BiFunction<Budget.Step, Mark, Series> cost =
        (step, mark) ->
            new Series(
                step.toString(),
                BudgetFigure.costName(step),
                step == opposed ? Role.COST : Role.EVE,
                mark,
                IntStream.range(0, xs.size())
                    .mapToObj(i -> new Point(xs.get(i), budgets.get(i).size(step)))
                    .toList());
    Series rate =
        Curves.rates(
            "rate",
            "rate",
            Role.RESULT,
            Mark.LINE,
            IntStream.range(0, xs.size())
                .mapToObj(i -> Curves.rate(xs.get(i), results.get(i)))
                .toList());
    Axis y =
        Axes.rateUpTo(
            Math.max(Math.max(0.2, today.rate()), KeyRateFigure.limit(today.parameters(), 1)));
    String caption =
        today.keyLength() == 0 && results.stream().allMatch(result -> result.keyLength() == 0)
            ? "With the other settings as they are, no " + symbol + " gives key."
            : lesson
                + "; at present they cost "
                + Numerals.rounded(
                    today
                        .budget()
                        .size(moved == Parameter.GAMMA ? Budget.Step.STATISTICS : opposed),
                    2)
                + " and "
                + Numerals.rounded(
                    today
                        .budget()
                        .size(moved == Parameter.GAMMA ? opposed : Budget.Step.STATISTICS),
                    2)
                + " bits per round.";
    return new FigureBuilder("Rate and costs against " + symbol)
        .caption(caption)
        .axes(x, Axes.linear("rate", "Bits per round", y.min(), y.max()))
        .add(
            List.of(
                rate,
                cost.apply(Budget.Step.STATISTICS, Mark.DASHED),
                cost.apply(opposed, Mark.DASH_DOT),
                Curves.today(Curves.rate(at, today))))
        .note(moved == Parameter.GAMMA ? context.costNote("the curve has") : "");
  }
}
