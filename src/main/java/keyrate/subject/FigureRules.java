package keyrate.subject;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import keyrate.figure.Figure;
import keyrate.figure.Series;
import keyrate.figure.meaning.Origin;
import keyrate.figure.meaning.Quantity;
import keyrate.rate.Parameter;
import keyrate.rate.Wording;
import keyrate.search.Work;
import keyrate.text.Prose;
import keyrate.text.Schema;
import org.jspecify.annotations.Nullable;

/** How figures treat one subject's values: how they name them, and what they keep of a pin. */
public abstract class FigureRules<V> implements Origin.Solver {
  private final Schema<V> schema;
  private final List<String> overlayAxes;

  protected FigureRules(Schema<V> schema, List<Parameter<?>> overlayAxes) {
    this.schema = schema;
    this.overlayAxes = overlayAxes.stream().map(Parameter::key).toList();
  }

  public Schema<V> schema() {
    return schema;
  }

  /** Returns the keys of the x axes that its overlays can have, the usual one first. */
  public List<String> overlayAxes() {
    return overlayAxes;
  }

  /** Returns the values of a point, if they are this subject's. */
  public abstract Optional<V> own(@Nullable Object values);

  @Override
  public Optional<Double> between(
      Object left, Object right, double share, Quantity along, double x) {
    return own(left)
        .flatMap(from -> own(right).flatMap(to -> rateBetween(from, to, share, along, x)));
  }

  protected abstract Optional<Double> rateBetween(
      V left, V right, double share, Quantity along, double x);

  /**
   * Returns the parts of a figure's line of settings.
   *
   * @param varied the parameters that are not the same for all that it shows
   */
  protected abstract List<String> settings(
      Figure figure, V asked, Set<Parameter<?>> unused, Set<Parameter<?>> varied);

  /** Returns whether a pin keeps a series of its figure. */
  protected abstract boolean isPinned(Series series, V pin);

  /** Returns whether a parameter in which a pin differs from the current values is worth naming. */
  protected abstract boolean tellsApart(Parameter<?> parameter, V pin, V current);

  /** Fills in any missing value that this subject's figures need. */
  protected V completed(V values) {
    return values;
  }

  /** Returns a scenario in which this subject's values and pins can be drawn. */
  public Scenario drawable(Scenario scenario) {
    return changed(scenario, this::completed);
  }

  /** Resets the values that a figure does not use, so that more figures can be reused. */
  public V without(V values, Set<Parameter<?>> unused) {
    return values;
  }

  /** Returns any warning, such as "(not certified)", to put after a title or a pin's name. */
  public String qualifiers(V values) {
    return "";
  }

  public String words(Parameter<?> parameter, Object value) {
    return SettingsLine.words(name(parameter), parameter, value);
  }

  /** Returns the words for a value that has to be told from those in some others. */
  protected String wordsBeside(Parameter<?> parameter, Object value, List<V> others) {
    return words(parameter, value);
  }

  /** Returns what a line of settings calls a parameter. */
  protected String name(Parameter<?> parameter) {
    Wording wording = parameter.wording();
    return wording.symbol().isEmpty() ? wording.name().toLowerCase(Locale.ROOT) : wording.symbol();
  }

  /**
   * Returns the name of each pin. One that the user has not named is called by how it differs from
   * the current values.
   */
  public List<String> pinNames(Scenario scenario) {
    return scenario.pins(schema).stream()
        .map(pin -> SettingsLine.pinName(pin, differences(pin.values(), scenario.values(schema))))
        .toList();
  }

  /** Returns the words for a parameter that has no value. */
  protected String absent(Parameter<?> parameter) {
    String name = name(parameter);
    return schema.searched().contains(parameter) ? "best " + name : name + " not set";
  }

  public Scenario withoutOverlays(Scenario scenario) {
    return scenario.withOverlays(
        scenario.overlays().stream().filter(one -> !overlayAxes.contains(one.axis())).toList());
  }

  List<String> differences(V pin, V current) {
    return differences(pin, List.of(current), Set.of());
  }

  /** Returns in words the parameters, but for some, that set some values apart from any others. */
  public List<String> differences(V values, List<V> others, Set<Parameter<?>> leftOut) {
    List<String> differences = new ArrayList<>();
    for (Parameter<?> one : schema.parameters()) {
      Optional<?> own = schema.find(values, one);
      Predicate<V> differs =
          other -> !own.equals(schema.find(other, one)) && tellsApart(one, values, other);
      if (!leftOut.contains(one) && others.stream().anyMatch(differs)) {
        differences.add(own.map(value -> wordsBeside(one, value, others)).orElse(absent(one)));
      }
    }
    return differences;
  }

  /** Returns the largest share of a curve's rates that too few tangents are found to cost. */
  protected double shortfall(List<V> curve, Set<Parameter<?>> swept, Work work) {
    return 0;
  }

  /** Returns some values with enough tangents. */
  protected V enoughTangents(V values) {
    return values;
  }

  /** Returns a scenario in which this subject's values and pins have enough tangents. */
  public Scenario withEnoughTangents(Scenario scenario) {
    return changed(scenario, this::enoughTangents);
  }

  private Scenario changed(Scenario scenario, UnaryOperator<V> change) {
    return scenario.with(
        schema,
        change.apply(scenario.values(schema)),
        scenario.pins(schema).stream().map(pin -> pin.changed(change)).toList());
  }

  /** Says which settings, but for some, are at their best, if any are. */
  public Optional<String> searches(V values, Set<Parameter<?>> swept) {
    List<String> open =
        schema.searched().stream()
            .filter(
                one ->
                    schema.find(values, one).isEmpty()
                        && !swept.contains(one)
                        && !schema.unused(values).containsKey(one))
            .map(this::name)
            .toList();
    return Optional.of(
            open.size() > 2 ? "other settings at their best" : "best " + Prose.list(open))
        .filter(any -> !open.isEmpty());
  }
}
