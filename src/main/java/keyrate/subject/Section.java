package keyrate.subject;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.PinLabel;
import keyrate.figure.Point;
import keyrate.figure.Scenario;
import keyrate.figure.Series;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.text.Schema;

/**
 * One subject's part of a scenario: its values, its pins and its overlays, and how figures speak of
 * them.
 */
public abstract class Section<V> {
  private final Schema<V> schema;
  private final List<String> overlayAxes;

  protected Section(Schema<V> schema, List<Parameter<?>> overlayAxes) {
    this.schema = schema;
    this.overlayAxes = overlayAxes.stream().map(Parameter::key).toList();
  }

  public Schema<V> schema() {
    return schema;
  }

  /** Returns what the x of its overlays can be, the usual one first. */
  public List<String> overlayAxes() {
    return overlayAxes;
  }

  public abstract V values(Scenario scenario);

  public abstract Scenario with(Scenario scenario, V values);

  public abstract List<V> pins(Scenario scenario);

  public abstract Scenario withPins(Scenario scenario, List<V> pins);

  public abstract List<PinLabel> labels(Scenario scenario);

  public abstract Scenario withLabels(Scenario scenario, List<PinLabel> labels);

  /** Returns the values that give a point, if it is one of this subject's results. */
  public abstract Optional<V> behind(Point point);

  /** Solves for the rate at an x that lies a share of the way between two results, if it can. */
  protected abstract Optional<Double> rateBetween(
      V left, V right, double share, Axis axis, double x);

  /** Returns the same for two points of a curve of rates, if they are results of this subject. */
  public Optional<Double> rateBetween(Point left, Point right, Axis axis, double x) {
    double share = axis.over(left.x(), right.x()).fraction(x);
    return behind(left)
        .flatMap(from -> behind(right).flatMap(to -> rateBetween(from, to, share, axis, x)));
  }

  /** Returns a figure's line of settings. */
  protected abstract String settings(Figure figure, V asked, Set<Parameter<?>> unused);

  /** Returns whether a pin keeps a series of its figure. */
  protected abstract boolean isPinned(Series series, V pin);

  /** Returns whether a parameter in which a pin differs from the current values is worth naming. */
  protected abstract boolean tellsApart(Parameter<?> parameter, V pin, V current);

  /** Returns a scenario with whatever this subject's figures cannot do without. */
  public Scenario drawable(Scenario scenario) {
    return scenario;
  }

  /** Resets what a figure does not depend on, if that lets more figures be shared. */
  protected V without(V values, Set<Parameter<?>> unused) {
    return values;
  }

  /** Returns what must follow the name of anything that shows these values. */
  public String qualifiers(V values) {
    return "";
  }

  public String words(Parameter<?> parameter, Object value) {
    return SettingsLine.words(parameter, value);
  }

  /** Returns a scenario that says nothing but these values. */
  public Scenario alone(V values) {
    return with(Scenario.of(Parameters.DEFAULTS), values);
  }

  /** Returns a scenario with the current values pinned. The oldest pin makes room if it must. */
  public Scenario pinned(Scenario scenario) {
    if (pins(scenario).contains(values(scenario))) {
      return scenario;
    }
    int tooMany = pins(scenario).size() + 1 - Scenario.MOST_PINS;
    Scenario roomy = keepingPins(scenario, index -> index >= tooMany);
    List<PinLabel> labels = new ArrayList<>(labels(roomy));
    Set<Integer> taken = labels.stream().map(PinLabel::style).collect(Collectors.toSet());
    labels.add(
        new PinLabel(
            IntStream.range(0, Scenario.MOST_PINS)
                .filter(style -> !taken.contains(style))
                .findFirst()
                .orElseThrow(),
            ""));
    return withLabels(
        withPins(roomy, Stream.concat(pins(roomy).stream(), Stream.of(values(roomy))).toList()),
        labels);
  }

  /** Returns a scenario with only the pins at some places. They keep their labels. */
  public Scenario keepingPins(Scenario scenario, IntPredicate kept) {
    List<Integer> places = IntStream.range(0, pins(scenario).size()).filter(kept).boxed().toList();
    return withLabels(
        withPins(scenario, places.stream().map(pins(scenario)::get).toList()),
        places.stream().map(labels(scenario)::get).toList());
  }

  /**
   * Returns a scenario in which one pin has another name. An empty one goes back to saying how it
   * differs.
   */
  public Scenario renamed(Scenario scenario, int index, String name) {
    List<PinLabel> labels = new ArrayList<>(labels(scenario));
    labels.set(
        index, new PinLabel(labels.get(index).style(), name, labels.get(index).unknownKeys()));
    return withLabels(scenario, labels);
  }

  /**
   * Returns the name of each pin, which unless it is the user's says how it differs from the
   * current values.
   */
  public List<String> pinNames(Scenario scenario) {
    List<V> pins = pins(scenario);
    return IntStream.range(0, pins.size())
        .mapToObj(
            i ->
                SettingsLine.pinName(
                    labels(scenario).get(i), differences(pins.get(i), values(scenario))))
        .toList();
  }

  /** Returns the words for a parameter that has no value. */
  protected String absent(Parameter<?> parameter) {
    String name = SettingsLine.name(parameter);
    return schema.searched().contains(parameter) ? "best " + name : name + " not set";
  }

  List<String> differences(V pin, V current) {
    List<String> differences = new ArrayList<>();
    for (Parameter<?> one : schema.parameters()) {
      Optional<?> own = schema.find(pin, one);

      if (!own.equals(schema.find(current, one)) && tellsApart(one, pin, current)) {
        differences.add(own.map(value -> words(one, value)).orElse(absent(one)));
      }
    }
    return differences;
  }

  public Scenario withoutOverlays(Scenario scenario) {
    return scenario.withOverlays(
        scenario.overlays().stream().filter(one -> !overlayAxes.contains(one.axis())).toList());
  }
}
