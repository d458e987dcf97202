package keyrate.ui.plot;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import keyrate.subject.FigureKind;
import keyrate.ui.widgets.Appearance;
import keyrate.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The body of a tab: plots on a grid, and under them what they show. */
public final class PageView extends VBox {

  private final Map<Node, TabSpec.Cell> cells = new HashMap<>();
  private final Map<FigureKind<?>, PlotView> cards = new HashMap<>();
  private final PageViewModel model;

  private final Appearance appearance;
  private final TabSpec layout;

  private final GridPane grid = new GridPane();
  private final HBox middle = new HBox(8, grid);
  private final HBox foot = Widgets.styled(new HBox(), "page-foot");

  public PageView(PageViewModel model, Appearance appearance, TabSpec layout) {
    this.model = model;
    this.appearance = appearance;
    this.layout = layout;

    for (double percent : layout.columns) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(percent);
      grid.getColumnConstraints().add(column);
    }
    for (int i = 0; i < layout.rows; i++) {
      RowConstraints row = new RowConstraints();
      row.setPercentHeight(100.0 / layout.rows);
      grid.getRowConstraints().add(row);
    }
    grid.getStyleClass().add("plots");
    grid.setMinSize(0, 0);
    HBox.setHgrow(grid, Priority.ALWAYS);
    middle.setMinHeight(0);
    middle.setPrefHeight(0);
    setVgrow(middle, Priority.ALWAYS);
    Label caption = Widgets.paragraph("", "caption");
    caption.textProperty().bind(model.caption());
    // The captions would give a lesson's answers away.
    Widgets.showWhile(caption, guided().map(guided -> !guided));

    getStyleClass().add("page");
    HBox.setHgrow(caption, Priority.ALWAYS);
    caption.setMaxWidth(Double.MAX_VALUE);
    foot.getChildren().add(caption);
    foot.setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(middle, foot);
    model.enlarged().subscribe((before, now) -> arrange(now));

    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && model.enlarged().getValue() != null) {
            model.shrink();
          }
        });
    layout.plots.forEach(
        (kind, cell) -> {
          boolean explained = layout.explained.contains(kind);
          ObservableValue<Boolean> present =
              layout.present.getOrDefault(kind, new SimpleBooleanProperty(true));
          PlotViewModel plot = model.add(kind, explained, layout.onRequest.contains(kind), present);
          cards.put(kind, new PlotView(plot, model, appearance, !layout.hasOnePlace()));
          place(card(kind), cell, cards.size() - 1);
        });
    for (ObservableValue<Boolean> present : layout.present.values()) {
      present.subscribe((before, now) -> arrange(model.enlarged().getValue()));
    }
    layout.finish.accept(this);
    layout.enlarged.subscribe(kind -> model.enlarge(kind == null ? null : card(kind).model()));
    model.enlarged().subscribe((before, now) -> layout.enlarged.set(now == null ? null : now.kind));
    arrange(model.enlarged().getValue());
  }

  public PlotView card(FigureKind<?> kind) {
    return Objects.requireNonNull(cards.get(kind));
  }

  /** Adds a column to the right of the plots, which shows while a condition holds. */
  public void addBesidePlots(ObservableValue<Boolean> condition, Supplier<Node> column) {
    Widgets.addWhile(middle, condition, column);
  }

  public void addBesideCaption(Node node) {
    foot.getChildren().add(node);
  }

  /** Whether its tab is open. */
  public ObservableValue<Boolean> active() {
    return model.active;
  }

  public ObservableValue<Boolean> presenting() {
    return appearance.presentingProperty();
  }

  /** Whether one plot has been asked to fill the tab. */
  public ObservableValue<Boolean> enlarged() {
    return model.enlarged().map(any -> true).orElse(false);
  }

  /** Whether the plots take the place of the view around them, where there is no room for both. */
  public BooleanProperty plotsFirst() {
    return layout.plotsFirst;
  }

  public void enlarge(FigureKind<?> kind) {
    model.enlarge(card(kind).model());
  }

  public void shrink() {
    model.shrink();
  }

  /** Whether a plot fills the tab. */
  public ObservableValue<Boolean> isFilledBy(FigureKind<?> kind) {
    return model.enlarged().map(plot -> plot.kind.equals(kind)).orElse(false);
  }

  /** Whether a lesson runs. */
  public ObservableValue<Boolean> guided() {
    return model.spotlight.map(any -> true).orElse(false);
  }

  /** Whether a lesson waits for a prediction, before which nothing may be changed. */
  public ObservableValue<Boolean> locked() {
    return model.spotlight.map(Spotlight::locked).orElse(false);
  }

  /** Puts a node on the grid, at position {@code order} for the Tab key. */
  public void place(Node node, TabSpec.Cell cell, int order) {
    cells.put(node, cell);
    GridPane.setConstraints(node, cell.column(), cell.row(), 1, cell.rowSpan());
    grid.getChildren().add(order, node);
  }

  private void arrange(@Nullable PlotViewModel enlarged) {
    cells.forEach(
        (node, cell) -> {
          boolean fills = node instanceof PlotView card && card.model().equals(enlarged);
          boolean waits = node instanceof PlotView card && !model.isOnGrid(card.model());
          node.setVisible(enlarged == null ? !waits : fills);
          node.setManaged(node.isVisible());
          if (fills) {
            GridPane.setConstraints(
                node, 0, 0, grid.getColumnConstraints().size(), grid.getRowConstraints().size());
            if (model.spotlight.getValue() == null) {
              ((PlotView) node).view().requestFocus();
            }
          } else {
            GridPane.setConstraints(node, cell.column(), cell.row(), 1, cell.rowSpan());
          }
        });
  }
}
