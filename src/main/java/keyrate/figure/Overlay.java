package keyrate.figure;

import java.util.List;
import keyrate.text.Strings;

/**
 * Someone else's rates, drawn as they are.
 *
 * @param name it is made printable and cut to 100 characters, and is never empty
 * @param axis what the x of its points is: one of {@link #AXES}
 */
public record Overlay(String name, List<Point> points, String axis) {
  /** The rounds of a qubit protocol, and the distance and the pulses of a link. */
  public static final List<String> AXES = List.of("n", "distance", "pulses");

  public Overlay {
    String printable = Strings.name(name);
    name = printable.isEmpty() ? "overlay" : printable;
    points = List.copyOf(points);
  }

  /** Makes an overlay of rates against n. */
  public Overlay(String name, List<Point> points) {
    this(name, points, "n");
  }
}
