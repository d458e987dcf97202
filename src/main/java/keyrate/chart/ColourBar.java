package keyrate.chart;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import keyrate.figure.Numerals;
import keyrate.figure.Series;

/** The key to a heat map's colours. */
final class ColourBar {
  static final double WIDTH = 104;

  private static final int LABELS = 6;

  private ColourBar() {}

  static void draw(Canvas canvas, Series cells, Look look) {
    GraphicsContext gc = canvas.getGraphicsContext2D();
    HeatScale scale = new HeatScale(cells);
    double top = look.px(26);
    double bottom = canvas.getHeight() - look.px(40);
    double bar = look.px(13);
    gc.setFill(look.noKey());
    gc.fillRect(0, bottom + look.px(10), bar, bar);
    gc.setFill(look.ink());
    new RichText(cells.label(), look.small()).draw(gc, 0, look.px(13));
    gc.setFill(look.muted());
    new RichText("no key", look.small()).draw(gc, bar + look.px(5), bottom + look.px(20));
    if (!scale.hasKey()) {
      return;
    }
    // Near the limit the rates share their first digits, so the labels need more of them.
    int digits =
        (int)
            Math.min(
                9,
                Math.ceil(
                        Math.log10(
                            scale.rateAt(1)
                                / Math.max(1e-12, scale.rateAt(1) - scale.rateAt(5.0 / LABELS))))
                    + 1);
    for (int i = 0; i <= LABELS; i++) {
      double level = (double) i / LABELS;
      new RichText(Numerals.down(scale.rateAt(level), Math.max(3, digits)), look.small())
          .draw(gc, bar + look.px(5), bottom - level * (bottom - top) + look.px(4));
    }
    for (double y = Math.rint(top); y < bottom; y++) {
      gc.setFill(HeatScale.colourAt((bottom - y) / (bottom - top)));
      gc.fillRect(0, y, bar, 1);
    }
  }
}
