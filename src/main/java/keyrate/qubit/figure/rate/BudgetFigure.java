package keyrate.qubit.figure.rate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import keyrate.figure.Axis;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Quantity;
import keyrate.qubit.figure.BudgetWords;
import keyrate.qubit.figure.QubitContext;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.RateResult;
import keyrate.rate.SearchMode;

/** A waterfall from one bit per round down to the key. */
public final class BudgetFigure {
  private BudgetFigure() {}

  public static FigureBuilder build(QubitContext context) {
    RateResult result = context.current();
    Budget budget = result.budget();
    double most = result.parameters().round().most();
    boolean closest = result.keyLength() == 0 && !context.parameters().has(Parameter.GAMMA);
    int row = Budget.Step.values().length + 1;
    Deque<String> names = new ArrayDeque<>(List.of("one round"));
    List<Series> bars = new ArrayList<>();
    bars.add(bar("round", "what a round could give", Role.REFERENCE, 0, most, row, result));
    double left = most;
    double startOfLargest = 0;
    for (Budget.Step step : Budget.Step.values()) {
      startOfLargest = step == budget.largest() ? left : startOfLargest;
      left -= budget.size(step);
      names.addFirst(BudgetWords.costName(step));
      boolean aside = step == Budget.Step.TEST_ROUNDS && closest;
      String label = aside ? "set aside for tests" : "costs";
      Role role = aside ? Role.TANGENT : Role.COST;
      bars.add(bar(step.toString(), label, role, left, budget.size(step), --row, result));
    }
    names.addFirst(result.keyLength() > 0 ? "key" : "no key");
    bars.add(bar("key", "what is left", Role.RESULT, 0, result.rate(), 0, result));
    // A huge cost is cut off, or the other bars would be too thin to see. Its bar must still start
    // in view.
    double lowest = Math.min(-2, 1.5 * startOfLargest - 0.5);
    double start = Math.max(lowest, Math.min(0, Math.floor(10 * result.rate()) / 10));
    Axis x = Axes.linear(Quantity.of("from"), "Bits per round", start, Math.max(0.1, 1.1 * most));
    Axis y = new Axis("step", "", false, -0.6, names.size() - 0.4, List.copyOf(names));
    Stream<Budget.Step> lasting =
        Stream.of(Budget.Step.EVE_KNOWLEDGE, Budget.Step.ERROR_CORRECTION, Budget.Step.TANGENT_GAP);
    double finite = most - result.rate() - lasting.mapToDouble(budget::size).sum();
    String caption =
        result.keyLength() == 0
            ? shortfall(result)
            : "Each round starts with "
                + start(result)
                + ", and the largest cost is "
                + BudgetWords.costName(budget.largest())
                + ", at "
                + Numerals.rounded(budget.size(budget.largest()), 3)
                + ". Eve’s knowledge, error correction and the tangent gap stay however long the"
                + " run; the others, "
                + Numerals.rounded(finite, 3)
                + " in all, can fade as n grows.";
    return new FigureBuilder("Where " + start(result) + " per round " + (most == 1 ? "goes" : "go"))
        .caption(caption)
        .axes(x, y)
        .add(bars)
        .z("size")
        .note(
            closest && context.parameters().get(Parameter.SEARCH) == SearchMode.REFINED
                ? "No other test probability γ would come much closer to giving a key."
                : "");
  }

  private static String start(RateResult result) {
    double most = result.parameters().round().most();
    return most == 1 ? "one bit" : Numerals.rounded(most, 4) + " bits";
  }

  private static String shortfall(RateResult result) {
    Budget budget = result.budget();
    double keyRounds = 1 - result.gamma();
    double lasting =
        budget.size(Budget.Step.EVE_KNOWLEDGE) + budget.size(Budget.Step.ERROR_CORRECTION);
    return ("At γ = %s and Δα = %s, each generation round brings %s and costs %s, so there is"
            + " no key. Eve’s knowledge and error correction make up %s of that.")
        .formatted(
            Numerals.rounded(result.gamma(), 4),
            Numerals.rounded(result.deltaAlpha(), 3),
            start(result),
            Numerals.rounded(result.parameters().round().most() - result.rate() / keyRounds, 3),
            Numerals.rounded(lasting / keyRounds, 3));
  }

  private static Series bar(
      String id, String label, Role role, double from, double size, int row, RateResult result) {
    return new Series(
        id, label, role, Mark.BARS, List.of(new Point(from, row, size, result.parameters())));
  }
}
