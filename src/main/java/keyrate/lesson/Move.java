package keyrate.lesson;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import keyrate.rate.Parameter;
import keyrate.rate.Points;
import keyrate.subject.Scenario;
import keyrate.support.Span;
import keyrate.text.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The change that a step asks for.
 *
 * @param pairs as the lesson writes it
 * @param keys the parameters that it sets. The first is the control that the student is shown
 * @param range the values of that first one that count as the move too
 */
public record Move(
    Schema<?> schema,
    String pairs,
    List<String> keys,
    Scenario before,
    Scenario after,
    Optional<Span> range) {
  /** The move that lifts the free line, which is no parameter. */
  static final String LINE = "line";

  public String control() {
    return keys.get(0);
  }

  public boolean isOfLine() {
    return control().equals(LINE);
  }

  /**
   * Returns whether a scenario has the move and no other change, so that the answer is true of it.
   */
  public boolean isDoneIn(Scenario scenario) {
    return differences(scenario).isEmpty();
  }

  /** Returns whether a scenario has changes that the step did not ask for. */
  public boolean hasStrayed(Scenario scenario) {
    return !keys.containsAll(differences(scenario));
  }

  private List<String> differences(Scenario scenario) {
    Map<String, Object> now = given(schema, scenario);
    Map<String, Object> wanted = given(schema, after);
    if (isInRange(now.get(control()))) {
      now.put(control(), wanted.get(control()));
    }
    // A control may free or fix the searched settings as it moves, which does not count as
    // straying.
    boolean movesSearched = schema.searched().stream().anyMatch(one -> keys.contains(one.key()));
    for (Parameter<?> one : schema.searched()) {
      boolean freed = !now.containsKey(one.key()) && keys.stream().anyMatch(this::isChoice);
      boolean fixed = !wanted.containsKey(one.key()) && movesSearched;
      if (!keys.contains(one.key()) && (freed || fixed)) {
        now.remove(one.key());
        wanted.remove(one.key());
      }
    }
    // Some values follow from the move, as a protocol's bound does. They differ until it is made.
    boolean made = keys.stream().allMatch(key -> Objects.equals(now.get(key), wanted.get(key)));
    Map<String, Object> first = given(schema, before);
    return Stream.concat(now.keySet().stream(), wanted.keySet().stream())
        .filter(key -> !Objects.equals(now.get(key), wanted.get(key)))
        .filter(key -> made || keys.contains(key) || !Objects.equals(now.get(key), first.get(key)))
        .toList();
  }

  private boolean isChoice(String key) {
    return !isOfLine() && schema.parameter(key).type().isEnum();
  }

  boolean holdsItsOwnValue() {
    return isInRange(given(schema, after).get(control()));
  }

  private static <V> Map<String, Object> given(Schema<V> schema, Scenario scenario) {
    return schema.given(scenario.values(schema));
  }

  private boolean isInRange(@Nullable Object value) {
    if (value instanceof Points points) {
      return points.values().stream().anyMatch(this::isInRange);
    }
    return value instanceof Number number
        && range
            .filter(
                span -> number.doubleValue() >= span.min() && number.doubleValue() <= span.max())
            .isPresent();
  }
}
