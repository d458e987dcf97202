package keyrate.ui.shell;

import javafx.beans.InvalidationListener;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import keyrate.chart.Theme;
import keyrate.figure.PaperFigure;
import keyrate.figure.Scenario;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.document.ExportViewModel;
import keyrate.ui.document.FilesViewModel;
import keyrate.ui.help.Glossary;
import keyrate.ui.tour.TourViewModel;
import keyrate.ui.widgets.Dialogs;
import keyrate.ui.widgets.Widgets;

/** The menu bar. Shortcuts use Command on macOS and Ctrl elsewhere. */
public final class Menus extends MenuBar {
  private static final String SYSTEM = System.getProperty("os.name");

  public Menus(
      Stage stage,
      ExplorerViewModel explorer,
      ExportViewModel exports,
      FilesViewModel files,
      TourViewModel tour,
      TabsView tabs) {
    setUseSystemMenuBar(true);
    Menu paper = new Menu("_Paper");
    PaperFigure.all()
        .forEach(
            figure ->
                paper
                    .getItems()
                    .add(Widgets.item("_" + figure.title(), () -> tabs.openPaper(figure))));
    Menu help =
        new Menu(
            "_Help",
            null,
            item("Guided _Tour", "Shortcut+T", tour::start),
            item(
                "_Glossary",
                SYSTEM.startsWith("Mac") ? "Shortcut+Shift+G" : "F1",
                () -> Glossary.show(stage)),
            Widgets.item("What “_Certified” Means", () -> Dialogs.certified(stage)),
            Widgets.item("_About Keyrate Explorer", () -> Dialogs.about(stage)));
    getMenus()
        .addAll(file(stage, exports, files), edit(explorer), view(explorer, tabs), paper, help);
  }

  private static Menu file(Stage stage, ExportViewModel exports, FilesViewModel files) {
    Menu recent = new Menu("Open _Recent");
    Runnable list =
        () -> {
          recent.setDisable(files.recent().isEmpty());
          recent
              .getItems()
              .setAll(
                  files.recent().stream()
                      .map(
                          file ->
                              Widgets.item(
                                  file.toString().replace("_", "__"), () -> files.open(file)))
                      .toList());
        };
    files.recent().addListener((InvalidationListener) changed -> list.run());
    list.run();
    Menu menu =
        new Menu(
            "_File",
            null,
            item("_Open…", "Shortcut+O", files::open),
            recent,
            item("_Save", "Shortcut+S", files::save),
            item("Save _As…", "Shortcut+Shift+S", files::saveAs),
            new SeparatorMenuItem(),
            item("_Import Overlay…", "Shortcut+I", files::importOverlay),
            item("_Export All…", "Shortcut+E", exports::all),
            Widgets.item("Save _Certificate…", exports::certificate));
    // macOS has Quit in its own menu.
    if (!SYSTEM.startsWith("Mac")) {
      menu.getItems()
          .addAll(
              new SeparatorMenuItem(),
              SYSTEM.startsWith("Windows")
                  ? item("E_xit", "Alt+F4", stage::close)
                  : item("_Quit", "Shortcut+Q", stage::close));
    }
    return menu;
  }

  private static Menu edit(ExplorerViewModel explorer) {
    MenuItem undo = item("_Undo", "Shortcut+Z", explorer::undo);
    undo.disableProperty().bind(explorer.history().nothingToUndo());
    MenuItem redo =
        item(
            "_Redo",
            SYSTEM.startsWith("Windows") ? "Shortcut+Y" : "Shortcut+Shift+Z",
            explorer::redo);
    redo.disableProperty().bind(explorer.history().nothingToRedo());
    return new Menu(
        "_Edit",
        null,
        undo,
        redo,
        new SeparatorMenuItem(),
        item("Re_set", "Shortcut+R", () -> explorer.load(Scenario.START)));
  }

  private static Menu view(ExplorerViewModel explorer, TabsView tabs) {
    Menu menu = new Menu("_View");
    for (Tab tab : tabs.getTabs()) {
      menu.getItems()
          .add(
              item(
                  tab.getText(),
                  "Shortcut+" + (menu.getItems().size() + 1),
                  () -> {
                    tabs.select(tab.getText());
                    tabs.requestFocus();
                  }));
    }
    MenuItem unpin = item("_Unpin", "Shortcut+Shift+P", explorer::clearPins);
    unpin
        .disableProperty()
        .bind(explorer.scenarioProperty().map(scenario -> scenario.pins().isEmpty()));
    MenuItem overlays = Widgets.item("Remove _Overlays", explorer::clearOverlays);
    overlays
        .disableProperty()
        .bind(explorer.scenarioProperty().map(scenario -> scenario.overlays().isEmpty()));
    CheckMenuItem dark = new CheckMenuItem("_Dark Theme");
    dark.setAccelerator(KeyCombination.keyCombination("Shortcut+D"));
    dark.setSelected(explorer.themeProperty().get() == Theme.DARK);
    dark.selectedProperty()
        .addListener(
            (property, before, now) ->
                explorer.themeProperty().set(now ? Theme.DARK : Theme.LIGHT));
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            item("_Pin Today’s Curves", "Shortcut+P", explorer::pin),
            unpin,
            overlays,
            new SeparatorMenuItem(),
            dark);
    return menu;
  }

  private static MenuItem item(String text, String keys, Runnable action) {
    MenuItem item = Widgets.item(text, action);
    item.setAccelerator(KeyCombination.keyCombination(keys));
    return item;
  }
}
