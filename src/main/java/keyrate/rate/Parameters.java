package keyrate.rate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import keyrate.entropy.Bound;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Protocol;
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
    if (value == null) {
      throw new BadInputException(parameter + " is missing: it must be " + parameter.allowed());
    }
    return parameter.type().cast(value);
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

  /** Changes on top of earlier parameters. What a change makes meaningless gives way to it. */
  public static final class Builder {
    private final @Nullable Object[] values;
    private final boolean[] changed;

    private Builder(@Nullable Object[] values) {
      this.values = values;
      this.changed = new boolean[values.length];
    }

    public <T> Builder set(Parameter<T> parameter, T value) {
      if (!parameter.allows(value)) {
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
      settleBound(view);
      settlePoints(view);
      if (view.has(Parameter.EC_BITS)
          && view.has(Parameter.N)
          && view.get(Parameter.EC_BITS) > view.get(Parameter.N)) {
        throw Parameter.EC_BITS.refuse(
            view.get(Parameter.EC_BITS) + " (n is " + view.get(Parameter.N) + ")");
      }
      return new Parameters(values.clone());
    }

    private void settleBound(Parameters view) {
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
