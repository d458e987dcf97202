package keyrate.ui.plot;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import keyrate.figure.FigureKind;
import keyrate.ui.widgets.Appearance;
import keyrate.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The body of a tab: plots on a grid, and under them what they show. */
public final class PageView extends VBox {
  private record Cell(int column, int row, int rowSpan) {}

  private final Map<Node, Cell> cells = new HashMap<>();
  private final PageViewModel model;
  private final Appearance appearance;
  private final GridPane grid = new GridPane();

  /** Starts a page whose columns have these widths, in percent. */
  public PageView(PageViewModel model, Appearance appearance, int rows, double... columns) {
    this.model = model;
    this.appearance = appearance;
    for (double percent : columns) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(percent);
      grid.getColumnConstraints().add(column);
    }
    for (int i = 0; i < rows; i++) {
      RowConstraints row = new RowConstraints();
      row.setPercentHeight(100.0 / rows);
      grid.getRowConstraints().add(row);
    }
    grid.getStyleClass().add("plots");
    grid.setMinHeight(0);
    grid.setPrefHeight(0);
    setVgrow(grid, Priority.ALWAYS);
    Label caption = Widgets.paragraph("");
    caption.textProperty().bind(model.caption());
    Widgets.showWhile(caption, model.captioned());
    caption.getStyleClass().add("caption");

    getStyleClass().add("page");
    getChildren().addAll(grid, caption);
    model.enlarged().subscribe((before, now) -> arrange(now));
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && model.enlarged().getValue() != null) {
            model.shrink();
          }
        });
  }

  private void arrange(@Nullable PlotViewModel enlarged) {
    cells.forEach(
        (node, cell) -> {
          boolean fills = node instanceof PlotView card && card.model().equals(enlarged);
          node.setVisible(enlarged == null || fills);
          node.setManaged(node.isVisible());
          if (fills) {
            GridPane.setConstraints(
                node, 0, 0, grid.getColumnConstraints().size(), grid.getRowConstraints().size());
            ((PlotView) node).view().requestFocus();
          } else {
            GridPane.setConstraints(node, cell.column(), cell.row(), 1, cell.rowSpan());
          }
        });
  }

  public PlotView plot(FigureKind kind, int column, int row, int rowSpan) {
    PlotView card = new PlotView(model.add(kind), model, appearance);
    place(card, column, row, rowSpan);
    return card;
  }

  public void place(Node node, int column, int row, int rowSpan) {
    cells.put(node, new Cell(column, row, rowSpan));
    grid.add(node, column, row, 1, rowSpan);
  }

  /** Makes the caption from these plots' sentences. */
  public PageView explain(PlotView... cards) {
    Stream.of(cards).forEach(card -> model.explain(card.model()));
    return this;
  }
}
