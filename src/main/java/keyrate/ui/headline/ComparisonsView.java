package keyrate.ui.headline;

import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import keyrate.ui.widgets.Widgets;

/** The buttons that pin and unpin curves. */
public final class ComparisonsView extends HBox {
  public ComparisonsView(ComparisonsViewModel model) {
    Button pin = Widgets.button("pin", "Pin", model::pin);
    Widgets.explain(pin, "Keep the current curves, for comparison.");
    Button unpin = Widgets.button("unpin", "Unpin", model::clearPins);
    Widgets.showWhile(unpin, model.noPins().map(none -> !none));
    getChildren().addAll(unpin, pin);
    getStyleClass().add("progress-area");
  }
}
