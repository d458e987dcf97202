package keyrate.ui;

import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;

/** The menu bar. Shortcuts use Command on macOS and Ctrl elsewhere. */
final class Menus extends MenuBar {
  Menus(ExplorerViewModel explorer, ExportViewModel exports, Stage stage) {
    setUseSystemMenuBar(true);
    Menu file =
        new Menu(
            "_File",
            null,
            Widgets.item("Save _Certificate…", exports::certificate),
            item("_Quit", "Shortcut+Q", stage::close));
    Menu help =
        new Menu(
            "_Help",
            null,
            Widgets.item("What “_Certified” Means", () -> Dialogs.certified(stage)),
            Widgets.item("_About Keyrate Explorer", () -> Dialogs.about(stage)));
    getMenus().addAll(file, help);
  }

  private static MenuItem item(String text, String keys, Runnable action) {
    MenuItem item = Widgets.item(text, action);
    item.setAccelerator(KeyCombination.keyCombination(keys));
    return item;
  }
}
