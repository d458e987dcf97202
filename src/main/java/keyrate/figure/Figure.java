package keyrate.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plot as plain data.
 *
 * @param caption a sentence on what it shows, with today's numbers
 * @param whole a wider view that is one click away, or the same view
 * @param zKey the CSV column of the points' third value, or empty
 * @param below a second panel with the same x axis
 * @param problems why points are missing
 */
public record Figure(
    String title,
    String caption,
    View view,
    View whole,
    String zKey,
    List<Series> series,
    @Nullable Figure below,
    List<String> problems) {
  public Figure {
    series = List.copyOf(series);
    problems = List.copyOf(problems);
  }

  Figure(String title, String caption, Axis x, Axis y, List<Series> series) {
    this(title, caption, new View(x, y), new View(x, y), "", series, null, List.of());
  }

  public Optional<Series> find(String id) {
    return series.stream().filter(one -> one.id().equals(id)).findFirst();
  }

  /** Returns this figure opened on another view. */
  public Figure seenIn(View other) {
    return new Figure(title, caption, other, whole, zKey, series, below, problems);
  }

  /** Returns this figure with a marker on the tangent that touches at Q, if it has one. */
  public Figure selecting(double q) {
    return plus(
        find("touch").stream()
            .flatMap(touch -> touch.points().stream())
            .filter(point -> point.x() == q)
            .map(point -> new Series("selected", "", Role.TODAY, Mark.CURSOR, List.of(point)))
            .toList(),
        List.of());
  }

  Figure withWhole(Axis x, Axis y) {
    return new Figure(title, caption, view, new View(x, y), zKey, series, below, problems);
  }

  Figure titled(String other) {
    return new Figure(other, caption, view, whole, zKey, series, below, problems);
  }

  Figure withZ(String key) {
    return new Figure(title, caption, view, whole, key, series, below, problems);
  }

  Figure above(Figure panel) {
    return new Figure(title, caption, view, whole, zKey, series, panel, problems);
  }

  Figure plus(List<Series> more, List<String> moreProblems) {
    return new Figure(
        title,
        caption,
        view,
        whole,
        zKey,
        Stream.concat(series.stream(), more.stream()).toList(),
        below,
        Stream.concat(problems.stream(), moreProblems.stream()).toList());
  }
}
