package keyrate.ui.help;

import java.util.List;
import java.util.Objects;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.stage.Window;
import keyrate.ui.widgets.Dialogs;
import keyrate.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Shows the glossary beside the window, with a field to search it. */
public final class GlossaryView {
  private static final List<Integer> WIDTHS = List.of(170, 430, 100, 120);

  private static final Object WINDOW_TAG = new Object();

  private GlossaryView() {}

  /**
   * Makes a click on a control's name open its entry, and a right click on any text offer its
   * symbols.
   */
  public static void linkSymbols(Node root) {
    root.addEventHandler(
        MouseEvent.MOUSE_CLICKED,
        event -> {
          if (event.getButton() == MouseButton.PRIMARY
              && labelAt(event.getTarget()) instanceof Label label
              && label.getLabelFor() != null) {
            show(root.getScene().getWindow(), termOf(label.getLabelFor()));
          }
        });
    root.addEventHandler(
        ContextMenuEvent.CONTEXT_MENU_REQUESTED,
        event -> {
          if (labelAt(event.getTarget()) instanceof Labeled label) {
            Window owner = root.getScene().getWindow();
            ContextMenu menu = new ContextMenu();
            for (String symbol : Glossary.symbolsIn(label.getText())) {
              menu.getItems()
                  .add(Widgets.item("What is " + symbol + "?", () -> show(owner, symbol)));
            }
            menu.show(owner, event.getScreenX(), event.getScreenY());
          }
        });
  }

  private static @Nullable Object labelAt(Object target) {
    return target instanceof Text text ? text.getParent() : target;
  }

  /** Returns the key of the parameter that a control sets, or empty. */
  private static String termOf(@Nullable Node control) {
    String id = control == null ? "" : Objects.requireNonNullElse(control.getId(), "");
    return id.matches(".+-(field|slider|choice)") ? id.substring(0, id.lastIndexOf('-')) : "";
  }

  /** Opens the glossary at the control that has the focus, if that is a parameter's. */
  public static void showFor(Scene scene) {
    show(scene.getWindow(), termOf(scene.getFocusOwner()));
  }

  static void show(Window owner, String term) {
    // One glossary is enough, however many symbols are looked up.
    List.copyOf(Window.getWindows()).stream()
        .filter(window -> WINDOW_TAG.equals(window.getUserData()))
        .forEach(Window::hide);
    TextField search = new TextField(term);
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
    Dialog<ButtonType> dialog = Dialogs.beside(owner, "Glossary", new VBox(8, search, scroll));
    dialog.getDialogPane().getScene().getWindow().setUserData(WINDOW_TAG);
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
    if (entries.isEmpty()) {
      table.add(cell("No entry has that word. Try a shorter part of it.", "plain"), 1, 1);
    }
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
    Label label = Widgets.paragraph(text, styleClass);
    GridPane.setValignment(label, VPos.TOP);
    return label;
  }
}
