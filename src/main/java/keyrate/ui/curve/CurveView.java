package keyrate.ui.curve;

import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Path;
import javafx.scene.text.Text;
import javafx.util.Duration;
import keyrate.curve.ExampleCurve;
import keyrate.ui.controls.ControlsView;
import keyrate.ui.help.PlotHelp;
import keyrate.ui.widgets.Widgets;

/** The editor of the user's own curve, in a strip under the plots. */
public final class CurveView extends HBox {
  /** The text is read once the typing pauses, or each half-typed name would be an error. */
  private static final Duration PAUSE = Duration.millis(250);

  private static final String HINT =
      "For more room, drag the top edge. H is Eve’s uncertainty in bits, if a test fails with the"
          + " chance Q.";

  private final CurveViewModel model;
  private final TextArea area = new TextArea();
  private final Region mark = Widgets.styled(new Region(), "curve-mark");

  public CurveView(CurveViewModel model) {
    this.model = model;
    getStyleClass().add("curve-editor");
    setMinHeight(USE_PREF_SIZE);
    area.setId("curve-text");
    area.setAccessibleText("Your own curve");
    area.prefRowCountProperty()
        .bind(
            sceneProperty()
                .flatMap(Scene::heightProperty)
                .map(height -> height.doubleValue() < 700 ? 4 : 5)
                .orElse(5));
    area.setWrapText(true);
    area.textProperty().bindBidirectional(model.text);
    PauseTransition pause = new PauseTransition(PAUSE);
    pause.setOnFinished(
        event -> {
          model.commit();
          placeMark();
        });
    area.textProperty()
        .subscribe(
            (before, now) -> {
              mark.setVisible(false);
              pause.playFromStart();
            });
    // A formula has no use for a tab, and the keyboard must be able to leave.
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.TAB && !event.isShiftDown() && !event.isControlDown()) {
            event.consume();
            lookup("#curve-examples").requestFocus();
          }
        });
    mark.setManaged(false);
    mark.setMouseTransparent(true);
    mark.setVisible(false);
    Stream.of(
            model.fault,
            area.scrollTopProperty(),
            area.scrollLeftProperty(),
            area.layoutBoundsProperty())
        .forEach(source -> source.subscribe((before, now) -> placeMark()));
    StackPane marked = new StackPane(area, mark);
    setHgrow(marked, Priority.ALWAYS);
    getChildren().addAll(marked, side(), grip());
  }

  /**
   * Returns the side panel's choice of a protocol, with a way back to the editor while that is
   * hidden.
   */
  public static Node protocols(CurveViewModel model) {
    VBox choice = new VBox(4, ControlsView.buttons("protocol", model.protocols(), model.protocol));
    Widgets.addWhile(
        choice,
        model.inUse().flatMap(own -> model.open.map(open -> own && !open)),
        () -> {
          Hyperlink edit = new Hyperlink("Edit your curve");
          edit.setId("curve-edit");
          edit.setOnAction(event -> model.open.set(true));
          return edit;
        });
    return choice;
  }

  private Node side() {
    MenuButton examples = new MenuButton("Examples");
    examples.setId("curve-examples");
    examples.setMinWidth(USE_PREF_SIZE);
    Stream.of(ExampleCurve.values())
        .forEach(
            one ->
                examples.getItems().add(Widgets.literalItem(one.title(), () -> model.load(one))));
    HBox buttons =
        new HBox(
            6,
            examples,
            Widgets.button("curve-open", "Open…", model::openFile),
            Widgets.button("curve-save", "Save…", model::saveFile),
            Widgets.spring(),
            Widgets.help("curve", under -> Widgets.popUp(under, PlotHelp.of("curve"))),
            Widgets.button("curve-hide", "Hide", () -> model.open.set(false)));
    ObservableValue<String> remarks = model.remarks();
    Label status = new Label();
    status.setId("curve-status");
    status.setWrapText(true);
    status.setAlignment(Pos.TOP_LEFT);
    // An error or a remark gets the lines that it needs, up to a limit, but the hint takes no room
    // from the plots.
    status
        .prefHeightProperty()
        .bind(status.textProperty().map(text -> text.equals(HINT) ? 0 : USE_COMPUTED_SIZE));

    VBox.setVgrow(status, Priority.ALWAYS);
    status
        .textProperty()
        .bind(
            model
                .fault
                .map(CurveViewModel.Fault::message)
                .orElse("")
                .flatMap(
                    error ->
                        remarks.map(
                            remark ->
                                !error.isEmpty()
                                    ? error + " The last good curve stays."
                                    : remark.isEmpty() ? HINT : remark)));
    model.fault.subscribe(fault -> Widgets.mark(status, "fault", fault != null));
    remarks.subscribe(remark -> Widgets.mark(status, "remark", !remark.isEmpty()));
    return Widgets.styled(new VBox(buttons, status), "curve-side");
  }

  /** Returns a strip along the top edge, which makes room for a long curve when it is dragged. */
  private Node grip() {
    Region grip = new Region();
    grip.setId("curve-grip");
    grip.setManaged(false);
    grip.setCursor(Cursor.V_RESIZE);
    widthProperty().subscribe(width -> grip.resizeRelocate(0, 0, width.doubleValue(), 8));
    grip.setOnMouseDragged(
        event ->
            area.setPrefHeight(
                Math.max(
                    80,
                    Math.min(0.6 * getScene().getHeight(), area.getHeight() - event.getY() + 4))));
    return grip;
  }

  /** Boxes the character at which the error is, once the text has been laid out. */
  private void placeMark() {
    Platform.runLater(
        () -> {
          CurveViewModel.Fault fault = model.fault.get();
          mark.setVisible(false);
          if (fault != null
              && fault.index() >= 0
              && getScene() != null
              && area.getLength() > 0
              && area.lookup(".text") instanceof Text shown) {
            // The skin's own bounds of a character are off by a few pixels once the text scrolls.
            getScene().getRoot().layout();
            int index = Math.min(fault.index(), area.getLength());
            boolean atEnd =
                index > 0 && (index == area.getLength() || area.getText().charAt(index) == '\n');
            int from = atEnd ? index - 1 : index;
            Bounds at =
                area.sceneToLocal(
                    shown.localToScene(
                        new Path(shown.rangeShape(from, from + 1)).getLayoutBounds()));
            double left = atEnd ? at.getMaxX() : at.getMinX();
            mark.resizeRelocate(left, at.getMinY(), Math.max(8, at.getWidth()), at.getHeight());
            mark.setVisible(area.getLayoutBounds().contains(left, at.getMinY(), 8, at.getHeight()));
          }
        });
  }
}
