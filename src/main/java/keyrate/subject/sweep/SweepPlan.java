package keyrate.subject.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.subject.Sweep;
import keyrate.text.Schema;
import keyrate.text.Values;

/**
 * The points of a sweep through some values. A sweep that makes no sense for them is refused here.
 *
 * @param base the values that each point changes
 * @param notes what the plot must say of those values
 */
public record SweepPlan<V>(
    Sweepable<V> subject,
    V base,
    Varied x,
    Optional<Varied> each,
    Output y,
    Map<String, String> held,
    List<String> notes) {
  public static <V> SweepPlan<V> of(Sweepable<V> subject, Sweep sweep, V values) {
    SweepPlan<V> plan = unchecked(subject, sweep, values);
    plan.check();
    List<V> firsts =
        IntStream.range(0, plan.curves())
            .boxed()
            .flatMap(curve -> plan.firstPoints(curve, 1).stream())
            .toList();
    Schema<V> schema = subject.schema();
    for (Parameter<?> one : schema.parameters()) {
      if (!schema.keysOfTables().contains(one.key())
          && schema.find(plan.base, one).isPresent()
          && firsts.stream().allMatch(point -> schema.find(point, one).isEmpty())) {
        plan.notes.add(one.wording().name() + " is not used in this sweep.");
      }
    }
    return plan;
  }

  /** Reads a sweep, but does not ask whether it suits the values. */
  public static <V> SweepPlan<V> unchecked(Sweepable<V> subject, Sweep sweep, V values) {
    Schema<V> schema = subject.schema();
    Varied x = Varied.x(schema, values, sweep.x(), sweep.steps());
    Optional<Varied> each =
        Optional.of(sweep.each())
            .filter(text -> !text.isBlank())
            .map(text -> Varied.each(schema, values, text));
    if (each.isPresent() && schema.sets(each.get().key(), x.parameter())) {
      throw new BadInputException(
          x.key() + " is the x axis, so there cannot also be a curve for each " + each.get().key());
    }
    Output y = Values.choice("y", subject.outputs(), sweep.y());
    Map<Parameter<?>, String> dropped = subject.dropped(swept(x, each));
    List<String> notes = new ArrayList<>();
    dropped.forEach(
        (one, why) ->
            schema
                .find(values, one)
                .ifPresent(
                    any ->
                        notes.add(
                            "The sweep leaves out the "
                                + Varied.inSentence(Varied.name(one))
                                + " ("
                                + one
                                + "): "
                                + why
                                + ".")));
    new TreeMap<>(sweep.held())
        .forEach(
            (key, text) ->
                notes.add(
                    "Every point has "
                        + Values.choice("held", schema.keysOfTables(), key)
                        + " = "
                        + text
                        + "."));
    return new SweepPlan<>(
        subject,
        subject.figure().rules().without(values, dropped.keySet()),
        x,
        each,
        y,
        sweep.held(),
        notes);
  }

  private static Set<Parameter<?>> swept(Varied x, Optional<Varied> each) {
    return Stream.concat(Stream.of(x), each.stream())
        .map(Varied::parameter)
        .collect(Collectors.toSet());
  }

  public Set<Parameter<?>> swept() {
    return swept(x, each);
  }

  public int curves() {
    return each.map(varied -> varied.values().size()).orElse(1);
  }

  /** Returns what one point of one curve changes, as options would give it. */
  public Map<String, String> changes(int curve, Object at) {
    Map<String, String> typed = new HashMap<>(held);
    typed.put(x.key(), x.asOption(at));
    each.ifPresent(varied -> typed.put(varied.key(), varied.asOption(varied.values().get(curve))));
    return typed;
  }

  /** Returns the values of one point, or refuses them if they do not go together. */
  V point(int curve, Object at) {
    return subject.schema().readTyped(base, changes(curve, at));
  }

  /** Returns the first few points of a curve whose values go together. */
  public List<V> firstPoints(int curve, int most) {
    return x.values().stream()
        .flatMap(at -> subject.schema().tryToRead(base, changes(curve, at)).stream())
        .limit(most)
        .toList();
  }

  private void check() {
    List<List<V>> curves =
        IntStream.range(0, curves())
            .mapToObj(curve -> firstPoints(curve, 2))
            .filter(points -> !points.isEmpty())
            .toList();
    if (curves.isEmpty()) {
      // No point is possible, and the first says why.
      point(0, x.values().get(0));
    }
    refuseIfIdle(x, curves);
    for (Parameter<?> setting : subject.schema().searched()) {
      if (setting.key().equals(y.key())
          && curves.stream()
              .anyMatch(points -> subject.schema().find(points.get(0), setting).isPresent())) {
        throw new BadInputException(y + " is fixed or swept here, so it has no best value to show");
      }
    }
    each.ifPresent(
        varied ->
            refuseIfIdle(
                varied,
                List.of(curves.stream().map(points -> points.get(points.size() - 1)).toList())));
  }

  /**
   * Refuses a parameter that has no effect in any of some groups of points. It may act through
   * another: the clock does, where it sets the pulses of a pass.
   */
  private void refuseIfIdle(Varied varied, List<List<V>> groups) {
    Schema<V> schema = subject.schema();
    String reason = "";
    for (List<V> group : groups) {
      for (V point : group) {
        Map<Parameter<?>, String> idle = subject.idle(point, y);
        boolean acts =
            schema.parameters().stream()
                .anyMatch(
                    one ->
                        !idle.containsKey(one)
                            && !schema.find(point, one).equals(schema.find(group.get(0), one)));
        if (acts || !idle.containsKey(varied.parameter())) {
          return;
        }
        reason = idle.get(varied.parameter());
      }
    }
    throw new BadInputException(varied.key() + " has no effect on " + y + " here: " + reason);
  }
}
