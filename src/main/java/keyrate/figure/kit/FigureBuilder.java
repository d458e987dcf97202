package keyrate.figure.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Scale;
import keyrate.figure.Series;
import keyrate.figure.Term;
import keyrate.figure.View;
import keyrate.figure.meaning.Origin;
import keyrate.figure.meaning.Quantity;
import org.jspecify.annotations.Nullable;

/** Puts a {@link Figure} together. Its parts are described there. */
public final class FigureBuilder {
  private static final View NO_AXES =
      new View(Axes.linear(Quantity.of(""), "", 0, 1), Axes.linear(Quantity.of(""), "", 0, 1));

  private final List<Series> series = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private final List<String> context = new ArrayList<>();
  private String title;
  private String caption = "";
  private View view = NO_AXES;
  private View whole = NO_AXES;
  private String zKey = "";
  private @Nullable Figure below;
  private @Nullable Scale top;
  private String note = "";
  private String settings = "";
  private List<Term> formula = List.of();

  public FigureBuilder(String title) {
    this.title = title;
  }

  public static FigureBuilder from(Figure figure) {
    FigureBuilder copy =
        new FigureBuilder(figure.title()).caption(figure.caption()).z(figure.zKey());
    copy.view(figure.view()).whole(figure.whole()).only(figure.series()).below(figure.below());
    copy.problems(figure.problems()).note(figure.note()).context(figure.context());
    return copy.settings(figure.settings()).formula(figure.formula()).top(figure.top());
  }

  public FigureBuilder title(String text) {
    title = text;
    return this;
  }

  public FigureBuilder afterTitle(String more) {
    title += more;
    return this;
  }

  /** Sets both the opening view and the widest one. */
  public FigureBuilder axes(Axis x, Axis y) {
    return view(new View(x, y)).whole(new View(x, y));
  }

  public FigureBuilder only(List<Series> others) {
    series.clear();
    return add(others);
  }

  public FigureBuilder add(List<Series> more) {
    series.addAll(more);
    return this;
  }

  public FigureBuilder add(Series... more) {
    return add(List.of(more));
  }

  public FigureBuilder series(String id, String label, Role role, Mark mark, List<Point> points) {
    return add(new Series(id, label, role, mark, points));
  }

  /** Adds a curve of rates. One with no key lies below the view, so its label must say so. */
  public FigureBuilder rates(String id, String label, Role role, Mark mark, List<Point> points) {
    boolean hasKey = points.stream().anyMatch(point -> point.y() > 0);
    return series(id, hasKey ? label : label + ": no key", role, mark, points).called(label);
  }

  /** Gives the last series a shorter name than its label, for read-outs. */
  public FigureBuilder called(String name) {
    return last(origin -> origin.named(name));
  }

  /**
   * Marks the last series as a main curve. Beside a pin, its label is the stem and what differs.
   */
  public FigureBuilder leading(String stem) {
    return last(origin -> origin.leading(stem));
  }

  /** Gives the last series some words for the line of settings. */
  public FigureBuilder footnote(String text) {
    return last(origin -> origin.noting(text));
  }

  /** Marks the last series as someone else's result. */
  public FigureBuilder theirs() {
    return last(origin -> Origin.THEIRS.named(origin.name()));
  }

  private FigureBuilder last(UnaryOperator<Origin> change) {
    Series last = series.remove(series.size() - 1);
    return add(Curves.labelled(last, last.label(), change.apply(last.origin())));
  }

  /** Says what computes the rates between the points of every series. */
  public FigureBuilder solvedBy(Origin.Solver solver) {
    series.replaceAll(one -> Curves.labelled(one, one.label(), one.origin().solvedBy(solver)));
    return this;
  }

  public FigureBuilder caption(String text) {
    caption = text;
    return this;
  }

  public FigureBuilder note(String text) {
    note = text;
    return this;
  }

  public FigureBuilder settings(String line) {
    settings = line;
    return this;
  }

  public FigureBuilder context(List<String> more) {
    context.addAll(more);
    return this;
  }

  public FigureBuilder onlyContext(List<String> lines) {
    context.clear();
    return context(lines);
  }

  public FigureBuilder problems(List<String> more) {
    problems.addAll(more);
    return this;
  }

  public FigureBuilder view(View first) {
    view = first;
    return this;
  }

  public FigureBuilder whole(View wider) {
    whole = wider;
    return this;
  }

  public FigureBuilder z(String key) {
    zKey = key;
    return this;
  }

  public FigureBuilder below(@Nullable Figure panel) {
    below = panel;
    return this;
  }

  public FigureBuilder formula(List<Term> terms) {
    formula = terms;
    return this;
  }

  public FigureBuilder top(@Nullable Scale scale) {
    top = scale;
    return this;
  }

  public Figure build() {
    return new Figure(
        title, caption, view, whole, zKey, series, below, problems, note, context, settings,
        formula, top);
  }
}
