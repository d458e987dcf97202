package keyrate.subject;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import keyrate.rate.BadInputException;
import keyrate.text.DecimalMark;
import keyrate.text.Values;

/**
 * A plot of any result against any parameter, as it is typed: show y against x, for each of some
 * values.
 *
 * @param x a parameter and its range or list, as in {@code n=1e3..1e9}
 * @param steps the number of points in a range
 * @param each another parameter and its list, as in {@code protocol=bb84,six-state}, or empty
 * @param y the column of a result
 * @param held values that are read afresh at each point, since what they mean depends on the point.
 *     Dark counts in Hz do, if the clock is swept
 */
public record Sweep(String x, int steps, String each, String y, Map<String, String> held) {
  public static final int MOST_POINTS = 2000;

  /** Its 48 intervals divide evenly among most ranges, so round values are among the points. */
  public static final int USUAL_STEPS = 49;

  public static final List<String> KEYS = List.of("x", "steps", "each", "y", "held");

  public Sweep {
    held = Map.copyOf(held);
  }

  public Sweep(String x, String each, String y) {
    this(x, USUAL_STEPS, each, y, Map.of());
  }

  public static int readSteps(String typed) {
    return (int)
        Values.number(
            "steps",
            typed,
            count -> count >= 2 && count <= MOST_POINTS && count == Math.rint(count),
            "a whole number from 2 to " + MOST_POINTS,
            DecimalMark.UNKNOWN,
            true);
  }

  public Sweep withX(String other) {
    return new Sweep(other, steps, each, y, held);
  }

  public Sweep withSteps(int other) {
    return new Sweep(x, other, each, y, held);
  }

  public Sweep withEach(String other) {
    return new Sweep(x, steps, other, y, held);
  }

  public Sweep withY(String other) {
    return new Sweep(x, steps, each, other, held);
  }

  public Sweep holding(Map<String, String> others) {
    return new Sweep(x, steps, each, y, others);
  }

  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("x", x);
    json.put("steps", steps);
    json.put("each", each);
    json.put("y", y);
    if (!held.isEmpty()) {
      json.put("held", new TreeMap<>(held));
    }
    return json;
  }

  /** Reads the result of {@link #json}. Its names and values are checked only when it is drawn. */
  public static Sweep read(Object json) {
    if (!(json instanceof Map<?, ?> object
        && object.get("x") instanceof String x
        && Objects.requireNonNullElse(object.get("held"), Map.of()) instanceof Map<?, ?> table)) {
      throw new BadInputException("a sweep must be an object such as {\"x\": \"n=1e3..1e9\"}");
    }
    Map<String, String> held = new HashMap<>();
    table.forEach((key, value) -> held.put(key.toString(), value.toString()));
    return new Sweep(
        x,
        readSteps(Objects.toString(object.get("steps"), Integer.toString(USUAL_STEPS))),
        Objects.toString(object.get("each"), ""),
        Objects.toString(object.get("y"), "rate"),
        held);
  }
}
