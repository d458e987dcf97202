package keyrate.ui.plot;

import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import keyrate.ui.widgets.Dialogs;
import keyrate.ui.widgets.Widgets;

/** The dialog for typing the ends of a plot's axes. */
final class LimitsView {
  private LimitsView() {}

  static void show(Window owner, LimitsViewModel model) {
    GridPane grid = new GridPane(10, 8);
    for (LimitsViewModel.Ends ends : model.axes()) {
      String name = ends.axis().label();
      int row = grid.getRowCount();
      grid.addRow(
          row,
          new Label(name),
          field("limit-from-" + row, name + " from", ends.from()),
          new Label("to"),
          field("limit-to-" + row, name + " to", ends.to()));
    }
    Label error = Widgets.note("limit-error", "error", model.error());
    StackPane room = new StackPane(error);
    room.setAlignment(Pos.TOP_LEFT);
    room.setPrefSize(380, 40);
    Dialog<ButtonType> dialog = Dialogs.dialog(owner, "Axis Limits", new VBox(8, grid, room));
    dialog.setHeaderText("Which part should the plot show?");
    dialog.getDialogPane().getButtonTypes().setAll(ButtonType.OK, ButtonType.CANCEL);
    Node ok = dialog.getDialogPane().lookupButton(ButtonType.OK);
    ok.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          if (!model.apply()) {
            event.consume();
          }
        });
    dialog.show();
    grid.getChildren().get(1).requestFocus();
  }

  private static TextField field(String id, String name, StringProperty text) {
    TextField field = new TextField();
    field.setId(id);
    field.setAccessibleText(name);
    field.setPrefWidth(115);
    field.textProperty().bindBidirectional(text);
    return field;
  }
}
