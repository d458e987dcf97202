package keyrate.ui.controls;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import keyrate.entropy.Bound;
import keyrate.explain.FixedCost;
import keyrate.explain.Unused;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.rate.SearchMode;
import keyrate.support.Choice;
import keyrate.ui.document.Document;
import keyrate.ui.document.ParameterEditor;
import keyrate.ui.document.Results;
import keyrate.ui.widgets.TwoWay;

/** The side panel's inputs, and which of them have an effect. */
public final class ControlsViewModel {
  private final Document document;
  private final Results results;
  private final ParameterEditor editor;
  private final Property<Boolean> keepOptimal;

  public ControlsViewModel(Document document, Results results, ParameterEditor editor) {
    this.document = document;
    this.results = results;
    this.editor = editor;
    this.keepOptimal =
        KeepOptimal.tick(
            of(ParameterEditor::keepsOptimal),
            results.headline(),
            () -> editor.change(FixedCost.optimal(document.parameters())),
            best -> editor.change(editor.held(best.result())));
  }

  private <T> ObservableValue<T> of(Function<Parameters, T> part) {
    return document.scenarioProperty().map(scenario -> part.apply(scenario.parameters()));
  }

  public <T extends Number> FieldViewModel<T> field(Parameter<T> parameter) {
    return new FieldViewModel<>(document, editor.knob(parameter));
  }

  <T extends Choice> ChoiceViewModel<T> choice(Parameter<T> parameter) {
    ObservableValue<List<T>> choices =
        of(
            now ->
                Stream.of(parameter.type().getEnumConstants())
                    .filter(
                        one ->
                            !(one instanceof Bound bound)
                                || bound.protocol() == now.get(Parameter.PROTOCOL))
                    .toList());
    return new ChoiceViewModel<>(
        parameter,
        choices,
        new TwoWay<>(of(now -> now.get(parameter)), chosen -> editor.set(parameter, chosen)));
  }

  Property<Boolean> keepOptimalProperty() {
    return keepOptimal;
  }

  /**
   * Whether the other settings leave a parameter with no effect. The count also replaces custom
   * points.
   */
  ObservableValue<Boolean> idle(Parameter<?> parameter) {
    return of(
        now ->
            parameter == Parameter.GRID
                ? now.get(Parameter.SEARCH) != SearchMode.GRID
                : Unused.byProof(now.with(Parameter.PLACEMENT, Placement.UNIFORM))
                    .containsKey(parameter));
  }

  ObservableValue<String> fixedCost() {
    return results
        .headline()
        .valueProperty()
        .map(
            shown ->
                FixedCost.describe(shown.result().parameters())
                    .map(text -> text + " Moving n, γ, T or ξ goes back to the ξ term.")
                    .orElse(""))
        .orElse("");
  }
}
