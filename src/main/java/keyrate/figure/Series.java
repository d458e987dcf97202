package keyrate.figure;

import java.util.List;
import keyrate.figure.meaning.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Points that are drawn alike.
 *
 * @param id its name in exported CSV
 * @param label its name for people, with {@code _{…}} and {@code ^{…}} for sub- and superscripts;
 *     empty to stay out of the legend
 * @param style tells pins, overlays and the curves of a sweep apart, from 0
 * @param origin where it comes from. It is for the product's own use
 */
public record Series(
    String id, String label, Role role, Mark mark, List<Point> points, int style, Origin origin) {
  public Series {
    points = List.copyOf(points);
  }

  public Series(String id, String label, Role role, Mark mark, List<Point> points, int style) {
    this(id, label, role, mark, points, style, role == Role.IMPORTED ? Origin.THEIRS : Origin.OURS);
  }

  /** Makes a series in the first style of its role. */
  public Series(String id, String label, Role role, Mark mark, List<Point> points) {
    this(id, label, role, mark, points, 0);
  }

  /** A copy that a program makes from these is equal, although it cannot copy the origin. */
  private List<Object> parts() {
    return List.of(id, label, role, mark, points, style);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series series && parts().equals(series.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "Series[id=%s, label=%s, role=%s, mark=%s, points=%s, style=%s]"
        .formatted(id, label, role, mark, points, style);
  }
}
