package keyrate.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.subject.Scenario;
import keyrate.subject.Sweep;
import keyrate.subject.sweep.SweepPlan;
import keyrate.subject.sweep.Sweepable;
import keyrate.subject.sweep.Varied;
import keyrate.text.Prose;
import keyrate.text.Schema;
import keyrate.text.UserText;

/**
 * Turns a sweep and the settings that were typed beside it into a scenario, for commands and for
 * programs.
 */
public final class SweepRequest {
  private SweepRequest() {}

  /** Returns a link's sweeps if a sweep or some settings name anything that only links have. */
  public static Sweepable<?> subjectOf(
      Sweep sweep, Collection<String> settings, Sweepable<?> otherwise) {
    List<String> names = new ArrayList<>(settings);
    Stream.of(sweep.x(), sweep.each()).map(Varied::nameIn).forEach(names::add);
    Sweepable<?> first = Subjects.sweeps().get(0);
    for (Sweepable<?> subject : Subjects.sweeps()) {
      if (names.stream().anyMatch(name -> has(subject, name) && !has(first, name))
          || (shows(subject, sweep.y()) && !shows(first, sweep.y()))) {
        return subject;
      }
    }
    return otherwise;
  }

  private static boolean has(Sweepable<?> subject, String name) {
    return subject.schema().names().keyOf(name).isPresent();
  }

  private static boolean shows(Sweepable<?> subject, String y) {
    return subject.outputs().stream()
        .anyMatch(one -> UserText.fold(one.key()).equals(UserText.fold(y)));
  }

  /**
   * Returns a scenario with a sweep and some settings, such that each point is what the subject's
   * command gives for those settings. A sweep that makes no sense is refused.
   *
   * @param typed the settings by key
   */
  public static <V> Scenario apply(
      Sweepable<V> subject,
      Scenario scenario,
      Sweep sweep,
      Map<String, ?> typed,
      Consumer<String> notices) {
    Schema<V> schema = subject.schema();
    V before = scenario.values(schema);
    SweepPlan<V> outline =
        SweepPlan.unchecked(subject, sweep, schema.tryToRead(before, typed).orElse(before));
    typed.keySet().forEach(key -> refuseIfSwept(outline, key));
    V values = withSettings(outline, before, typed);
    schema.lost(before, values).ifPresent(notices);
    Sweep whole = sweep.holding(held(outline, values, typed));
    Scenario drawable =
        subject
            .figure()
            .rules()
            .drawable(scenario.with(schema, values))
            .withSweep(schema, Optional.of(whole));
    V completed = drawable.values(schema);
    SweepPlan<V> plan = SweepPlan.of(subject, whole, completed);
    schema.lost(values, completed).ifPresent(notices);
    schema.caveats(completed, typed.keySet()).forEach(notices);
    if (schema.find(values, schema.length()).isEmpty() && !plan.swept().contains(schema.length())) {
      schema
          .find(completed, schema.length())
          .ifPresent(n -> notices.accept(schema.length() + " is " + n + ", since none is given"));
    }
    List<V> points =
        IntStream.range(0, plan.curves())
            .boxed()
            .flatMap(curve -> plan.firstPoints(curve, 2).stream())
            .toList();
    for (String key : new TreeSet<>(typed.keySet())) {
      List<String> reasons =
          points.stream()
              .map(point -> schema.unused(point).getOrDefault(schema.parameter(key), ""))
              .toList();
      if (!reasons.contains("")) {
        notices.accept("ignored " + key + ": " + reasons.get(0));
      }
    }
    return drawable;
  }

  private static <V> void refuseIfSwept(SweepPlan<V> plan, String key) {
    Schema<V> schema = plan.subject().schema();
    for (Parameter<?> swept : plan.swept()) {
      if (schema.sets(key, swept)) {
        throw new BadInputException(
            swept
                + " is both swept and fixed"
                + (key.equals(swept.key()) ? "" : " by " + key)
                + ": leave one of them out");
      }
    }
    String why = plan.subject().dropped(plan.swept()).get(schema.parameter(key));
    if (why != null) {
      throw new BadInputException(key + " cannot go with this sweep: " + Prose.ascii(why));
    }
  }

  /**
   * Settings may be valid only beside a point of the sweep, as a very lossy fibre is beside a short
   * distance.
   */
  private static <V> V withSettings(SweepPlan<V> plan, V before, Map<String, ?> typed) {
    Schema<V> schema = plan.subject().schema();
    try {
      return schema.readTyped(before, typed);
    } catch (BadInputException alone) {
      return corners(plan)
          .flatMap(point -> read(schema, before, point, typed).stream())
          .findFirst()
          .orElseThrow(() -> alone);
    }
  }

  /** Returns the settings that mean something else when they are read together with a point. */
  private static <V> Map<String, String> held(SweepPlan<V> plan, V values, Map<String, ?> typed) {
    Schema<V> schema = plan.subject().schema();
    Map<String, String> held = new HashMap<>(plan.held());
    held.keySet().removeAll(typed.keySet());
    typed.forEach(
        (key, text) -> {
          if (schema.keysOfTables().contains(key)
              && corners(plan)
                  .anyMatch(
                      point ->
                          !read(schema, values, point, Map.of(key, text))
                              .equals(read(schema, values, point, Map.of())))) {
            held.put(key, text.toString());
          }
        });
    return held;
  }

  /** Returns the changes at both ends of each curve. */
  private static Stream<Map<String, String>> corners(SweepPlan<?> plan) {
    List<Object> xs = plan.x().values();
    return IntStream.range(0, plan.curves())
        .boxed()
        .flatMap(curve -> Stream.of(0, xs.size() - 1).map(end -> plan.changes(curve, xs.get(end))));
  }

  private static <V> Optional<V> read(
      Schema<V> schema, V base, Map<String, String> point, Map<String, ?> typed) {
    Map<String, Object> both = new HashMap<>(point);
    both.putAll(typed);
    return schema.tryToRead(base, both);
  }
}
