package keyrate.qubit.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import keyrate.curve.Lowering;
import keyrate.qubit.FixedCost;
import keyrate.qubit.Unused;
import keyrate.rate.Budget;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.rate.SearchMode;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.MeaningColumns;
import keyrate.subject.ResultCache;
import keyrate.subject.Sweep;
import keyrate.subject.sweep.Output;
import keyrate.subject.sweep.SweepFigure;
import keyrate.subject.sweep.Sweepable;

/** The sweeps of the qubit protocols. */
public enum QubitSweeps implements Sweepable<Parameters> {
  INSTANCE;

  private static final String PER_ROUND = "bits/round";
  private static final String ANY_COST =
      "Error correction has a fixed cost here, whether or not that is enough to mend the errors.";
  private static final Map<Output, ToDoubleFunction<RateResult>> OUTPUTS = outputsOfAResult();
  private static final FigureKind<Parameters> FIGURE =
      new FigureKind<>(
          "sweep",
          QubitFigureRules.INSTANCE,
          new SweepFigure<>(INSTANCE, INSTANCE.usual(Parameters.DEFAULTS)),
          Dependence::sweep);

  private static Map<Output, ToDoubleFunction<RateResult>> outputsOfAResult() {
    Map<Output, ToDoubleFunction<RateResult>> all = new LinkedHashMap<>();
    all.put(new Output("rate", "Key rate", PER_ROUND, true), RateResult::rate);
    all.put(
        new Output("key_length", "Key length", "bits", true),
        result -> (double) result.keyLength());
    all.put(Output.best(Parameter.GAMMA), RateResult::gamma);
    all.put(Output.best(Parameter.DELTA_ALPHA), RateResult::deltaAlpha);
    all.put(
        new Output("max_test_errors", "Most test errors allowed", "", false),
        result -> (double) result.maxTestErrors());
    all.put(
        new Output("min_generation_rounds", "Fewest generation rounds allowed", "", false),
        result -> (double) result.share().generationRounds());
    for (Budget.Step step : Budget.Step.values()) {
      all.put(
          new Output(step.toString(), "Cost of " + BudgetWords.costName(step), PER_ROUND, false),
          result -> result.budget().size(step));
    }
    all.put(
        new Output(MeaningColumns.CORRECTABLE, "Error rate that a fixed cost can mend", "", false),
        result -> FixedCost.correctable(result.parameters()).orElse(Double.NaN));
    return all;
  }

  @Override
  public FigureKind<Parameters> figure() {
    return FIGURE;
  }

  @Override
  public Sweep usual(Parameters values) {
    return new Sweep(
        "n=1e3..1e9", values.has(Parameter.CURVE) ? "" : "protocol=bb84,six-state", "rate");
  }

  @Override
  public List<Output> outputs() {
    return List.copyOf(OUTPUTS.keySet());
  }

  @Override
  public Solved<Parameters> solve(Parameters problem, Output y, ResultCache cache, Work work) {
    RateResult result = QubitCache.in(cache).point(problem, work);
    List<String> remarks = new ArrayList<>(QubitContext.notCertified(problem).stream().toList());
    if (result.lowering().filter(Lowering::cuts).isPresent()) {
      remarks.add("At some points a tangent cuts the curve, and is lowered.");
    }
    if (problem.has(Parameter.EC_BITS)) {
      remarks.add(ANY_COST);
    }
    if (!y.isKey() && result.keyLength() == 0) {
      remarks.add(CLOSEST);
    }
    double value =
        y.isKey() && result.keyLength() == 0
            ? 0
            : Objects.requireNonNull(OUTPUTS.get(y)).applyAsDouble(result);
    return new Solved<>(result.parameters(), value, remarks);
  }

  @Override
  public int draftPoints() {
    return 25;
  }

  @Override
  public Map<Parameter<?>, String> idle(Parameters values, Output y) {
    Map<Parameter<?>, String> idle = Unused.byRate(values);
    if (values.get(Parameter.SEARCH) != SearchMode.GRID) {
      idle.putIfAbsent(Parameter.GRID, "the search is the refined one, and not the grid");
    }
    return idle;
  }

  @Override
  public Map<Parameter<?>, String> dropped(Set<Parameter<?>> swept) {
    return swept.contains(Parameter.EC_BITS) || Collections.disjoint(swept, FixedCost.OF_THE_RUN)
        ? Map.of()
        : Map.of(
            Parameter.EC_BITS, "a fixed cost of error correction is sized for one n, γ, T and ξ");
  }
}
