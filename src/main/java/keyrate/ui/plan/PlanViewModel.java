package keyrate.ui.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Numerals;
import keyrate.qubit.QubitClaim;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitCache;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.search.Plan;
import keyrate.text.Prose;
import keyrate.ui.controls.FieldViewModel;
import keyrate.ui.document.ParameterEditor;
import keyrate.ui.document.Results;
import keyrate.ui.task.LiveResult;
import keyrate.ui.widgets.TwoWay;

/** The plan for the student's link, and loading it into the controls. */
public final class PlanViewModel {
  private static final long EXAMPLE_KEY_BITS = 10_000;

  private static final List<Parameter<?>> PLANNED =
      List.of(
          Parameter.METHOD,
          Parameter.N,
          Parameter.QBER,
          Parameter.GAMMA,
          Parameter.DELTA_ALPHA,
          Parameter.EC_BITS,
          Parameter.HONEST_QBER);

  private final ParameterEditor editor;
  private final LiveResult<Plan> plan;
  final TwoWay<Boolean> asksForRounds;

  public PlanViewModel(ParameterEditor editor, Results results, ObservableValue<Boolean> active) {
    this.editor = editor;
    this.plan =
        results.follow(
            QubitSchema.INSTANCE,
            QubitSchema::planInputs,
            (inputs, cache, work) -> QubitCache.in(cache).plan(inputs, work));

    plan.activeProperty().bind(active);
    this.asksForRounds =
        new TwoWay<>(
            editor.of(now -> now.has(Parameter.KEY_BITS)),
            rounds ->
                editor.change(
                    rounds
                        ? editor.values().with(Parameter.KEY_BITS, EXAMPLE_KEY_BITS)
                        : editor.values().without(Parameter.KEY_BITS)));
  }

  <T extends Number> FieldViewModel<T> field(Parameter<T> parameter) {
    return new FieldViewModel<>(editor, parameter);
  }

  ObservableValue<String> summary() {
    return plan.valueProperty().map(PlanViewModel::summarise).orElse("");
  }

  /**
   * The proof that the plan relies on. The headline's badge describes the current settings instead.
   */
  ObservableValue<String> grounds() {
    return plan.valueProperty()
        .map(found -> found.isMet() ? QubitClaim.describe(found.result().parameters()) : null)
        .map(claim -> "This plan rests on " + claim + ".")
        .orElse("");
  }

  ObservableValue<String> advice() {
    String ifMet = "The estimate assumes an ideal code. Secrecy does not depend on it.";
    return plan.valueProperty().map(found -> found.isMet() ? ifMet : found.advice()).orElse("");
  }

  ObservableValue<String> problem() {
    return plan.problemProperty();
  }

  /** The plan's figures, as pairs of a name and a value. */
  ObservableValue<List<Map.Entry<String, String>>> details() {
    return plan.valueProperty().map(PlanViewModel::describe).orElse(List.of());
  }

  BooleanBinding usable() {
    return Bindings.createBooleanBinding(
        () -> plan.currentProperty().get() && plan.value().filter(Plan::isMet).isPresent(),
        plan.currentProperty(),
        plan.valueProperty());
  }

  /** Loads the plan, so that the headline shows the same key. */
  void use() {
    Parameters chosen = plan.value().orElseThrow().result().parameters();
    Map<Parameter<?>, Object> changes = new HashMap<>();
    PLANNED.forEach(one -> changes.put(one, chosen.get(one)));
    editor.change(QubitSchema.INSTANCE.with(editor.values(), changes));
  }

  private static String summarise(Plan plan) {
    RateResult result = plan.result();
    if (!plan.isMet()) {
      return result.keyLength() == 0 ? "No key" : "Out of reach";
    }
    return Numerals.count(result.keyLength(), "key bit")
        + " from "
        + Numerals.count(result.n(), "round")
        + (result.certified() ? "" : " (not certified)");
  }

  private static List<Map.Entry<String, String>> describe(Plan plan) {
    RateResult result = plan.result();
    if (!plan.isMet()) {
      return List.of();
    }
    String errors = Numerals.count(result.maxTestErrors(), "test error");
    String threshold = Prose.percent(result.parameters().get(Parameter.QBER), 3);
    String gamma = Numerals.rounded(result.gamma(), 4);
    long bits = result.parameters().get(Parameter.EC_BITS);
    double abort = plan.correctionAbort();
    return List.of(
        Map.entry("Threshold T", threshold + ", or " + errors),
        Map.entry("γ and Δα", gamma + " and " + Numerals.rounded(result.deltaAlpha(), 4)),
        Map.entry("Error correction", Numerals.count(bits, "bit")),
        Map.entry("Chance to abort", Numerals.rounded(plan.testAbort() + abort, 2)),
        Map.entry("   at the test", Numerals.rounded(plan.testAbort(), 2)),
        Map.entry("   in correction", Numerals.rounded(abort, 2) + " (an estimate)"));
  }

  /** A lesson with locks leaves the choice of settings to the student. */
  ObservableValue<Boolean> mayBeUsed() {
    return editor.document().hasLocks().map(locked -> !locked);
  }
}
