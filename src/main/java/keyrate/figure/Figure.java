package keyrate.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plot as plain data.
 *
 * @param caption a sentence on what it shows, with the current numbers
 * @param whole a wider view that is one click away, or the same view
 * @param zKey the CSV column of the points' third value, or empty
 * @param below a second panel with the same x axis
 * @param problems why points are missing
 * @param note what the plot would mislead without, drawn under its title, or empty
 * @param context what the window's headline says beside the plot, and an export must say itself
 * @param settings the line that lets an export stand alone, or empty
 * @param formula terms to typeset in place of a plot, or none
 * @param top a second scale for the x axis
 */
public record Figure(
    String title,
    String caption,
    View view,
    View whole,
    String zKey,
    List<Series> series,
    @Nullable Figure below,
    List<String> problems,
    String note,
    List<String> context,
    String settings,
    List<Term> formula,
    @Nullable Scale top) {
  public Figure {
    formula = List.copyOf(formula);
    series = List.copyOf(series);
    problems = List.copyOf(problems);
    context = List.copyOf(context);
  }

  /** Makes a figure with no second scale. */
  public Figure(
      String title,
      String caption,
      View view,
      View whole,
      String zKey,
      List<Series> series,
      @Nullable Figure below,
      List<String> problems,
      String note,
      List<String> context,
      String settings,
      List<Term> formula) {
    this(
        title, caption, view, whole, zKey, series, below, problems, note, context, settings,
        formula, null);
  }

  /** Makes a figure with no note and no context. */
  public Figure(
      String title,
      String caption,
      View view,
      View whole,
      String zKey,
      List<Series> series,
      @Nullable Figure below,
      List<String> problems) {
    this(title, caption, view, whole, zKey, series, below, problems, "", List.of(), "", List.of());
  }

  public Optional<Series> find(String id) {
    return series.stream().filter(one -> one.id().equals(id)).findFirst();
  }

  /** Returns the first problem and how many more there are, or empty. */
  public String problemSummary() {
    String more = problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : "";
    return problems.isEmpty() ? "" : problems.get(0) + more;
  }

  /** Returns this figure, and the panel below it if there is one. */
  public List<Figure> panels() {
    return below == null ? List.of(this) : List.of(this, below);
  }

  /** Returns this figure opened on another view. */
  public Figure seenIn(View other) {
    return with(other, series, below, settings);
  }

  /** Returns this figure with a marker on the tangent that touches at Q, if it has one. */
  public Figure selecting(double q) {
    List<Series> marked = new ArrayList<>(series);
    for (Point point : find("touch").map(Series::points).orElse(List.of())) {
      if (point.x() == q) {
        marked.add(new Series("selected", "", Role.TODAY, Mark.CURSOR, List.of(point)));
      }
    }
    return withSeries(marked, below);
  }

  /** Returns this figure with a tint behind the bars that a term of the formula accounts for. */
  public Figure lighting(Term term) {
    List<Series> lit = new ArrayList<>(series);
    for (Series bar : term.bars().stream().flatMap(id -> find(id).stream()).toList()) {
      double row = bar.points().get(0).y();
      List<Point> band =
          Stream.of(-1e3, 1e3).map(x -> new Point(x, row - 0.5, row + 0.5, null)).toList();
      lit.add(new Series("lit", "", Role.TODAY, Mark.BAND, band));
    }
    return withSeries(lit, below);
  }

  /** Returns this figure with another line of settings. An empty one is not drawn. */
  public Figure withSettings(String line) {
    return with(view, series, below, line);
  }

  /** Returns this figure with other series, and another panel below. */
  public Figure withSeries(List<Series> others, @Nullable Figure under) {
    return with(view, others, under, settings);
  }

  private Figure with(View first, List<Series> others, @Nullable Figure under, String line) {
    return new Figure(
        title, caption, first, whole, zKey, others, under, problems, note, context, line, formula,
        top);
  }
}
