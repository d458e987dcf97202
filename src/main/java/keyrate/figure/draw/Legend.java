package keyrate.figure.draw;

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
import keyrate.figure.Series;
import keyrate.figure.canvas.Box;
import keyrate.figure.canvas.Outline;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;

/** The legend. It flows in centred rows under the plot, and so never covers data. */
public final class Legend {
  private static final int MOST_ENTRIES = 20;
  private static final double ROW = 16;

  /** The height of the x axis and the margins. */
  private static final double AROUND_THE_PLOT = 60;

  /** What the legend shows of a series. The legend is redrawn only when its entries change. */
  public record Entry(String label, Role role, Mark mark, int style) {
    static Entry of(Series series) {
      return new Entry(series.label(), series.role(), series.mark(), series.style());
    }
  }

  private final Surface surface;
  private final Look look;
  private final Map<Entry, RichText> texts = new HashMap<>();
  private final Map<Entry, Double> widths = new HashMap<>();
  private final Map<Entry, Box> places = new LinkedHashMap<>();
  private final int rowCount;

  /**
   * Lays out a figure's legend. It names fewer overlays if the plot would otherwise keep less than
   * half of the picture's height.
   *
   * @param taken the height of the picture's other text
   */
  public Legend(
      Surface surface, Figure figure, Look look, double width, double height, double taken) {
    this.surface = surface;
    this.look = look;
    double spareRows = (height / 2 - taken - look.px(AROUND_THE_PLOT)) / look.px(ROW);
    List<Entry> all = all(figure);
    long ours = all.stream().filter(entry -> entry.role() != Role.IMPORTED).count();
    List<Entry> fewest = atMost((int) Math.min(MOST_ENTRIES, ours + 1), all);
    fewest.forEach(entry -> measure(entry, width));
    // Overlays may always fill the rows that our own entries need, since that takes no more room.
    double mostRows = Math.max(spareRows, wrap(fewest, width).size());
    int most = MOST_ENTRIES;
    List<Entry> entries;
    do {
      entries = atMost(most--, all);
      entries.forEach(entry -> measure(entry, width));
    } while (most > ours && wrap(entries, width).size() > mostRows);
    // The rows are made as narrow as they can be without adding one, so that no entry is left alone
    // on the last.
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

  private void measure(Entry entry, double width) {
    RichText text =
        texts.computeIfAbsent(
            entry,
            unused ->
                RichText.label(entry.label(), entry.role(), look.small())
                    .fitted(width - look.px(42), surface));
    widths.put(entry, symbolWidth(entry) + surface.width(text) + look.px(16));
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

  /** Returns the entries of a legend that has all the room it needs. */
  public static List<Entry> entries(Figure figure) {
    return atMost(MOST_ENTRIES, all(figure));
  }

  private static List<Entry> all(Figure figure) {
    return figure.panels().stream()
        .flatMap(panel -> panel.series().stream())
        .filter(one -> !one.label().isEmpty() && !one.mark().isGuide() && one.mark() != Mark.HEAT)
        .map(Entry::of)
        .distinct()
        .toList();
  }

  private static List<Entry> atMost(int most, List<Entry> all) {
    String rest = "and " + Numerals.count(all.size() - most + 1L) + " more";
    Stream<Entry> last = Stream.of(new Entry(rest, Role.REFERENCE, Mark.HEAT, 0));
    return all.size() <= most ? all : Stream.concat(all.stream().limit(most - 1), last).toList();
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
    return places.entrySet().stream()
        .filter(place -> place.getKey().mark() != Mark.HEAT && place.getValue().contains(x, y))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  public void draw() {
    draw(entry -> false);
  }

  /** Draws the legend, with some entries struck out. */
  public void draw(Predicate<Entry> hidden) {
    places.forEach((entry, box) -> draw(entry, box, hidden.test(entry)));
  }

  private void draw(Entry entry, Box box, boolean hidden) {
    double y = box.y() + box.height() / 2;
    double size = symbolWidth(entry);
    Pen pen = new Pen(surface, look, entry.role(), entry.mark(), entry.style());
    if (entry.mark().isTint() || entry.mark() == Mark.BARS || entry.mark() == Mark.COLUMNS) {
      pen.area(Outline.of(new Box(box.x(), y - look.px(5), size, look.px(10))));
    } else if (pen.hasLine() && size > 0) {
      pen.line(new Outline().move(box.x(), y).line(box.x() + size, y));
    }
    if (pen.hasMarkers()) {
      pen.marker(box.x() + size / 2, y);
    }
    RichText text = Objects.requireNonNull(texts.get(entry));
    surface.text(text, box.x() + size + look.px(4), y + look.px(4), look.ink());
    if (hidden) {
      surface.fill(
          new Box(box.x() - look.px(2), box.y(), box.width() - look.px(6), box.height()),
          Look.faded(look.background(), 0.6));
      surface.stroke(
          new Outline().move(box.x() + size + look.px(4), y).line(box.right() - look.px(12), y),
          look.muted(),
          look.px(1));
    }
  }
}
