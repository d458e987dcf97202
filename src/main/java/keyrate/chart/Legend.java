package keyrate.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Role;

/** The legend. It flows in centred rows under the plot, and so never covers data. */
final class Legend {
  private static final int MOST_ENTRIES = 20;
  private static final int LONGEST_LABEL = 80;

  /** What the legend shows of a series. Equal entries need no new drawing. */
  record Entry(String label, Role role, Mark mark, int style) {}

  private final Look look;
  private final double width;
  private final List<List<Entry>> rows;
  private final Map<Entry, RichText> texts = new HashMap<>();

  Legend(List<Entry> entries, Look look, double width) {
    this.look = look;
    this.width = width;
    entries.forEach(
        entry ->
            texts.put(entry, RichText.fitted(entry.label(), look.small(), width - look.px(36))));
    // The narrowest wrapping with no more rows leaves no entry alone on the last one.
    double room = width;
    while (room > width / 2 && wrap(entries, 0.97 * room).size() == wrap(entries, width).size()) {
      room *= 0.97;
    }
    this.rows = wrap(entries, room);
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

  static List<Entry> entries(Figure figure) {
    List<Entry> all =
        Stream.concat(
                figure.series().stream(),
                figure.below() == null ? Stream.empty() : figure.below().series().stream())
            .filter(
                series ->
                    !series.label().isEmpty()
                        && !series.mark().isGuide()
                        && series.mark() != Mark.HEAT)
            .map(
                series ->
                    new Entry(
                        series
                            .label()
                            .substring(0, Math.min(LONGEST_LABEL, series.label().length())),
                        series.role(),
                        series.mark(),
                        series.style()))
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

  double height() {
    return Math.ceil(look.px(16) * rows.size() + look.px(2));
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
    return symbolWidth(entry) + Objects.requireNonNull(texts.get(entry)).width() + look.px(15);
  }

  void draw(GraphicsContext gc) {
    double y = look.px(9);
    for (List<Entry> row : rows) {
      double x = (width - row.stream().mapToDouble(this::width).sum() + look.px(11)) / 2;
      for (Entry entry : row) {
        symbol(gc, entry, x, y);
        gc.setFill(look.ink());
        Objects.requireNonNull(texts.get(entry))
            .draw(gc, x + symbolWidth(entry) + look.px(4), y + look.px(4));
        x += width(entry);
      }
      y += look.px(16);
    }
  }

  private void symbol(GraphicsContext gc, Entry entry, double x, double y) {
    gc.save();
    Pen pen = new Pen(gc, look, entry.role(), entry.mark(), entry.style());
    double size = symbolWidth(entry);
    if (entry.mark().isTint() || entry.mark() == Mark.BARS) {
      gc.fillRect(x, y - look.px(5), size, look.px(10));
    } else if (pen.hasLine()) {
      gc.strokeLine(x, y, x + size, y);
    }
    if (pen.hasMarkers()) {
      pen.marker(x + size / 2, y);
    }
    gc.restore();
  }
}
