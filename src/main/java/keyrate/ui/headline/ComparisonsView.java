package keyrate.ui.headline;

import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import keyrate.ui.widgets.Widgets;

/** The buttons that pin and unpin curves. */
public final class ComparisonsView extends HBox {
  public ComparisonsView(ComparisonsViewModel model) {
    Button pin = Widgets.button("pin", "Pin", model::pin);
    Widgets.explain(pin, "Keep the current curves, for comparison.");
    Widgets.addWhile(this, model.noPins().map(none -> !none), () -> unpin(model));
    getChildren().add(pin);
    getStyleClass().add("progress-area");
  }

  private static Node unpin(ComparisonsViewModel model) {
    MenuButton menu = new MenuButton("Unpin");
    menu.setId("unpin");
    menu.setMinWidth(USE_PREF_SIZE);
    model
        .pinNames()
        .subscribe(
            names -> {
              menu.getItems()
                  .setAll(
                      IntStream.range(0, names.size())
                          .mapToObj(i -> Widgets.literalItem(names.get(i), () -> model.unpin(i)))
                          .toList());
              menu.getItems()
                  .addAll(new SeparatorMenuItem(), Widgets.item("All", model::clearPins));
            });
    return menu;
  }
}
