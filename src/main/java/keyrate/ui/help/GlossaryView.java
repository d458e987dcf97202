package keyrate.ui.help;

import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Window;
import keyrate.ui.widgets.Dialogs;
import keyrate.ui.widgets.Widgets;

/** Shows the glossary beside the window, with a field to search it. */
public final class GlossaryView {
  private static final List<Integer> WIDTHS = List.of(170, 430, 100, 120);

  private GlossaryView() {}

  public static void show(Window owner) {
    TextField search = new TextField();
    search.setId("glossary-search");
    search.setPromptText("Search");
    search.setAccessibleText("Search the glossary");
    GridPane table = new GridPane(14, 7);
    table.setId("glossary");
    table.setPadding(new Insets(4, 0, 4, 0));
    WIDTHS.forEach(width -> table.getColumnConstraints().add(new ColumnConstraints(width)));
    search.textProperty().subscribe(text -> fill(table, Glossary.matching(text)));
    ScrollPane scroll = new ScrollPane(table);
    scroll.setAccessibleText("Glossary");
    scroll.setPrefSize(885, 480);
    VBox.setVgrow(scroll, Priority.ALWAYS);
    Dialog<ButtonType> dialog = Dialogs.dialog(owner, "Glossary", new VBox(8, search, scroll));
    dialog.initModality(Modality.NONE);
    dialog.setResizable(true);
    dialog.show();
    search.requestFocus();
  }

  private static void fill(GridPane table, List<Glossary.Entry> entries) {
    table.getChildren().clear();
    table.addRow(
        0,
        cell("Term", "muted"),
        cell("Meaning", "muted"),
        cell("Unit", "muted"),
        cell("In the paper", "muted"));
    for (int i = 0; i < entries.size(); i++) {
      Glossary.Entry entry = entries.get(i);
      table.addRow(
          i + 1,
          cell(entry.term(), "strong"),
          cell(entry.meaning(), "plain"),
          cell(entry.unit(), "muted"),
          cell(entry.source(), "muted"));
    }
  }

  private static Label cell(String text, String styleClass) {
    Label label = Widgets.paragraph(text);
    label.getStyleClass().add(styleClass);
    GridPane.setValignment(label, VPos.TOP);
    return label;
  }
}
