package keyrate.figure;

import java.util.List;

/**
 * Points that are drawn alike.
 *
 * @param id its name in exported CSV
 * @param label its name for people, with {@code _{…}} and {@code ^{…}} for sub- and superscripts;
 *     empty to stay out of the legend
 * @param style tells pins apart, and overlays, from 0
 */
public record Series(String id, String label, Role role, Mark mark, List<Point> points, int style) {
  public Series {
    points = List.copyOf(points);
  }

  /** Makes a series in the first style of its role. */
  public Series(String id, String label, Role role, Mark mark, List<Point> points) {
    this(id, label, role, mark, points, 0);
  }
}
