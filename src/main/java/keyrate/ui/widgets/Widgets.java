package keyrate.ui.widgets;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.shape.SVGPath;
import javafx.util.Duration;

/** Small pieces that the views share. */
public final class Widgets {
  public static final String STYLESHEET =
      Objects.requireNonNull(Widgets.class.getResource("/keyrate/ui/explorer.css"))
          .toExternalForm();

  private Widgets() {}

  /** Returns a control with its name to the left, which is also its accessible name. */
  public static HBox row(String name, Control control) {
    Label label = new Label(name);
    label.setLabelFor(control);
    label.setMinWidth(Region.USE_PREF_SIZE);
    control.setAccessibleText(name);
    HBox row = new HBox(label, spring(), control);
    row.getStyleClass().add("row");
    return row;
  }

  public static Image icon() {
    return new Image(
        Objects.requireNonNull(Widgets.class.getResource("/keyrate/ui/icon.png")).toExternalForm());
  }

  public static Region spring() {
    Region spring = new Region();
    HBox.setHgrow(spring, Priority.ALWAYS);
    return spring;
  }

  /** Returns a label that wraps, and that takes no room while it is empty. */
  public static Label note(String styleClass) {
    Label label = paragraph("");
    label.getStyleClass().add(styleClass);
    showWhile(label, label.textProperty().isNotEmpty());
    return label;
  }

  public static Label paragraph(String text) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  public static void showWhile(Node node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(node.visibleProperty());
  }

  public static Button button(String id, String text, Runnable action) {
    Button button = new Button(text);
    button.setId(id);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setOnAction(event -> action.run());
    return item;
  }

  /** Gives a node a tooltip. It is made when the pointer first comes, which shortens the start. */
  public static void explain(Node node, String text) {
    node.setAccessibleHelp(text);
    node.addEventHandler(
        MouseEvent.MOUSE_ENTERED,
        event ->
            node.getProperties()
                .computeIfAbsent(
                    Tooltip.class,
                    key -> {
                      Tooltip tooltip = new Tooltip(text);
                      tooltip.setWrapText(true);
                      tooltip.setMaxWidth(320);
                      tooltip.setShowDuration(Duration.seconds(30));
                      Tooltip.install(node, tooltip);
                      return tooltip;
                    }));
  }

  /** Makes a button show only an icon, drawn from an SVG path. */
  public static <B extends ButtonBase> B iconic(B button, String name, String path) {
    SVGPath icon = new SVGPath();
    icon.setContent(path);
    icon.getStyleClass().add("glyph");
    button.setText("");
    button.setGraphic(icon);
    button.getStyleClass().addAll(Styles.FLAT, "tool");
    button.setAccessibleText(name);
    explain(button, name);
    return button;
  }
}
