package keyrate.subject;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import keyrate.figure.Axis;
import keyrate.figure.Series;
import keyrate.rate.Parameter;
import keyrate.text.Schema;

/**
 * What one figure calls the current values and each pin: by what sets them apart, as in "BB84" and
 * "Six-state".
 *
 * @param leftOut the parameters that are no part of a name, since the figure varies them itself
 */
record PinNames<V>(FigureRules<V> rules, V current, List<Pin<V>> pins, Set<Parameter<?>> leftOut) {
  /** Leaves out the parameter of the x axis too, unless a pin differs in nothing else. */
  PinNames<V> along(Axis x) {
    Set<Parameter<?>> more = new HashSet<>(leftOut);
    x.quantity().parameter().ifPresent(more::add);
    List<V> all = all();
    boolean enough =
        all.stream().map(one -> rules.differences(one, all, more)).distinct().count() == all.size();
    return enough ? new PinNames<>(rules, current, pins, more) : this;
  }

  /**
   * Leaves out what a main curve does not use, as BB84's in a sweep of protocols does not use a
   * typed curve, or the six-state bound that some values ask for.
   */
  PinNames<V> of(Series series, V values) {
    Schema<V> schema = rules.schema();
    Set<Parameter<?>> more = new HashSet<>(leftOut);
    behind(series)
        .ifPresent(
            used ->
                schema.parameters().stream()
                    .filter(
                        one ->
                            schema.find(used, one).isEmpty()
                                || (one.type().isEnum()
                                    && !schema.find(used, one).equals(schema.find(values, one))))
                    .forEach(more::add));
    return series.origin().stem().isPresent() && !leftOut.isEmpty()
        ? new PinNames<>(rules, current, pins, more)
        : this;
  }

  private Optional<V> behind(Series series) {
    return series.points().stream()
        .flatMap(point -> rules.own(point.values()).stream())
        .findFirst();
  }

  boolean differs(Pin<V> pin) {
    return !rules.differences(pin.values(), List.of(current), leftOut).isEmpty();
  }

  /** Returns any warning for the label of a pin's series, unless its own name has that already. */
  String qualifiers(Pin<V> pin, Series series) {
    String warning =
        rules.qualifiers(
            series.origin().stem().flatMap(any -> behind(series)).orElse(pin.values()));
    return series.origin().stem().orElse("").endsWith(warning) ? "" : warning;
  }

  private List<V> all() {
    return Stream.concat(Stream.of(current), pins.stream().map(Pin::values)).toList();
  }

  private List<String> differences(V values) {
    return rules.differences(values, all(), leftOut);
  }

  /** Returns the name of the current values, which is empty if no pin differs from them. */
  String ofCurrent() {
    return SettingsLine.name(differences(current));
  }

  String ofCurrent(Series series) {
    return of(series, current).ofCurrent();
  }

  String of(Pin<V> pin) {
    return differs(pin) && pin.name().isEmpty()
        ? SettingsLine.name(differences(pin.values()))
        : SettingsLine.pinName(pin, List.of());
  }

  /**
   * Returns what the line of settings must add, for each name that does not say all that differs.
   */
  String footnotes(List<Pin<V>> shown) {
    StringBuilder text = new StringBuilder();
    for (Pin<V> pin : shown) {
      List<String> differences = rules.differences(pin.values(), List.of(current), Set.of());
      if (!saysAll(pin) && !differences.isEmpty()) {
        text.append(". ").append(of(pin)).append(": ").append(SettingsLine.join(differences));
      }
    }
    return text.toString();
  }

  private boolean saysAll(Pin<V> pin) {
    return pin.name().isEmpty() && !SettingsLine.isCutShort(differences(pin.values()));
  }

  /**
   * Returns the parameters that the legend accounts for, and the line of settings must not claim.
   */
  Set<Parameter<?>> varied(List<Pin<V>> shown, Set<Parameter<?>> swept) {
    Schema<V> schema = rules.schema();
    Set<Parameter<?>> varied = new HashSet<>(swept);
    if (shown.stream().allMatch(this::saysAll) && !SettingsLine.isCutShort(differences(current))) {
      for (Parameter<?> one : schema.parameters()) {
        Optional<?> own = schema.find(current, one);
        // A setting that is searched for has another best value in each pin.
        if (shown.stream()
            .anyMatch(pin -> own.isEmpty() || !own.equals(schema.find(pin.values(), one)))) {
          varied.add(one);
        }
      }
    }
    return varied;
  }
}
