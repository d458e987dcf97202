package keyrate.ui.document;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import keyrate.curve.OwnCurve;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.entropy.Tangent;
import keyrate.qubit.FixedCost;
import keyrate.qubit.ProbeAttack;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.Unused;
import keyrate.qubit.subject.QubitSubject;
import keyrate.qubit.subject.QubitSummary;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.rate.Points;
import keyrate.rate.RateModel;
import keyrate.rate.RateResult;
import keyrate.rate.SearchMode;
import keyrate.support.Choice;
import keyrate.ui.notice.Notices;
import keyrate.ui.task.LiveResult;

/** The rules for changing the parameters of a qubit protocol. */
public final class ParameterEditor extends Editor<Parameters> {
  private final LiveResult<QubitSummary> headline;

  public ParameterEditor(Document document, Results results, Notices notices) {
    super(QubitSubject.INSTANCE, document, notices);
    this.headline =
        results.follow(QubitSchema.INSTANCE, Parameters::forRate, QubitSubject.INSTANCE::headline);
  }

  @Override
  public LiveResult<QubitSummary> headline() {
    return headline;
  }

  @Override
  public Parameters optimal() {
    return FixedCost.optimal(values());
  }

  @Override
  public Parameters held(Parameters best) {
    return values()
        .at(
            values().find(Parameter.GAMMA).orElse(best.get(Parameter.GAMMA)),
            values().find(Parameter.DELTA_ALPHA).orElse(best.get(Parameter.DELTA_ALPHA)));
  }

  @Override
  public boolean allows(Parameters now, Choice choice) {
    return !(choice instanceof Bound bound)
        || now.find(Parameter.PROTOCOL).equals(Optional.of(bound.protocol()));
  }

  /** Each protocol has its own default bound. */
  @Override
  public boolean isDefault(Parameters now, Parameter<?> parameter) {
    return parameter == Parameter.BOUND
        ? now.find(Parameter.BOUND).equals(now.find(Parameter.PROTOCOL).map(Bound::standard))
        : super.isDefault(now, parameter);
  }

  /** The number of tangents stays enabled with custom points, since changing it replaces them. */
  @Override
  public boolean isIdle(Parameters now, Parameter<?> parameter) {
    if (parameter == Parameter.BOUND || parameter == Parameter.METHOD) {
      return now.has(Parameter.CURVE);
    }
    return parameter == Parameter.GRID
        ? now.get(Parameter.SEARCH) != SearchMode.GRID
        : Unused.byProof(now.with(Parameter.PLACEMENT, Placement.UNIFORM)).containsKey(parameter);
  }

  @Override
  public void accept(Parameters offer) {
    change(values().withRateOf(offer));
  }

  @Override
  public <T extends Number> Number inUse(Parameter<T> parameter) {
    if (parameter == Parameter.TANGENTS) {
      return QubitSchema.tangents(values());
    }
    if (parameter == Parameter.PROBE_ANGLE) {
      return ProbeAttack.of(values()).degrees();
    }
    return parameter == Parameter.HONEST_QBER
        ? QubitSchema.withHonestRate(values()).get(Parameter.HONEST_QBER)
        : super.inUse(parameter);
  }

  /** Acts on the result of the current settings, unless they change before it arrives. */
  public void whenCurrent(Consumer<RateResult> action) {
    headline.whenCurrent(shown -> action.accept(shown.result()), () -> {});
  }

  /** What the side panel says of a fixed cost of error correction, or empty. */
  public ObservableValue<String> fixedCost() {
    String more = " If you move n, γ, T or ξ, the cost follows from ξ again.";
    return headline
        .valueProperty()
        .map(shown -> FixedCost.describe(shown.used()).orElse(null))
        .map(text -> text + more)
        .orElse("");
  }

  @Override
  public <T> void set(Parameter<T> parameter, T value) {
    Parameters now = values();
    if (now.find(parameter).equals(Optional.of(value)) && parameter != Parameter.TANGENTS) {
      return;
    }
    // Moving γ or Δα fixes the other at its best value, if the search has found that yet.
    if ((parameter == Parameter.GAMMA || parameter == Parameter.DELTA_ALPHA)
        && headline.currentProperty().get()) {
      now = held(headline.value().orElseThrow().used());
    }
    if (parameter == Parameter.TANGENTS && now.has(Parameter.POINTS)) {
      now = now.with(Parameter.PLACEMENT, Placement.UNIFORM);
    }
    if (value instanceof Protocol protocol) {
      // A threshold that came with a curve leaves with it.
      boolean brought =
          now.find(Parameter.CURVE)
              .map(OwnCurve::threshold)
              .filter(OptionalDouble::isPresent)
              .isPresent();
      now =
          FixedCost.change(now, all -> (brought ? all.without(Parameter.QBER) : all).as(protocol));
    }
    change(
        FixedCost.change(
            now,
            all ->
                value == Placement.CUSTOM
                    ? all.with(Parameter.POINTS, tangentPoints())
                    : all.with(parameter, value)));
  }

  /** A curve's editor shows these itself, since they come and go while it is typed. */
  @Override
  protected List<String> caveats(Parameters values) {
    return List.of();
  }

  private static Stream<Double> tangentsAt(Parameters now, RateResult latest) {
    double order =
        now.find(Parameter.DELTA_ALPHA)
            .orElse(Math.max(now.round().leastOrder(), latest.deltaAlpha()));
    return new RateModel(now)
        .draft(now.find(Parameter.GAMMA).orElse(latest.gamma()), order).tangents().stream()
            .map(Tangent::point);
  }

  /** Returns the points of the tangents in use. */
  public Points tangentPoints() {
    Parameters now = values();
    if (now.has(Parameter.POINTS)) {
      return now.get(Parameter.POINTS);
    }
    // An earlier result may have other tangents, but its γ and α will do to place these.
    Stream<Double> points =
        headline
            .value()
            .map(latest -> tangentsAt(now, latest.result()))
            .orElseGet(() -> Stream.of(now.get(Parameter.QBER)));
    return new Points(points.map(q -> now.round().inside(q)).toList());
  }
}
