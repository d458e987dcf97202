package keyrate.subject;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Overlay;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;
import keyrate.figure.View;
import keyrate.figure.kit.Axes;
import keyrate.figure.kit.Curves;
import keyrate.figure.kit.FigureBuilder;
import keyrate.figure.meaning.Origin;
import keyrate.text.UserText;

/** Adds pins and overlays to a figure, and widens its axes to hold them. */
final class Comparisons {
  /**
   * A rate below this only means "no key". Widening the axis for it would flatten the other curves.
   */
  private static final double LOWEST_HELD_RATE = -1;

  /** Pins may widen a magnified axis only while the figure's own curves span this share of it. */
  private static final double LEAST_OWN_SHARE = 1.0 / 3;

  private Comparisons() {}

  /**
   * Names a figure's own curves by what sets them apart from the pins.
   *
   * @param twinned whether a series has a twin in each pin
   */
  static Figure named(Figure figure, PinNames<?> names, Predicate<Series> twinned) {
    if (names.ofCurrent().isEmpty()) {
      return figure;
    }
    List<Series> series = new ArrayList<>();
    boolean said = mains(figure) > 0;
    for (Series one : figure.series()) {
      String name = names.ofCurrent(one);
      String label = one.origin().stem().map(stem -> joined(stem, name)).orElse(one.label());
      boolean twin = twinned.test(one) && !label.isEmpty();
      if (twin && !said) {
        label += label.contains(name) ? "" : " (" + name + ")";
        said = true;
      }
      String called = one.origin().stem().isPresent() ? label : joined(name, Curves.name(one));
      series.add(
          twin
              ? Curves.labelled(
                  one,
                  label + (one.origin().stem().isPresent() ? lackOfKey(one, figure) : ""),
                  one.origin().named(called))
              : whose(one, name));
    }
    Figure below = figure.below();
    return figure.withSeries(series, below == null ? null : labelledAs(below, series));
  }

  /** A lower panel shares its legend with the upper one, so a series has one label in both. */
  private static Figure labelledAs(Figure below, List<Series> above) {
    List<Series> series = new ArrayList<>(below.series());
    series.replaceAll(
        one ->
            above.stream()
                .filter(
                    other ->
                        !one.label().isEmpty()
                            && other.role() == one.role()
                            && other.mark() == one.mark()
                            && other.label().startsWith(one.label() + " ("))
                .findFirst()
                .map(other -> Curves.labelled(one, other.label(), one.origin()))
                .orElse(one));
    return below.withSeries(series, null);
  }

  /** A pin has no limits of its own, so those that are drawn must say whose they are. */
  private static Series whose(Series one, String name) {
    return one.mark() == Mark.LEVEL && !one.label().isEmpty()
        ? Curves.labelled(one, name + ", " + one.label(), one.origin())
        : one;
  }

  private static String lackOfKey(Series curve, Figure figure) {
    return figure.view().y().quantity().isRate()
            && curve.points().stream().allMatch(point -> point.y() <= 0)
        ? ": no key"
        : "";
  }

  private static long mains(Figure figure) {
    return figure.series().stream().filter(one -> one.origin().stem().isPresent()).count();
  }

  private static String joined(String first, String second) {
    return first.isEmpty()
        ? second
        : second.isEmpty() || first.startsWith(second + " (") ? first : first + ", " + second;
  }

  /** Adds the curves of a figure that was built for a pin. */
  static <V> Figure pin(Figure figure, Figure pinned, Pin<V> pin, PinNames<V> names) {
    String start = names.of(pin) + ": ";
    String qualifiers = names.rules().qualifiers(pin.values());
    Stream<String> context =
        pinned.context().stream()
            .filter(line -> !figure.context().contains(line) || !qualifiers.isEmpty());
    return curves(figure, pinned, pin, names)
        .context(context.map(start::concat).toList())
        .problems(pinned.problems().stream().map(start::concat).toList())
        .build();
  }

  /**
   * Adds a pin's curves. The main ones have entries in the legend, or else the first. For read-outs
   * the others are named after the pin and their own labels.
   */
  private static <V> FigureBuilder curves(
      Figure figure, Figure pinned, Pin<V> pin, PinNames<V> names) {
    int index = pin.style();
    List<Series> twins = new ArrayList<>();
    int leaders = 0;
    int taken =
        (int)
            figure.series().stream()
                .filter(one -> one.origin().stem().isPresent() && one.role() != Role.ALTERNATIVE)
                .count();
    for (Series series : pinned.series()) {
      // A main curve that only the pin has needs no name but its own.
      boolean alone =
          !series.origin().stem().orElse("").isEmpty()
              && pin.name().isEmpty()
              && !names.of(series, pin.values()).differs(pin)
              && figure.series().stream().noneMatch(one -> one.id().equals(series.id()));
      String name = alone ? "" : names.of(series, pin.values()).of(pin);
      String qualifiers = names.qualifiers(pin, series);
      String id = "pin" + (index + 1) + "-" + series.id();
      Optional<String> main = series.origin().stem().map(stem -> joined(stem, name) + qualifiers);
      String label = main.orElse(twins.isEmpty() && mains(pinned) == 0 ? name + qualifiers : "");
      String own = Curves.name(series);
      Origin origin =
          series
              .origin()
              .twinOf(series.id())
              .named(main.orElse(own.isEmpty() ? "" : joined(name, own)));
      leaders += main.isPresent() ? 1 : 0;
      // Several main curves need a colour each, which what follows them shares. What is left over
      // from the style still tells the pin.
      int colour =
          mains(pinned) > 1 && series.mark() != Mark.CURSOR ? taken + Math.max(0, leaders - 1) : 0;
      String noKey = main.isPresent() ? lackOfKey(series, figure) : "";
      twins.add(
          new Series(
              id,
              label + noKey,
              Role.PINNED,
              series.mark(),
              series.points(),
              index + Scenario.MOST_PINS * colour,
              origin));
    }
    // A heat map covers only its own view, so a wider view would show blank space.
    if (twins.isEmpty()
        || figure.series().stream().anyMatch(series -> series.mark() == Mark.HEAT)) {
      return FigureBuilder.from(figure).add(twins);
    }
    List<Point> markers =
        twins.stream()
            .filter(series -> series.mark() == Mark.CURSOR)
            .flatMap(series -> series.points().stream())
            .toList();
    FigureBuilder both = FigureBuilder.from(figure).view(union(figure.view(), pinned.view()));
    both.whole(union(figure.whole(), pinned.whole()));
    Figure wide = holding(both.build(), markers).build();
    Axis y = flattens(wide.view().y(), figure) ? figure.view().y() : wide.view().y();
    return FigureBuilder.from(wide).view(new View(wide.view().x(), y)).add(twins);
  }

  /**
   * Returns whether a wider y axis would flatten the figure's own curves. An axis that is
   * logarithmic or starts at zero compares sizes, and may always grow. Any other magnifies a
   * detail, which a distant pin would hide.
   */
  private static boolean flattens(Axis wider, Figure figure) {
    Axis y = figure.view().y();
    if (y.log() || !y.categories().isEmpty() || Math.abs(y.fraction(0)) < 0.05) {
      return false;
    }
    DoubleSummaryStatistics own =
        figure.series().stream()
            .filter(series -> series.role() != Role.PINNED)
            .flatMapToDouble(Curves::heights)
            .filter(height -> height >= y.min() && height <= y.max())
            .map(wider::fraction)
            .summaryStatistics();
    return own.getMax() - own.getMin() < LEAST_OWN_SHARE;
  }

  private static View union(View first, View second) {
    return new View(Axes.union(first.x(), second.x()), Axes.union(first.y(), second.y()));
  }

  static Figure overlays(Figure figure, List<Overlay> overlays) {
    Set<String> ours = figure.series().stream().map(Series::id).collect(Collectors.toSet());
    Set<String> taken = new HashSet<>(ours);
    overlays.forEach(overlay -> taken.add(overlay.name()));
    List<Series> imported = new ArrayList<>();
    for (Overlay overlay : overlays) {
      String name =
          ours.add(overlay.name())
              ? overlay.name()
              : UserText.unique(overlay.name() + " (imported)", taken);
      int style = imported.size();
      imported.add(
          new Series(name, name, Role.IMPORTED, Mark.LINE_SQUARES, overlay.points(), style));
    }
    List<Point> points = overlays.stream().flatMap(overlay -> overlay.points().stream()).toList();
    return holding(figure, points).add(imported).build();
  }

  private static FigureBuilder holding(Figure figure, List<Point> points) {
    boolean dives = points.stream().anyMatch(point -> point.y() < LOWEST_HELD_RATE);
    UnaryOperator<View> wider =
        view ->
            new View(
                Axes.holding(view.x(), points.stream().mapToDouble(Point::x)),
                Axes.holding(
                    view.y(), points.stream().mapToDouble(Point::y).filter(y -> y >= 0 || !dives)));
    return FigureBuilder.from(figure)
        .view(wider.apply(figure.view()))
        .whole(wider.apply(figure.whole()));
  }
}
