package keyrate.ui.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.document.ExportViewModel;
import keyrate.ui.widgets.Widgets;

/** The body of a tab: plots on a grid, and under them what they show. It computes while visible. */
public final class Page extends VBox {
  private final ExplorerViewModel explorer;
  private final ExportViewModel exports;
  private final BooleanProperty active = new SimpleBooleanProperty();
  private final GridPane grid = new GridPane();
  private final Label caption = Widgets.paragraph("");
  private final List<PlotCard> captioned = new ArrayList<>();

  /** Starts a page whose columns have these widths, in percent. */
  public Page(ExplorerViewModel explorer, ExportViewModel exports, int rows, double... columns) {
    this.explorer = explorer;
    this.exports = exports;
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
    setVgrow(grid, Priority.ALWAYS);
    caption.getStyleClass().add("caption");
    // A fixed height keeps the plots from jumping when the sentences wrap differently.
    caption.setPrefHeight(41);
    getStyleClass().add("page");
    getChildren().addAll(grid, caption);
  }

  public Label caption() {
    return caption;
  }

  public BooleanProperty activeProperty() {
    return active;
  }

  public PlotCard plot(FigureKind kind, int column, int row, int rowSpan) {
    PlotCard card = new PlotCard(kind, explorer, exports);
    card.plot().activeProperty().bind(active);
    place(card, column, row, rowSpan);
    return card;
  }

  public void place(Node node, int column, int row, int rowSpan) {
    grid.add(node, column, row, 1, rowSpan);
  }

  /** Makes the caption from these plots' sentences. */
  public Page explain(PlotCard... cards) {
    captioned.addAll(List.of(cards));
    for (PlotCard card : cards) {
      card.plot()
          .onValue(
              figure ->
                  caption.setText(
                      captioned.stream()
                          .flatMap(one -> one.plot().value().stream())
                          .map(Figure::caption)
                          .collect(Collectors.joining(" "))));
    }
    return this;
  }
}
