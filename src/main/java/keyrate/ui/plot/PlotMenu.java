package keyrate.ui.plot;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;
import keyrate.figure.canvas.RichText;
import keyrate.subject.FigureKind;
import keyrate.ui.widgets.Widgets;

/** A plot's menu, for its button and for a right click. */
final class PlotMenu {
  private PlotMenu() {}

  static List<MenuItem> items(PlotViewModel model, Window owner, Consumer<String> reword) {
    List<MenuItem> items = new ArrayList<>();
    FigureKind<?> kind = model.kind;

    items.add(Widgets.item("Export Picture…", () -> model.exports.picture(kind)));
    model.tables().forEach((name, export) -> items.add(Widgets.item(name, export)));
    items.add(
        Widgets.item("Copy Picture", () -> model.exports.copyPicture(kind, PlotMenu::toClipboard)));
    items.add(Widgets.item("Copy Data", () -> model.exports.copyTable(kind, Widgets::copy)));
    items.add(Widgets.item("Copy Command", () -> model.exports.copyCommand(kind, Widgets::copy)));
    LimitsViewModel limits = model.limits().orElse(null);
    if (limits != null) {
      items.add(new SeparatorMenuItem());
      items.add(Widgets.item("Axis Limits…", () -> LimitsView.show(owner, limits)));
    }
    Menu series = new Menu("Series");
    model
        .legend()
        .forEach(
            (entry, shows) -> {
              CheckMenuItem item = new CheckMenuItem(RichText.plain(entry.label(), entry.role()));
              item.setMnemonicParsing(false);
              item.setSelected(shows);
              item.setOnAction(event -> model.toggle(entry));
              series.getItems().add(item);
            });
    if (!series.getItems().isEmpty()) {
      items.add(series);
    }
    Menu words = new Menu("Reword");
    model
        .words()
        .forEach(
            (place, text) ->
                words.getItems().add(Widgets.literalItem(text, () -> reword.accept(place))));
    items.add(words);
    return items;
  }

  private static void toClipboard(BufferedImage picture) {
    int width = picture.getWidth();
    int height = picture.getHeight();
    WritableImage image = new WritableImage(width, height);
    int[] argb = picture.getRGB(0, 0, width, height, null, 0, width);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
  }
}
