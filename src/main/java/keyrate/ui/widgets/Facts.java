package keyrate.ui.widgets;

import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** A small table of names and values. */
public final class Facts extends GridPane {
  public Facts(ObservableValue<List<Map.Entry<String, String>>> facts) {
    super(14, 1);
    facts.subscribe(
        lines -> {
          getChildren().clear();
          for (Map.Entry<String, String> line : lines) {
            Label name = new Label(line.getKey());
            name.getStyleClass().add("muted");
            name.setMinWidth(USE_PREF_SIZE);
            addRow(getChildren().size() / 2, name, Widgets.paragraph(line.getValue()));
          }
        });
  }
}
