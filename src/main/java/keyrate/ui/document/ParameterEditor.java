package keyrate.ui.document;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import keyrate.entropy.Protocol;
import keyrate.entropy.Tangent;
import keyrate.explain.FixedCost;
import keyrate.figure.Scenario;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.rate.Points;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.ui.notice.Notices;

/** The rules for changing parameters: what a user would expect to go with each change. */
public final class ParameterEditor {
  private final Document document;
  private final Results results;
  private final Notices notices;

  public ParameterEditor(Document document, Results results, Notices notices) {
    this.document = document;
    this.results = results;
    this.notices = notices;
  }

  public void change(Parameters next) {
    FixedCost.dropped(document.parameters(), next).ifPresent(notices::tell);
    document.edit(document.scenario().with(next));
  }

  public <T> void set(Parameter<T> parameter, T value) {
    Parameters now = document.parameters();
    if (now.find(parameter).equals(Optional.of(value)) && parameter != Parameter.TANGENTS) {
      return;
    }
    // The other of the two stays where it is. While that is not yet known, it stays open.
    if ((parameter == Parameter.GAMMA || parameter == Parameter.DELTA_ALPHA)
        && results.headline().currentProperty().get()) {
      now = held(results.latest().orElseThrow());
    }
    if (parameter == Parameter.TANGENTS && now.has(Parameter.POINTS)) {
      now = now.with(Parameter.PLACEMENT, Placement.UNIFORM);
    }
    if (value instanceof Protocol protocol) {
      now = now.as(protocol);
    }
    change(
        FixedCost.change(
            now,
            all ->
                value == Placement.CUSTOM
                    ? all.with(Parameter.POINTS, tangentPoints())
                    : all.with(parameter, value)));
  }

  /** Returns a parameter as a field sets it. An open γ or Δα shows the best one found. */
  public <T extends Number> Knob<T> knob(Parameter<T> parameter) {
    return new Knob<>(
        parameter,
        Bindings.createDoubleBinding(
            () -> inUse(parameter),
            document.scenarioProperty(),
            results.headline().valueProperty()),
        () -> document.parameters().has(parameter),
        value -> set(parameter, value));
  }

  private <T extends Number> double inUse(Parameter<T> parameter) {
    Parameters now = document.parameters();
    if (parameter == Parameter.TANGENTS && now.has(Parameter.POINTS)) {
      return now.get(Parameter.POINTS).values().size();
    }
    return (parameter == Parameter.HONEST_QBER ? Scenario.planInputs(now) : now)
        .find(parameter)
        .or(() -> results.latest().flatMap(result -> result.parameters().find(parameter)))
        .map(Number::doubleValue)
        .orElse(Double.NaN);
  }

  /** Returns the points of the tangents in use. */
  public Points tangentPoints() {
    Parameters now = document.parameters();
    return now.find(Parameter.POINTS)
        .orElseGet(
            () ->
                new Points(
                    results
                        .latest()
                        // An earlier result may have other tangents, but its γ and α will do to
                        // place these.
                        .map(
                            latest ->
                                RateModel.solve(held(latest)).tangents().stream()
                                    .map(Tangent::point))
                        .orElseGet(() -> Stream.of(now.get(Parameter.QBER)))
                        .map(q -> Points.inside(q, now.get(Parameter.PROTOCOL)))
                        .toList()));
  }

  /** Returns the parameters with an open γ and Δα fixed where a result has them. */
  public Parameters held(RateResult result) {
    Parameters open = document.parameters();
    return open.at(
        open.find(Parameter.GAMMA).orElse(result.gamma()),
        open.find(Parameter.DELTA_ALPHA).orElse(result.deltaAlpha()));
  }

  public static boolean keepsOptimal(Parameters parameters) {
    return !parameters.has(Parameter.GAMMA) && !parameters.has(Parameter.DELTA_ALPHA);
  }
}
