package keyrate.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Role;

/** The legend. It flows in centred rows under the plot, and so never covers data. */
public final class Legend {
  private static final int MOST_ENTRIES = 20;
  private static final double ROW = 16;

  /** What the legend shows of a series. Equal entries need no new drawing. */
  public record Entry(String label, Role role, Mark mark, int style) {}

  private final Surface surface;
  private final Look look;
  private final Map<Entry, RichText> texts = new HashMap<>();
  private final Map<Entry, Double> widths = new HashMap<>();
  private final Map<Entry, Box> places = new LinkedHashMap<>();
  private final int rowCount;

  public Legend(Surface surface, List<Entry> entries, Look look, double width) {
    this.surface = surface;
    this.look = look;
    for (Entry entry : entries) {
      RichText text = RichText.fitted(entry.label(), look.small(), width - look.px(42), surface);
      texts.put(entry, text);
      widths.put(entry, symbolWidth(entry) + surface.width(text) + look.px(16));
    }
    // The narrowest wrapping with no more rows leaves no entry alone on the last one.
    this.rowCount = wrap(entries, width).size();
    double room = width;
    while (room > width / 2 && wrap(entries, 0.97 * room).size() == rowCount) {
      room *= 0.97;
    }
    double y = look.px(1);
    for (List<Entry> row : wrap(entries, room)) {
      double x = (width - row.stream().mapToDouble(this::width).sum() + look.px(12)) / 2;
      for (Entry entry : row) {
        places.put(entry, new Box(x, y, width(entry), look.px(ROW)));
        x += width(entry);
      }
      y += look.px(ROW);
    }
  }

  private List<List<Entry>> wrap(List<Entry> entries, double room) {
    List<List<Entry>> wrapped = new ArrayList<>();
    double used = Double.POSITIVE_INFINITY;
    for (Entry entry : entries) {
      if (used + width(entry) > room) {
        wrapped.add(new ArrayList<>());
        used = 0;
      }
      wrapped.get(wrapped.size() - 1).add(entry);
      used += width(entry);
    }
    return wrapped;
  }

  public static List<Entry> entries(Figure figure) {
    List<Entry> all =
        Stream.concat(
                figure.series().stream(),
                figure.below() == null ? Stream.empty() : figure.below().series().stream())
            .filter(
                series ->
                    !series.label().isEmpty()
                        && !series.mark().isGuide()
                        && series.mark() != Mark.HEAT)
            .map(series -> new Entry(series.label(), series.role(), series.mark(), series.style()))
            .distinct()
            .toList();
    return all.size() <= MOST_ENTRIES
        ? all
        : Stream.concat(
                all.stream().limit(MOST_ENTRIES - 1),
                Stream.of(
                    new Entry(
                        "and " + Numerals.count(all.size() - MOST_ENTRIES + 1L) + " more",
                        Role.REFERENCE,
                        Mark.HEAT,
                        0)))
            .toList();
  }

  public double height() {
    return Math.ceil(look.px(ROW) * rowCount + look.px(2));
  }

  private double symbolWidth(Entry entry) {
    return look.px(
        switch (entry.mark()) {
          case HEAT -> 0;
          case SPAN, BAND, BARS, RINGS, DOTS, DIAMONDS, CURSOR -> 12;
          default -> entry.role() == Role.IMPORTED ? 26 : 20;
        });
  }

  private double width(Entry entry) {
    return Objects.requireNonNull(widths.get(entry));
  }

  /** Returns the entry at a point, if it stands for a series. */
  public Optional<Entry> at(double x, double y) {
    return places.keySet().stream()
        .filter(
            entry ->
                entry.mark() != Mark.HEAT
                    && Objects.requireNonNull(places.get(entry)).contains(x, y))
        .findFirst();
  }

  public void draw() {
    draw(entry -> false);
  }

  /** Draws the legend, with some entries struck out. */
  public void draw(Predicate<Entry> hidden) {
    places.forEach(
        (entry, box) -> {
          double y = box.y() + box.height() / 2;
          double size = symbolWidth(entry);
          Pen pen =
              new Pen(
                  surface,
                  look,
                  entry.role(),
                  entry.mark(),
                  entry.style(),
                  look.of(entry.role(), entry.style()));
          if (entry.mark().isTint() || entry.mark() == Mark.BARS) {
            pen.area(Outline.of(new Box(box.x(), y - look.px(5), size, look.px(10))));
          } else if (pen.hasLine() && size > 0) {
            pen.line(new Outline().move(box.x(), y).line(box.x() + size, y));
          }
          if (pen.hasMarkers()) {
            pen.marker(box.x() + size / 2, y);
          }
          surface.text(
              Objects.requireNonNull(texts.get(entry)),
              box.x() + size + look.px(4),
              y + look.px(4),
              look.ink());
          if (hidden.test(entry)) {
            surface.fill(
                new Box(box.x() - look.px(2), box.y(), box.width() - look.px(6), box.height()),
                Look.faded(look.background(), 0.6));
            surface.stroke(
                new Outline()
                    .move(box.x() + size + look.px(4), y)
                    .line(box.right() - look.px(12), y),
                look.muted(),
                look.px(1));
          }
        });
  }
}
