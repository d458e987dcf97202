package keyrate.ui.widgets;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.SVGPath;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import javafx.util.Duration;
import javafx.util.StringConverter;
import keyrate.support.Choice;
import org.jspecify.annotations.Nullable;

/** Small pieces that the views share. */
public final class Widgets {
  public static final String STYLESHEET =
      Objects.requireNonNull(Widgets.class.getResource("/keyrate/ui/explorer.css"))
          .toExternalForm();

  private static final String HELP_ICON =
      "M1 3.2 C1 -0.8 7 -0.8 7 3 C7 5.5 4 5.2 4 8.2 M4 11.2 V11.5";

  private Widgets() {}

  /** Returns a control with its name to the left, which is also its accessible name. */
  public static HBox row(String name, Control control) {
    Label label = paragraph(name);
    label.setLabelFor(control);
    control.setMinWidth(Region.USE_PREF_SIZE);
    control.setAccessibleText(name);

    label.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(label, Priority.ALWAYS);
    return styled(new HBox(label, control), "row");
  }

  /** Returns a row whose name can change. */
  public static HBox row(ObservableValue<String> name, Control control) {
    HBox row = row("", control);
    Label label = (Label) row.getChildren().get(0);
    label.textProperty().bind(name);
    control.accessibleTextProperty().bind(name);
    return row;
  }

  /** Returns a drop-down list that shows names in words. */
  public static <T extends Choice> ChoiceBox<T> choices(List<T> choices) {
    ChoiceBox<T> box = new ChoiceBox<>(FXCollections.observableArrayList(choices));
    box.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T choice) {
            return choice == null ? "" : choice.title();
          }

          @Override
          public T fromString(String title) {
            throw new UnsupportedOperationException("a choice is never typed");
          }
        });
    return box;
  }

  /** Returns a label that follows some text, wraps, and takes no room while that is empty. */
  public static Label note(String id, String styleClass, ObservableValue<String> text) {
    Label label = paragraph("", styleClass);
    label.setId(id);
    label.textProperty().bind(text);
    showWhile(label, label.textProperty().isNotEmpty());
    return label;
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

  public static <T extends Node> T styled(T node, String... classes) {
    node.getStyleClass().addAll(classes);
    return node;
  }

  /** Returns a label that is never cut short. */
  public static Label label(String text, String... classes) {
    Label label = styled(new Label(text), classes);
    label.setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    return label;
  }

  /** Turns a CSS pseudo-class on or off. */
  public static void mark(Node node, String state, boolean holds) {
    node.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), holds);
  }

  /** Returns a label that wraps. */
  public static Label paragraph(String text, String... classes) {
    Label label = styled(new Label(text), classes);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  public static void showWhile(Node node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(node.visibleProperty());
  }

  /** Adds a node that shows while a condition holds. The node is made only when first needed. */
  public static void addWhile(Pane pane, ObservableValue<Boolean> condition, Supplier<Node> make) {
    Group place = new Group();
    place.setManaged(false);
    // A binding that nothing holds is collected, and then never fires.
    place.setUserData(condition);
    pane.getChildren().add(place);
    condition.subscribe(
        holds -> {
          int index = pane.getChildren().indexOf(place);
          if (holds && index >= 0) {
            Node node = make.get();
            showWhile(node, condition);
            pane.getChildren().set(index, node);
          }
        });
  }

  /** Shows some sentences under a node, until a click or Escape. */
  public static void popUp(Node under, String text, Node... more) {
    Label label = paragraph(text);
    label.setId("pop-up");
    VBox content = styled(new VBox(8, label), "pop-up");
    content.getChildren().addAll(more);

    content.setPrefWidth(420);
    Popup popup = new Popup();
    popup.getContent().add(content);
    popup.setAutoHide(true);
    popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_RIGHT);
    Bounds bounds = under.localToScreen(under.getLayoutBounds());
    under.setAccessibleHelp(text);
    popup.show(under, bounds.getMaxX(), bounds.getMaxY());
  }

  /** Returns a button with a question mark, which explains something when it is pressed. */
  public static Button help(String id, Consumer<Node> explain) {
    Button help = iconic(button("help-" + id, "", () -> {}), "What this shows", HELP_ICON);
    help.setOnAction(event -> explain.accept(help));
    return help;
  }

  /** Runs an action at a steady pace while a condition holds. */
  public static void repeatWhile(
      ObservableValue<Boolean> condition, Duration pace, Runnable action) {
    Timeline timer = new Timeline(new KeyFrame(pace, event -> action.run()));
    timer.setCycleCount(Animation.INDEFINITE);
    condition.subscribe(
        holds -> {
          timer.stop();
          if (holds) {
            timer.play();
          }
        });
  }

  public static Button button(String id, String text, Runnable action) {
    Button button = new Button(text);
    button.setId(id);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static CheckBox checkBox(String id, String text, String help, Property<Boolean> ticked) {
    CheckBox box = new CheckBox(text);
    box.setId(id);
    box.selectedProperty().bindBidirectional(ticked);
    explain(box, help);
    return box;
  }

  public static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setOnAction(event -> action.run());
    return item;
  }

  /**
   * Returns an item for the user's own text, in which an underscore is not a mnemonic. Doubling the
   * underscores would not do, since macOS undoes only the first pair.
   */
  public static MenuItem literalItem(String text, Runnable action) {
    MenuItem item = item(text, action);
    item.setMnemonicParsing(false);
    return item;
  }

  /** Gives a node a tooltip. It is made when the pointer first comes, which shortens the start. */
  public static void explain(Node node, String text) {
    node.setAccessibleHelp(text);
    node.addEventHandler(
        MouseEvent.MOUSE_ENTERED,
        event -> node.getProperties().computeIfAbsent(Tooltip.class, key -> tooltip(node, text)));
  }

  private static Tooltip tooltip(Node node, String text) {
    Tooltip tooltip = new Tooltip(text);
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(320);
    tooltip.setShowDuration(Duration.seconds(30));
    Tooltip.install(node, tooltip);
    return tooltip;
  }

  /** Makes a button show only an icon, drawn from an SVG path. */
  public static <B extends ButtonBase> B iconic(B button, String name, String path) {
    SVGPath icon = styled(new SVGPath(), "glyph");
    icon.setContent(path);

    button.setText("");
    button.setGraphic(icon);
    button.getStyleClass().addAll(Styles.FLAT, "tool");
    button.setAccessibleText(name);
    explain(button, name);
    return button;
  }

  public static void copy(String text) {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
  }
}
