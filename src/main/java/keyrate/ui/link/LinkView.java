package keyrate.ui.link;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import keyrate.ui.controls.SidePanel;
import keyrate.ui.plot.PageView;
import keyrate.ui.plot.TabSpec;
import keyrate.ui.widgets.Widgets;

/** The Link tab's panel: the settings and prices behind the current point. */
public final class LinkView {
  private LinkView() {}

  public static void attach(PageView page, LinkViewModel model) {
    GridPane table = new GridPane(9, 1);
    table.setId("prices");
    model.prices().subscribe(rows -> fill(table, rows));
    Label title = new Label("Settings, and the price of a click in bits");
    title.getStyleClass().add("strong");
    ScrollPane panel =
        new ScrollPane(
            SidePanel.section(
                title,
                table,
                Widgets.note("link-settings", "muted", model.otherSettings()),
                Widgets.note("link-lesson", "plain", model.lesson())));
    panel.setFitToWidth(true);
    panel.getStyleClass().add("panel");
    page.place(panel, new TabSpec.Cell(0, 5, 4), 2);
  }

  /**
   * The labels are kept while the table keeps its shape, since new ones would each cost a CSS pass.
   */
  private static void fill(GridPane table, List<List<String>> rows) {
    List<String> cells = rows.stream().flatMap(List::stream).toList();
    if (table.getChildren().size() != cells.size()) {
      table.getChildren().clear();
      for (int i = 0; i < cells.size(); i++) {
        int columns = rows.get(0).size();
        Label label = new Label();
        label.getStyleClass().add(i < columns || i % columns == 0 ? "muted" : "plain");
        label.setMinWidth(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        GridPane.setHgrow(label, Priority.ALWAYS);
        label.setAlignment(i % columns == 0 ? Pos.CENTER_LEFT : Pos.CENTER_RIGHT);
        table.add(label, i % columns, i / columns);
      }
    }
    for (int i = 0; i < cells.size(); i++) {
      ((Label) table.getChildren().get(i)).setText(cells.get(i));
    }
  }
}
