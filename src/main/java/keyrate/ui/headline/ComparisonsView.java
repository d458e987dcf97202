package keyrate.ui.headline;

import java.util.List;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import keyrate.ui.widgets.Dialogs;
import keyrate.ui.widgets.Widgets;

/** The buttons that pin curves, and rename or remove the pins. */
public final class ComparisonsView extends HBox {
  public ComparisonsView(ComparisonsViewModel model) {
    Button pin = Widgets.button("pin", "Pin", model::pin);
    Widgets.explain(pin, "Keep the current curves, for comparison.");
    Widgets.addWhile(this, model.noPins().map(none -> !none), () -> unpin(model));
    getChildren().add(pin);
    getStyleClass().add("progress-area");
  }

  private static Node unpin(ComparisonsViewModel model) {
    MenuButton menu = new MenuButton("Pins");
    menu.setId("unpin");
    menu.setMinWidth(USE_PREF_SIZE);
    model.pinNames().subscribe(names -> fill(menu, model, names));
    return menu;
  }

  private static void fill(MenuButton menu, ComparisonsViewModel model, List<String> names) {
    List<MenuItem> items = menu.getItems();
    items.clear();
    for (int i = 0; i < names.size(); i++) {
      int index = i;
      String name = "“" + names.get(i) + "”";
      items.add(Widgets.literalItem("Rename " + name + "…", () -> rename(menu, model, index)));
      items.add(Widgets.literalItem("Remove " + name, () -> model.unpin(index)));
      items.add(new SeparatorMenuItem());
    }
    items.add(Widgets.item("Remove All", model::clearPins));
  }

  private static void rename(Node owner, ComparisonsViewModel model, int index) {
    TextField name = new TextField(model.ownName(index));
    name.setId("pin-name");
    name.setAccessibleText("Name of the pin");
    Label help =
        Widgets.paragraph("The legend shows this name. With none, it says how the pin differs.");
    Dialog<ButtonType> dialog =
        Dialogs.dialog(owner.getScene().getWindow(), "Rename Pin", new VBox(8, help, name));
    dialog.getDialogPane().getButtonTypes().setAll(ButtonType.OK, ButtonType.CANCEL);
    Consumer<String> rename = model.renamer(index);
    Node ok = dialog.getDialogPane().lookupButton(ButtonType.OK);
    ok.addEventHandler(ActionEvent.ACTION, event -> rename.accept(name.getText()));
    dialog.show();
    name.requestFocus();
  }
}
