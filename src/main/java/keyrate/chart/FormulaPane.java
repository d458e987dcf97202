package keyrate.chart;

import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import keyrate.figure.Term;
import keyrate.figure.canvas.Box;
import keyrate.figure.draw.FormulaPainter;
import keyrate.figure.draw.Look;
import org.jspecify.annotations.Nullable;

/** Shows a formula in place of a chart, and tells which term is pointed at. */
final class FormulaPane extends Region {
  private final Canvas canvas = new Canvas();
  private final IntegerProperty lit;
  private List<Term> terms = List.of();
  private Look look;
  private @Nullable FormulaPainter painter;

  FormulaPane(Look look, IntegerProperty lit) {
    this.look = look;
    this.lit = lit;
    getChildren().add(canvas);
    setOnMouseMoved(
        event -> lit.set(painter == null ? -1 : painter.termAt(event.getX(), event.getY())));
    setOnMouseExited(event -> lit.set(-1));
    lit.subscribe((before, now) -> requestLayout());
  }

  void show(List<Term> others, Look style) {
    terms = others;
    look = style;
    requestLayout();
  }

  /** Highlights the next term that has a value, to the right (1) or to the left (−1). */
  void step(int direction) {
    int at = lit.get() < 0 && direction < 0 ? 0 : lit.get();
    do {
      at = Math.floorMod(at + direction, terms.size());
    } while (terms.get(at).value().isEmpty());
    lit.set(at);
  }

  @Override
  protected void layoutChildren() {
    CanvasSurface surface = new CanvasSurface(canvas);
    surface.blank(getWidth(), getHeight());
    painter = new FormulaPainter(surface, look, terms, new Box(0, 0, getWidth(), getHeight()));
    painter.draw(lit.get());
  }
}
