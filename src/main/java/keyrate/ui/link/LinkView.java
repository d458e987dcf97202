package keyrate.ui.link;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import keyrate.ui.controls.SidePanel;
import keyrate.ui.help.PlotHelp;
import keyrate.ui.plot.PageView;
import keyrate.ui.widgets.Widgets;

/** The Link tab's folded panel: the settings and the tradeoff function behind the current point. */
public final class LinkView {
  private LinkView() {}

  public static void attach(PageView page, LinkViewModel model) {
    TitledPane pane =
        SidePanel.folding(
            "tradeoff", "The proof’s tradeoff function", false, () -> List.of(details(model)));

    pane.setMinHeight(Region.USE_PREF_SIZE);
    Widgets.showWhile(
        pane,
        page.guided()
            .flatMap(guided -> page.presenting().map(presenting -> !guided && !presenting)));
    page.getChildren().add(1, pane);
  }

  private static Node details(LinkViewModel model) {
    GridPane table = new GridPane(12, 1);
    table.setId("prices");
    table.setMinWidth(Region.USE_PREF_SIZE);
    model.prices().subscribe(rows -> fill(table, rows));
    VBox words =
        new VBox(
            4,
            Widgets.note("link-lesson", "plain", model.lesson()),
            Widgets.note("link-settings", "muted", model.otherSettings()));
    HBox.setHgrow(words, Priority.ALWAYS);
    return new HBox(
        18,
        table,
        words,
        Widgets.help("tradeoff", under -> Widgets.popUp(under, PlotHelp.of("tradeoff"))));
  }

  /** Fills a table. It reuses the labels if it can, since each new one costs a CSS pass. */
  static void fill(GridPane table, List<List<String>> rows) {
    List<String> cells = rows.stream().flatMap(List::stream).toList();
    if (table.getChildren().size() != cells.size()) {
      table.getChildren().clear();
      for (int i = 0; i < cells.size(); i++) {
        int columns = rows.get(0).size();
        Label label =
            Widgets.styled(new Label(), i < columns || i % columns == 0 ? "muted" : "plain");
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
