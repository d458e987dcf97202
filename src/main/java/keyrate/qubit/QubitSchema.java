package keyrate.qubit;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.Planner;
import keyrate.support.Dimension;
import keyrate.support.Span;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.Schema;
import keyrate.text.Values;
import org.jspecify.annotations.Nullable;

/** The parameters of BB84 and six-state on qubits. */
public final class QubitSchema extends Schema<Parameters> {
  /** The other way to give Δα. */
  public static final String ALPHA = "alpha";

  /** The parameters that no rate depends on: those of plans, simulated runs and fits. */
  public static final List<Parameter<?>> BEYOND_RATE =
      Parameter.all().stream().filter(one -> !Parameter.ofRate().contains(one)).toList();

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
          changes.forEach((parameter, value) -> set(builder, parameter, value));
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
    return FixedCost.dropped(before, after);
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
    Map<Parameter<?>, Object> changes = super.parse(values, mark);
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
