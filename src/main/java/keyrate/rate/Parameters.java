package keyrate.rate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import keyrate.curve.BuiltIn;
import keyrate.curve.OwnCurve;
import keyrate.curve.RoundModel;
import keyrate.entropy.Bound;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Protocol;
import keyrate.refusal.Cause;
import keyrate.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** A valid, immutable choice of parameters. A missing γ or Δα stands for "the best". */
public final class Parameters {
  /** The paper's settings, with n, γ and Δα open. */
  public static final Parameters DEFAULTS = new Builder(new Object[Parameter.all().size()]).build();

  private final @Nullable Object[] values;

  private Parameters(@Nullable Object[] values) {
    this.values = values;
  }

  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable(parameter.type().cast(values[parameter.index()]));
  }

  /** Returns a value that must be there, or tells the user that it is missing. */
  public <T> T get(Parameter<T> parameter) {
    Object value = values[parameter.index()];
    if (value == null && (parameter == Parameter.PROTOCOL || parameter == Parameter.BOUND)) {
      throw needsBuiltIn("this");
    }
    if (value == null) {
      throw new BadInputException(parameter + " is missing: it must be " + parameter.allowed());
    }
    return parameter.type().cast(value);
  }

  private static BadInputException needsBuiltIn(String what) {
    return new BadInputException(what + " needs BB84 or six-state, and cannot use your own curve");
  }

  /** Refuses the user's own curve, for something that only a built-in protocol can do. */
  public void requireBuiltIn(String what) {
    if (has(Parameter.CURVE)) {
      throw needsBuiltIn(what);
    }
  }

  /** Returns what one round gives. It is for the product's own use. */
  public RoundModel round() {
    return has(Parameter.CURVE) ? get(Parameter.CURVE) : new BuiltIn(get(Parameter.BOUND));
  }

  public boolean has(Parameter<?> parameter) {
    return values[parameter.index()] != null;
  }

  public <T> Parameters with(Parameter<T> parameter, T value) {
    return toBuilder().set(parameter, value).build();
  }

  /** Returns a copy in which the given parameters are back at their defaults, or missing. */
  public Parameters without(Parameter<?>... parameters) {
    Builder builder = toBuilder();
    for (Parameter<?> parameter : parameters) {
      builder.values[parameter.index()] = null;
    }
    return builder.build();
  }

  /** Returns a copy with γ and Δα held at the given values. */
  public Parameters at(double gamma, double deltaAlpha) {
    return toBuilder().set(Parameter.GAMMA, gamma).set(Parameter.DELTA_ALPHA, deltaAlpha).build();
  }

  /** Returns a copy with γ and Δα open, and without the fixed cost that went with them. */
  public Parameters open() {
    return without(Parameter.GAMMA, Parameter.DELTA_ALPHA, Parameter.EC_BITS);
  }

  /** Returns a copy for a protocol. Custom points beyond its domain move to the end of it. */
  public Parameters as(Protocol protocol) {
    Builder builder = toBuilder().set(Parameter.PROTOCOL, protocol);
    if (!Parameter.QBER.allows(get(Parameter.QBER))) {
      builder.values[Parameter.QBER.index()] = null;
    }
    if (has(Parameter.POINTS)) {
      UnaryOperator<Double> fit = q -> q < protocol.top() ? q : Points.inside(q, protocol);
      List<Double> points = get(Parameter.POINTS).values().stream().map(fit).toList();
      builder.set(Parameter.POINTS, new Points(points));
    }
    return builder.build();
  }

  /** Returns a copy for a bound and its protocol. */
  public Parameters as(Bound bound) {
    return as(bound.protocol()).with(Parameter.BOUND, bound);
  }

  /** Returns a copy with only what a rate depends on, so that equal problems are equal values. */
  public Parameters forRate() {
    return DEFAULTS.withRateOf(this);
  }

  /** Returns a copy that poses another's problem, and keeps all else of its own. */
  public Parameters withRateOf(Parameters other) {
    Builder builder = toBuilder();
    Parameter.ofRate().forEach(one -> builder.values[one.index()] = other.values[one.index()]);
    builder.values[Parameter.CURVE.index()] = other.values[Parameter.CURVE.index()];
    return builder.build();
  }

  /** Returns a copy that uses method {@code tight}, with all that it ignores at its default. */
  public Parameters tight() {
    return without(Parameter.TANGENTS, Parameter.PLACEMENT, Parameter.POINTS, Parameter.EPS_PERP)
        .with(Parameter.METHOD, Method.TIGHT);
  }

  /** Returns a builder for changes that are only valid together. */
  public Builder toBuilder() {
    return new Builder(values.clone());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Parameter.all().stream()
        .filter(this::has)
        .map(p -> p + "=" + get(p))
        .collect(Collectors.joining(" "));
  }

  /**
   * A curve may come without a threshold that suits it, if the rows of a table bring one. So a
   * solve asks again.
   */
  static void requireThreshold(Parameters all) {
    double threshold = all.get(Parameter.QBER);
    all.find(Parameter.CURVE)
        .filter(curve -> !curve.allowsThreshold(threshold))
        .ifPresent(
            curve -> {
              throw refusal(
                  Parameter.QBER,
                  "must lie in the curve's range of Q, which is "
                      + curve.rangeInWords()
                      + ", and not at "
                      + threshold);
            });
  }

  private static BadInputException refusal(Parameter<?> parameter, String cause) {
    Refusal refusal = new Refusal(parameter.key(), " ", new Cause(cause));
    return new BadInputException(refusal.getMessage(), refusal);
  }

  /** Changes on top of earlier parameters. What a change makes meaningless gives way to it. */
  public static final class Builder {
    private final @Nullable Object[] values;
    private final boolean[] changed;
    private final @Nullable OwnCurve earlierCurve;

    private Builder(@Nullable Object[] values) {
      this.values = values;
      this.changed = new boolean[values.length];
      this.earlierCurve = (OwnCurve) values[Parameter.CURVE.index()];
    }

    public <T> Builder set(Parameter<T> parameter, T value) {
      // A curve has its own range for the threshold, which is checked when all is set.
      boolean later = parameter == Parameter.QBER && values[Parameter.CURVE.index()] != null;
      if (!later && !parameter.allows(value)) {
        throw parameter.refuse(
            value instanceof Points points ? points.values().size() + " values" : value.toString());
      }
      values[parameter.index()] = value;
      changed[parameter.index()] = true;
      return this;
    }

    public Parameters build() {
      for (Parameter<?> parameter : Parameter.all()) {
        if (values[parameter.index()] == null) {
          values[parameter.index()] = parameter.fallback();
        }
      }
      Parameters view = new Parameters(values);
      if (view.has(Parameter.CURVE)
          && !changed[Parameter.PROTOCOL.index()]
          && !changed[Parameter.BOUND.index()]) {
        settleCurve(view, view.get(Parameter.CURVE));
      } else {
        settleBuiltIn(view);
      }
      settlePoints(view);
      if (view.has(Parameter.EC_BITS)
          && view.has(Parameter.N)
          && view.get(Parameter.EC_BITS) / Math.max(1, view.round().most())
              > view.get(Parameter.N)) {
        throw Parameter.EC_BITS.refuse(
            view.get(Parameter.EC_BITS) + " (n is " + view.get(Parameter.N) + ")");
      }
      return new Parameters(values.clone());
    }

    /** With a curve there is no protocol and no bound, so nothing can take it for BB84 unawares. */
    private void settleCurve(Parameters view, OwnCurve curve) {
      values[Parameter.PROTOCOL.index()] = null;
      values[Parameter.BOUND.index()] = null;
      if (view.get(Parameter.METHOD) == Method.TIGHT && changed[Parameter.METHOD.index()]) {
        throw needsBuiltIn("method tight");
      }
      values[Parameter.METHOD.index()] = Method.TANGENT;
      if (view.find(Parameter.DELTA_ALPHA).orElse(1.0) < curve.leastOrder()) {
        if (changed[Parameter.DELTA_ALPHA.index()]) {
          throw refusal(
              Parameter.DELTA_ALPHA,
              "must be at least 1e-6 for your own curve, whose formula would lose too many digits");
        }
        values[Parameter.DELTA_ALPHA.index()] = curve.leastOrder();
      }
      if (changed[Parameter.QBER.index()]) {
        requireThreshold(view);
      } else if (changed[Parameter.CURVE.index()]
          && !curve
              .threshold()
              .equals(earlierCurve == null ? OptionalDouble.empty() : earlierCurve.threshold())) {
        values[Parameter.QBER.index()] = curve.threshold().orElse(DEFAULTS.get(Parameter.QBER));
      }
      if (changed[Parameter.CURVE.index()]
          && view.has(Parameter.POINTS)
          && !changed[Parameter.POINTS.index()]) {
        values[Parameter.POINTS.index()] =
            new Points(view.get(Parameter.POINTS).values().stream().map(curve::inside).toList());
      }
    }

    private void settleBuiltIn(Parameters view) {
      if (changed[Parameter.CURVE.index()]) {
        throw new BadInputException(
            "your own curve stands in for the protocol and its bound: give only the one or the"
                + " other");
      }
      values[Parameter.CURVE.index()] = null;
      if (!Parameter.QBER.allows(view.get(Parameter.QBER))) {
        throw Parameter.QBER.refuse(view.get(Parameter.QBER).toString());
      }
      Protocol protocol = view.get(Parameter.PROTOCOL);
      if (view.has(Parameter.BOUND) && view.get(Parameter.BOUND).protocol() == protocol) {
        return;
      }
      if (changed[Parameter.BOUND.index()]) {
        Bound bound = view.get(Parameter.BOUND);
        throw new BadInputException(
            "bound %s belongs to protocol %s; for %s it must be one of %s"
                .formatted(
                    bound,
                    bound.protocol(),
                    protocol,
                    Bound.of(protocol).stream()
                        .map(Bound::toString)
                        .collect(Collectors.joining(", "))));
      }
      values[Parameter.BOUND.index()] = Bound.standard(protocol);
    }

    private void settlePoints(Parameters view) {
      boolean newPoints = changed[Parameter.POINTS.index()];
      if (newPoints && !changed[Parameter.PLACEMENT.index()]) {
        values[Parameter.PLACEMENT.index()] = Placement.CUSTOM;
      }
      Placement placement = view.get(Parameter.PLACEMENT);
      if (placement != Placement.CUSTOM) {
        if (newPoints) {
          throw new BadInputException(
              "placement must be custom when points are given, not " + placement);
        }
        values[Parameter.POINTS.index()] = null;
        return;
      }
      if (!view.has(Parameter.POINTS)) {
        throw new BadInputException("placement custom needs points: " + Parameter.POINTS.allowed());
      }
      OwnCurve curve = view.find(Parameter.CURVE).orElse(null);
      if (curve != null) {
        if (view.get(Parameter.POINTS).values().stream()
            .anyMatch(point -> !(point >= curve.from() && point <= curve.to()))) {
          throw refusal(
              Parameter.POINTS,
              "must lie in the curve's range of Q, which is " + curve.rangeInWords());
        }
        return;
      }
      Protocol protocol = view.get(Parameter.PROTOCOL);
      for (double point : view.get(Parameter.POINTS).values()) {
        if (!(point >= EntropyCurve.SMALLEST_POINT && point < protocol.top())) {
          throw new BadInputException(
              "points must be from 1e-300 to below %s for %s, where the slope is finite, not %s"
                  .formatted(protocol.topInWords(), protocol, point));
        }
      }
    }
  }
}
