package keyrate.figure.draw;

import java.util.Optional;
import java.util.stream.IntStream;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Series;
import keyrate.figure.canvas.Box;
import keyrate.figure.canvas.Pixels;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;

/** The key to a heat map's colours. */
public final class ColourBar {
  private static final int LABELS = 6;
  private static final int SHADES = 128;

  private ColourBar() {}

  /** Returns a figure's heat map, if it has one. */
  public static Optional<Series> cells(Figure figure) {
    return figure.series().stream().filter(series -> series.mark() == Mark.HEAT).findFirst();
  }

  public static double width(Figure figure, Look look) {
    return cells(figure).isPresent() ? Math.rint(look.px(104)) : 0;
  }

  public static void draw(Surface surface, Series cells, Look look, double height) {
    HeatScale scale = new HeatScale(cells);
    double top = look.px(26);
    double bottom = height - look.px(40);
    double bar = look.px(13);
    surface.fill(new Box(0, bottom + look.px(10), bar, bar), look.noKey());
    surface.text(RichText.of(cells.label(), look.small()), 0, look.px(13), look.ink());
    surface.text(
        RichText.of("no key", look.small()), bar + look.px(5), bottom + look.px(20), look.muted());
    if (!scale.hasKey() || bottom <= top) {
      return;
    }
    // Near the limit the rates share their first digits, so the labels need more of them.
    double spread = Math.max(1e-12, scale.rateAt(1) - scale.rateAt(5.0 / LABELS));
    int digits =
        (int) Math.max(3, Math.min(9, Math.ceil(Math.log10(scale.rateAt(1) / spread)) + 1));
    for (int i = 0; i <= LABELS; i += bottom - top < look.px(14 * LABELS) ? 2 : 1) {
      double level = (double) i / LABELS;
      RichText rate = RichText.of(Numerals.down(scale.rateAt(level), digits), look.small());
      double baseline = bottom - level * (bottom - top) + look.px(4);
      surface.text(rate, bar + look.px(5), baseline, look.muted());
    }
    int[] shades =
        IntStream.range(0, SHADES).map(i -> HeatScale.colourAt(1 - i / (SHADES - 1.0))).toArray();
    surface.image(new Pixels(1, shades), new Box(0, top, bar, bottom - top));
  }
}
