package keyrate.ui.plot;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import keyrate.figure.FigureKind;

/** Where the plots of a tab go, and what else it has. It is known before the tab is built. */
public final class PageLayout {
  /** A place on the grid. */
  public record Cell(int column, int row, int rowSpan) {}

  final int rows;
  final double[] columns;
  final Map<FigureKind, Cell> plots = new LinkedHashMap<>();
  final Set<FigureKind> explained = new HashSet<>();
  Consumer<PageView> finish = page -> {};

  /** Starts a grid whose columns have these widths, in percent. */
  public PageLayout(int rows, double... columns) {
    this.rows = rows;
    this.columns = columns;
  }

  public PageLayout plot(FigureKind kind, int column, int row, int rowSpan) {
    plots.put(kind, new Cell(column, row, rowSpan));
    return this;
  }

  /** Adds a plot whose sentences go into the tab's caption. */
  public PageLayout explained(FigureKind kind, int column, int row, int rowSpan) {
    explained.add(kind);
    return plot(kind, column, row, rowSpan);
  }

  /** Adds more to the tab, once its plots are there. */
  public PageLayout then(Consumer<PageView> more) {
    finish = more;
    return this;
  }

  public Set<FigureKind> figures() {
    return plots.keySet();
  }
}
