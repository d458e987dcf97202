package keyrate.figure;

import java.util.List;
import java.util.Map;
import keyrate.support.UnknownKeys;
import keyrate.text.UserText;

/**
 * Someone else's rates, drawn as they are.
 *
 * @param name it is made printable and cut to 100 characters, and is never empty
 * @param axis what the x of its points is: one of {@link #AXES}
 * @param unknownKeys the entries of its file that this version does not know, kept for saving
 */
public record Overlay(
    String name, List<Point> points, String axis, Map<String, Object> unknownKeys) {
  /** The rounds of a qubit protocol, and the distance and the pulses of a link. */
  public static final List<String> AXES = List.of("n", "distance", "pulses");

  public Overlay {
    String printable = UserText.name(name);
    name = printable.isEmpty() ? "overlay" : printable;
    points = List.copyOf(points);
    unknownKeys = UnknownKeys.copyOf(unknownKeys);
  }

  public Overlay(String name, List<Point> points, String axis) {
    this(name, points, axis, Map.of());
  }

  /** Makes an overlay of rates against n. */
  public Overlay(String name, List<Point> points) {
    this(name, points, "n");
  }
}
