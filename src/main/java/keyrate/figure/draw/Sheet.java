package keyrate.figure.draw;

import java.util.ArrayList;
import java.util.List;
import keyrate.figure.Figure;
import keyrate.figure.canvas.Box;
import keyrate.figure.canvas.Face;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;

/** A whole figure on a page of its own, as every kind of export shows it. */
public record Sheet(Figure figure, Look look, double width, double height) {
  public void paint(Surface surface) {
    double pad = Math.rint(look.px(8));
    double inner = Math.max(1, width - 2 * pad);
    surface.fill(new Box(0, 0, width, height), look.background());
    List<String> notes = new ArrayList<>(figure.context());
    notes.removeIf(figure.note()::contains);
    notes.add(figure.note());
    TitleBlock title =
        new TitleBlock(surface, look, figure.title(), String.join(" ", notes), inner, 0);
    surface.within(new Box(pad, 0, inner + pad, title.height()), title::draw);
    double foot = settings(surface, pad, inner);
    Legend legend =
        new Legend(surface, figure, look, inner, height, title.height() + height - foot);
    double bottom = foot - legend.height() - look.px(3);
    if (!figure.formula().isEmpty()) {
      Box box = new Box(pad, title.height(), inner, bottom - title.height());
      new FormulaPainter(surface, look, figure.formula(), box).draw(-1);
      return;
    }
    surface.within(new Box(pad, bottom, inner + pad, legend.height()), legend::draw);
    double plotHeight = Math.max(1, bottom - title.height());
    plots(surface, new Box(pad / 2, title.height(), width - pad, plotHeight));
  }

  /** Draws the line of settings along the foot, and returns where it starts. */
  private double settings(Surface surface, double pad, double inner) {
    Face face = look.small().scaled(0.86);
    List<RichText> lines =
        RichText.wrapped(figure.settings(), line -> RichText.verbatim(line, face), inner, surface);
    double top = height - look.px(lines.isEmpty() ? 0 : 5 + 13 * lines.size());
    for (int i = 0; i < lines.size(); i++) {
      surface.text(
          lines.get(i), pad + inner / 2, top + look.px(11 + 13 * i), 0.5, false, look.muted());
    }
    return top;
  }

  private void plots(Surface surface, Box box) {
    double bar = ColourBar.width(figure, look);
    Box key = new Box(width - bar, box.y(), bar, box.height());
    ColourBar.cells(figure)
        .ifPresent(
            map -> surface.within(key, () -> ColourBar.draw(surface, map, look, key.height())));
    List<Figure> panels = figure.panels();
    double each = box.height() / panels.size();
    AxesPainter axes = new AxesPainter(surface, look);
    double margin = panels.stream().mapToDouble(panel -> axes.margin(panel, each)).max().orElse(0);
    for (int i = 0; i < panels.size(); i++) {
      axes.paint(
          panels.get(i), new Box(box.x(), box.y() + i * each, box.width() - bar, each), margin);
    }
  }
}
