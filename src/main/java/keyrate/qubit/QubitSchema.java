package keyrate.qubit;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import keyrate.curve.OwnCurve;
import keyrate.entropy.Protocol;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.Planner;
import keyrate.support.Dimension;
import keyrate.support.Range;
import keyrate.support.Span;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.Schema;
import keyrate.text.UserText;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** The parameters of BB84 and six-state on qubits. */
public final class QubitSchema extends Schema<Parameters> {
  /** The other way to give Δα. */
  public static final String ALPHA = "alpha";

  /** The parameters that no rate depends on: those of plans, simulated runs and fits. */
  public static final List<Parameter<?>> BEYOND_RATE =
      Parameter.all().stream()
          .filter(one -> !Parameter.ofRate().contains(one) && one != Parameter.CURVE)
          .toList();

  /** The threshold beside the user's own curve, which sets its range. */
  private static final Parameter<Double> ANY_THRESHOLD =
      Parameter.ofLink(
          Parameter.QBER.key(), Double.class, null, Range.below(0, 1), Parameter.QBER.wording());

  public static final QubitSchema INSTANCE = new QubitSchema();

  private QubitSchema() {
    super(
        Parameter.all(),
        Parameters.DEFAULTS,
        Stream.concat(
                Parameter.all().stream().map(QubitSchema::field),
                Stream.of(new Names.Field(ALPHA, Dimension.NUMBER, List.of("α"), List.of())))
            .toList(),
        Map.of(
            Parameter.N,
            Span.log(1e2, 1e15),
            Parameter.GAMMA,
            Span.log(1e-5, 0.99),
            Parameter.DELTA_ALPHA,
            Span.log(1e-10, 0.99),
            Parameter.TANGENTS,
            Span.log(2, 1000),
            Parameter.QBER,
            Span.linear(0, 0.15),
            Parameter.EPSILON,
            Span.log(1e-26, 1e-2),
            Parameter.EC_EFFICIENCY,
            Span.linear(1, 2.6),
            Parameter.EC_BITS,
            Span.linear(0, 4e4),
            Parameter.GRID,
            Span.log(3, 160)));
  }

  /** If a table has both columns, "threshold" is as likely as "qber" to be the threshold T. */
  private static Names.Field field(Parameter<?> parameter) {
    return parameter == Parameter.QBER
        ? Names.Field.of(parameter, "threshold")
        : Names.Field.of(parameter);
  }

  @Override
  public Parameter<?> parameter(String key) {
    return key.equals(ALPHA) ? Parameter.DELTA_ALPHA : super.parameter(key);
  }

  @Override
  public List<Parameter<?>> ofResult() {
    return Parameter.ofRate();
  }

  @Override
  public Parameter<Long> length() {
    return Parameter.N;
  }

  @Override
  public List<Parameter<Double>> searched() {
    return List.of(Parameter.GAMMA, Parameter.DELTA_ALPHA);
  }

  @Override
  public <T> Optional<T> find(Parameters values, Parameter<T> parameter) {
    return values.find(parameter);
  }

  @Override
  public Parameters with(Parameters base, Map<Parameter<?>, Object> changes) {
    return FixedCost.change(
        base,
        before -> {
          Parameters.Builder builder = before.toBuilder();
          Map<Parameter<?>, Object> rest = new LinkedHashMap<>(changes);
          // The curve goes first, since it sets the range of the threshold.
          Optional.ofNullable(rest.remove(Parameter.CURVE))
              .ifPresent(curve -> set(builder, Parameter.CURVE, curve));
          if (rest.remove(Parameter.PROTOCOL, OwnProtocol.OWN)
              && !base.has(Parameter.CURVE)
              && !changes.containsKey(Parameter.CURVE)) {
            throw new BadInputException("protocol own needs your own curve, and none is given");
          }
          rest.forEach((parameter, value) -> set(builder, parameter, value));
          return builder.build();
        });
  }

  private static <T> void set(Parameters.Builder builder, Parameter<T> parameter, Object value) {
    builder.set(parameter, parameter.type().cast(value));
  }

  @Override
  public Map<Parameter<?>, String> unused(Parameters values) {
    return Unused.byRate(values);
  }

  @Override
  public Optional<String> lost(Parameters before, Parameters after) {
    return FixedCost.dropped(before, after)
        .or(
            () ->
                before
                    .find(Parameter.CURVE)
                    .flatMap(any -> after.find(Parameter.PROTOCOL))
                    .map(protocol -> "Your own curve gives way to " + protocol.title() + "."));
  }

  @Override
  public List<String> caveats(Parameters values, Set<String> typed) {
    return values.find(Parameter.CURVE).map(OwnCurve::caveats).orElse(List.of());
  }

  /** Every curve has an equals sign. */
  @Override
  public boolean isRemark(String key, @Nullable Object value) {
    return key.equals(Parameter.CURVE.key())
        && !(value instanceof String text && text.contains("="));
  }

  /** An older program would show BB84 in place of a curve. */
  @Override
  public int format(Parameters values) {
    return values.has(Parameter.CURVE) ? 3 : 1;
  }

  @Override
  public Span span(Parameter<?> number, Parameters values) {
    OwnCurve curve = values.find(Parameter.CURVE).orElse(null);
    if (curve != null && number == Parameter.DELTA_ALPHA) {
      return Span.log(curve.leastOrder(), span(number).max());
    }
    if (curve == null || number != Parameter.QBER) {
      return span(number);
    }
    // The threshold goes a little past the end of the key, and stays inside the curve's range.
    double reach = Math.max(curve.tolerance(1), curve.threshold().orElse(0)) - curve.from();
    double end = Math.min(Math.min(curve.to(), 0.999), curve.from() + Math.max(0.02, 1.3 * reach));
    double low = Math.ceil(1e3 * curve.from()) / 1e3;
    double high = Math.floor(1e2 * end + 1e-9) / 1e2;
    return low < high
        ? Span.linear(low, high)
        : Span.linear(curve.from(), Math.min(curve.to(), Math.nextDown(1.0)));
  }

  @Override
  public List<?> choices(Parameter<?> parameter, Parameters values) {
    return parameter == Parameter.PROTOCOL
        ? List.of(OwnProtocol.OWN, Protocol.BB84, Protocol.SIX_STATE)
        : super.choices(parameter, values);
  }

  @Override
  public Map<Parameter<?>, Object> parse(Parameters base, Map<String, ?> typed, DecimalMark mark) {
    Map<String, Object> rest = new HashMap<>(typed);
    boolean own = base.has(Parameter.CURVE) || typed.containsKey(Parameter.CURVE.key());
    Object threshold = own ? rest.remove(Parameter.QBER.key()) : null;
    Map<Parameter<?>, Object> changes = parse(rest, mark);
    if (threshold != null) {
      changes.put(Parameter.QBER, Values.parse(ANY_THRESHOLD, threshold, mark));
    }
    return changes;
  }

  @Override
  public Map<Parameter<?>, Object> parse(Map<String, ?> typed, DecimalMark mark) {
    Map<String, Object> values = new HashMap<>(typed);
    // A result with one custom point reports tangents = 1, which is below the allowed range. The
    // count is dropped so that such a result can be read back.
    if (values.containsKey(Parameter.POINTS.key())) {
      values.computeIfPresent(
          Parameter.TANGENTS.key(), (key, count) -> count.toString().equals("1") ? null : count);
    }
    boolean own =
        UserText.fold(String.valueOf(values.get(Parameter.PROTOCOL.key())))
            .matches("own|yourown(curve)?");
    values.computeIfPresent(Parameter.PROTOCOL.key(), (key, name) -> own ? null : name);
    Map<Parameter<?>, Object> changes = super.parse(values, mark);
    if (own) {
      changes.put(Parameter.PROTOCOL, OwnProtocol.OWN);
    }
    Object alpha = typed.get(ALPHA);
    if (alpha != null) {
      double delta = deltaOfAlpha(alpha, mark);
      if (changes.putIfAbsent(Parameter.DELTA_ALPHA, delta) instanceof Double given
          && Math.abs(given - delta) > 1e-14) {
        String other = Values.show(String.valueOf(typed.get(Parameter.DELTA_ALPHA.key())));
        throw new BadInputException(
            "alpha %s and delta_alpha %s disagree: give only one of them"
                .formatted(Values.show(alpha), other));
      }
    }
    return changes;
  }

  /** In an option, a comma between points always separates them. */
  @Override
  public Parameters readTyped(Parameters base, Map<String, ?> typed) {
    Map<String, Object> values = new HashMap<>(typed);
    values.computeIfPresent(
        Parameter.POINTS.key(),
        (key, list) -> List.of(list.toString().strip().split("\\s*[,;]\\s*|\\s+", -1)));
    return read(base, values, DecimalMark.UNKNOWN);
  }

  @Override
  public Map<String, @Nullable Object> fields(Parameters used) {
    Map<String, @Nullable Object> fields = super.fields(used);
    // With an empty cell, a table of results would be read back as BB84.
    fields.putIfAbsent(Parameter.PROTOCOL.key(), OwnProtocol.OWN);
    if (used.has(Parameter.POINTS)) {
      fields.put(Parameter.TANGENTS.key(), (int) tangents(used));
    }
    return fields;
  }

  /** Fills in an example of the honest error rate, if the user has given none. */
  public static Parameters withHonestRate(Parameters values) {
    return values.has(Parameter.HONEST_QBER) ? values : values.with(Parameter.HONEST_QBER, 0.02);
  }

  /** Returns the number of tangents. Custom points override the parameter. */
  public static long tangents(Parameters values) {
    return values.has(Parameter.POINTS)
        ? values.get(Parameter.POINTS).values().size()
        : values.get(Parameter.TANGENTS);
  }

  /** Subtracts the 1 in decimal, so that no digit of Δα is lost. */
  private static double deltaOfAlpha(Object value, DecimalMark mark) {
    Predicate<BigDecimal> allowed =
        alpha ->
            alpha.abs().compareTo(BigDecimal.TEN) < 0
                && alpha.compareTo(BigDecimal.ONE) > 0
                && Parameter.DELTA_ALPHA.allows(alpha.subtract(BigDecimal.ONE).doubleValue());
    String range = "a number from 1 + 1e-12 to below 2";
    BigDecimal order = Values.exact(ALPHA, value, allowed, range, mark, false);
    return order.subtract(BigDecimal.ONE).doubleValue();
  }

  /** Returns what a plan depends on, with an example error rate until the user gives theirs. */
  public static Parameters planInputs(Parameters all) {
    return Planner.inputs(withHonestRate(all));
  }
}
