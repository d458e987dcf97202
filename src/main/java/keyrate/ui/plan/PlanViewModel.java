package keyrate.ui.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import keyrate.figure.Numerals;
import keyrate.figure.Scenario;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Plan;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.task.Live;

/** The plan for the student's link, and loading it into the controls. */
public final class PlanViewModel {
  private static final long EXAMPLE_KEY_BITS = 10_000;

  private final ExplorerViewModel explorer;
  private final Live<Plan> plan;

  public PlanViewModel(ExplorerViewModel explorer) {
    this.explorer = explorer;
    this.plan =
        explorer.follow(
            all -> Scenario.of(Scenario.planInputs(all.parameters())),
            (inputs, work) -> explorer.bench().plan(inputs.parameters(), work));
  }

  public Live<Plan> plan() {
    return plan;
  }

  public boolean asksForRounds() {
    return explorer.parameters().has(Parameter.KEY_BITS);
  }

  public void askForRounds(boolean rounds) {
    if (rounds != asksForRounds()) {
      explorer.change(
          rounds
              ? explorer.parameters().with(Parameter.KEY_BITS, EXAMPLE_KEY_BITS)
              : explorer.parameters().without(Parameter.KEY_BITS));
    }
  }

  public BooleanBinding usable() {
    return Bindings.createBooleanBinding(
        () -> plan.currentProperty().get() && plan.value().filter(Plan::isMet).isPresent(),
        plan.currentProperty(),
        plan.valueProperty());
  }

  /** Loads the plan, so that the headline shows the same key. */
  public void use() {
    plan.value()
        .map(found -> found.result().parameters())
        .ifPresent(
            chosen -> {
              Parameters.Builder builder = explorer.parameters().toBuilder();
              Stream.of(
                      Parameter.METHOD,
                      Parameter.N,
                      Parameter.QBER,
                      Parameter.GAMMA,
                      Parameter.DELTA_ALPHA,
                      Parameter.EC_BITS,
                      Parameter.HONEST_QBER)
                  .forEach(parameter -> copy(parameter, chosen, builder));
              explorer.change(builder.build());
            });
  }

  private static <T> void copy(Parameter<T> parameter, Parameters from, Parameters.Builder to) {
    to.set(parameter, from.get(parameter));
  }

  public static String summary(Plan plan) {
    RateResult result = plan.result();
    if (!plan.isMet()) {
      return result.keyLength() == 0 ? "No key" : "Out of reach";
    }
    return Numerals.count(result.keyLength(), "key bit")
        + " from "
        + Numerals.count(result.n(), "round")
        + (result.certified() ? "" : " (not certified)");
  }

  /** Returns the plan's figures as pairs of a name and a value. */
  public static List<Map.Entry<String, String>> details(Plan plan) {
    RateResult result = plan.result();
    return !plan.isMet()
        ? List.of()
        : List.of(
            Map.entry(
                "Threshold T",
                Numerals.percent(result.parameters().get(Parameter.QBER))
                    + ", or "
                    + Numerals.count(result.maxTestErrors(), "test error")),
            Map.entry(
                "γ and α − 1",
                Numerals.rounded(result.gamma(), 4)
                    + " and "
                    + Numerals.rounded(result.deltaAlpha(), 4)),
            Map.entry(
                "Error correction",
                Numerals.count(result.parameters().get(Parameter.EC_BITS), "bit")),
            Map.entry(
                "Chance to abort", Numerals.rounded(plan.testAbort() + plan.correctionAbort(), 2)),
            Map.entry("   at the test", Numerals.rounded(plan.testAbort(), 2)),
            Map.entry(
                "   in correction",
                Numerals.rounded(plan.correctionAbort(), 2) + " (an estimate)"));
  }
}
