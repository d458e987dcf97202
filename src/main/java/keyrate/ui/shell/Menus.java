package keyrate.ui.shell;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import keyrate.lesson.BuiltInLesson;
import keyrate.qubit.paper.PaperFigure;
import keyrate.qubit.paper.PaperFigures;
import keyrate.qubit.rounds.KeyClaim;
import keyrate.support.Host;
import keyrate.ui.files.FileNames;
import keyrate.ui.files.FilesViewModel;
import keyrate.ui.headline.ComparisonsViewModel;
import keyrate.ui.help.GlossaryView;
import keyrate.ui.plot.TabSpec;
import keyrate.ui.widgets.Dialogs;
import keyrate.ui.widgets.Widgets;

/** The menu bar. Shortcuts use Command on macOS and Ctrl elsewhere. */
final class Menus extends MenuBar {
  private final Host host = Host.current();

  private final ViewModels models;

  Menus(Stage stage, ViewModels models, Runnable focusTabs) {
    this.models = models;
    setUseSystemMenuBar(true);
    if (!host.hasSystemMenu()) {
      MenuKeys.install(stage, this);
    }
    Menu paper = new Menu("_Paper");
    for (PaperFigure figure : PaperFigures.ALL) {
      paper.getItems().add(Widgets.item("_" + figure.title(), () -> models.tabs.openPaper(figure)));
    }
    Menu help =
        new Menu(
            "_Help",
            null,
            item("Guided _Tour", "Shortcut+T", models.lesson::startTour),
            Widgets.item(
                "_Where the Curve Comes From", () -> models.lesson.start(BuiltInLesson.CURVE)),
            Widgets.item("_Exercises", () -> models.lesson.start(BuiltInLesson.EXERCISES)),
            item(
                "_Glossary",
                host.functionKey("F1", "Shortcut+Shift+G"),
                () -> GlossaryView.showFor(stage.getScene())),
            Widgets.item(
                "What “_Certified” Means",
                () -> Dialogs.certified(stage, models.headline.whatIsCertified())),
            Widgets.item("_About Keyrate Explorer", () -> Dialogs.about(stage)));
    getMenus().addAll(file(), edit(stage), view(focusTabs), paper, help);
  }

  private Menu file() {
    FilesViewModel files = models.files;
    Menu menu =
        new Menu(
            "_File",
            null,
            item("_New", "Shortcut+N", files::startNew),
            item("_Open…", "Shortcut+O", models.imports::open),
            list("Open _Recent", files.recent(), Path::toString, files::open),
            list("_Unsaved Scenarios", files.kept(), FileNames::stem, files::bringBack),
            item("_Save", "Shortcut+S", files::save),
            item("Save _As…", "Shortcut+Shift+S", files::saveAs),
            new SeparatorMenuItem(),
            item("_Import Overlay…", "Shortcut+I", models.imports::importOverlay),
            Widgets.item("Import _Loss Profile…", models.linkImports::importProfile),
            Widgets.item("Import Coun_ts…", models.linkImports.counts()::open),
            Widgets.item("Import Roun_ds…", models.rounds::open),
            item("_Export All…", "Shortcut+E", models.exports::all),
            Widgets.item("Save _Certificate…", this::saveCertificate));

    if (!host.hasSystemMenu()) {
      Runnable quit = models.exit::quit;
      menu.getItems().add(new SeparatorMenuItem());
      menu.getItems()
          .add(
              host == Host.WINDOWS
                  ? item("E_xit", "Alt+F4", quit)
                  : item("_Quit", "Shortcut+Q", quit));
    }
    return menu;
  }

  private static Menu list(
      String title, ObservableList<Path> files, Function<Path, String> name, Consumer<Path> open) {
    Menu menu = new Menu(title);
    menu.disableProperty().bind(Bindings.isEmpty(files));
    Function<Path, MenuItem> item =
        file -> Widgets.literalItem(name.apply(file), () -> open.accept(file));
    Runnable fill = () -> menu.getItems().setAll(files.stream().map(item).toList());
    files.subscribe(fill);
    fill.run();
    return menu;
  }

  private void undoing(Stage stage, Runnable action) {
    if (host.menuMayUndo(stage.isFocused())) {
      action.run();
    }
  }

  private Menu edit(Stage stage) {

    MenuItem undo = item("_Undo", "Shortcut+Z", () -> undoing(stage, models.edits::undo));
    MenuItem redo = item("_Redo", host.redoKeys(), () -> undoing(stage, models.edits::redo));
    undo.disableProperty().bind(models.document.nothingToUndo());
    redo.disableProperty().bind(models.document.nothingToRedo());
    MenuItem reset = item("Re_set", "Shortcut+R", this::reset);
    MenuItem command = item("_Copy Command", "Shortcut+Shift+C", this::copyCommand);
    return new Menu(
        "_Edit",
        null,
        undo,
        redo,
        new SeparatorMenuItem(),
        command,
        Widgets.item("Copy as _Lesson Step", () -> models.lesson.copyStep(Widgets::copy)),
        new SeparatorMenuItem(),
        reset);
  }

  private void saveCertificate() {
    if (models.showsRounds.getValue()) {
      models.exports.certificate(KeyClaim.CERTIFICATE, models.rounds::certificate);
    } else {
      models.exports.certificate(models.tabs.subject().getValue());
    }
  }

  /** Copies the command for the plot that is alone on screen, or else for the tab's result. */
  private void copyCommand() {
    if (models.showsRounds.getValue()) {
      models.exports.copyLine(models.rounds.command(), Widgets::copy);
      return;
    }
    TabSpec tab = models.tabs.selectedProperty().get();
    tab.onlyPlot()
        .ifPresentOrElse(
            kind -> models.exports.copyCommand(kind, Widgets::copy),
            () -> models.exports.copyCommand(tab.command(), Widgets::copy));
  }

  private void reset() {
    if (models.lesson.running().get()) {
      models.lesson.restartStep();
    } else {
      models.edits.reset();
    }
  }

  private Menu view(Runnable focusTabs) {
    Menu menu = new Menu("_View");
    for (TabSpec tab : models.tabs.fixed()) {
      Runnable open =
          () -> {
            models.tabs.select(tab.id);
            focusTabs.run();
          };
      menu.getItems().add(item(tab.inMenu, "Shortcut+" + (menu.getItems().size() + 1), open));
    }
    ComparisonsViewModel comparisons = models.comparisons;
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            item("_Pin the Current Curves", "Shortcut+P", comparisons::pin),
            unless(
                comparisons.noPins(),
                item("_Unpin All", "Shortcut+Shift+P", comparisons::clearPins)),
            unless(
                comparisons.noOverlays(),
                Widgets.item("_Remove Overlays", comparisons::clearOverlays)),
            new SeparatorMenuItem(),
            tick(
                "Pre_sentation",
                host.functionKey("F11", "Shortcut+Shift+F"),
                models.appearance.presentingProperty()),
            tick("Side Pan_el", "Shortcut+B", models.appearance.sidePanelProperty()),
            tick("_Dark Theme", "Shortcut+D", models.appearance.darkProperty()));
    return menu;
  }

  private static MenuItem unless(ObservableValue<Boolean> disabled, MenuItem item) {
    item.disableProperty().bind(disabled);
    return item;
  }

  private static MenuItem tick(String text, String keys, Property<Boolean> ticked) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.setAccelerator(KeyCombination.keyCombination(keys));
    item.selectedProperty().bindBidirectional(ticked);
    return item;
  }

  private static MenuItem item(String text, String keys, Runnable action) {
    MenuItem item = Widgets.item(text, action);
    item.setAccelerator(KeyCombination.keyCombination(keys));
    return item;
  }
}
