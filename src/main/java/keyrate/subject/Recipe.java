package keyrate.subject;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import keyrate.figure.Figure;
import keyrate.figure.Scenario;
import keyrate.rate.Parameter;
import keyrate.search.Work;

/**
 * How one figure is made.
 *
 * @param unused gives the parameters that make no difference to it, each with the reason
 * @param overlayAxis the x of the overlays that it draws, or empty
 */
public record Recipe<V>(
    String name,
    Section<V> section,
    Builder<V> builder,
    Function<V, Map<Parameter<?>, String>> unused,
    String overlayAxis,
    boolean takesPins) {
  /** Makes the figure of some values, without pins and overlays. */
  public interface Builder<V> {
    Figure build(V values, Bench bench, Work work);
  }

  public Recipe(
      String name,
      Section<V> section,
      Builder<V> builder,
      Function<V, Map<Parameter<?>, String>> unused) {
    this(name, section, builder, unused, "", true);
  }

  public Recipe<V> withOverlaysAlong(Parameter<?> axis) {
    return new Recipe<>(name, section, builder, unused, axis.key(), takesPins);
  }

  public Recipe<V> withoutPins() {
    return new Recipe<>(name, section, builder, unused, overlayAxis, false);
  }

  public Map<Parameter<?>, String> unusedIn(Scenario scenario) {
    return unused.apply(section.values(scenario));
  }

  /** Returns the part of a scenario that the figure depends on. */
  public Scenario inputs(Scenario scenario) {
    Scenario whole = section.drawable(scenario);
    UnaryOperator<V> cut = values -> section.without(values, unused.apply(values).keySet());
    List<V> pins = section.pins(whole).stream().filter(any -> takesPins).map(cut).toList();
    Scenario pinned = section.withPins(section.alone(cut.apply(section.values(whole))), pins);
    return section
        .withLabels(pinned, section.labels(whole))
        .withOverlays(
            whole.overlays().stream().filter(one -> one.axis().equals(overlayAxis)).toList());
  }

  public Figure build(Scenario scenario, Bench bench, Work work) {
    Scenario inputs = inputs(scenario);
    V values = section.values(inputs);
    Figure figure = builder.build(values, bench, work);
    figure = figure.withSettings(section.settings(figure, values, unused.apply(values).keySet()));
    List<V> pins = section.pins(inputs);
    for (int i = 0; i < pins.size() && figure.formula().isEmpty(); i++) {
      V pin = pins.get(i);
      Figure whole = bench.shared(this, pin, () -> builder.build(pin, bench, work));
      Figure pinned =
          whole.withSeries(
              whole.series().stream().filter(one -> section.isPinned(one, pin)).toList(), null);
      figure =
          Comparisons.pin(
              figure,
              pinned,
              section.labels(inputs).get(i),
              section.differences(pin, values),
              section.qualifiers(pin));
    }
    return Comparisons.overlays(figure, inputs.overlays());
  }
}
