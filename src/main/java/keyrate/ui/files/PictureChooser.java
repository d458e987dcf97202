package keyrate.ui.files;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import keyrate.chart.Theme;
import keyrate.figure.export.PictureFormat;
import keyrate.figure.export.PictureSize;
import keyrate.support.Choice;
import keyrate.ui.widgets.Dialogs;
import keyrate.ui.widgets.Widgets;

/** The export dialog. */
final class PictureChooser {
  private PictureChooser() {}

  static Optional<PictureChoice> ask(Window owner, String title, PictureChoice last) {
    VBox content = new VBox(6);
    ChoiceBox<PictureFormat> format =
        row(content, "format", "Format", List.of(PictureFormat.values()), last.format());
    ChoiceBox<PictureSize> size =
        row(content, "size", "Size", List.of(PictureSize.values()), last.size());
    BooleanProperty dark = new SimpleBooleanProperty(last.theme() == Theme.DARK);
    BooleanProperty settings = new SimpleBooleanProperty(last.settings());
    String darkHelp = "Light text on a dark ground, for dark slides.";
    String help = "The protocol, bound, method, T, ε and whatever else the figure depends on.";
    List<Node> rows = content.getChildren();
    rows.add(Widgets.checkBox("export-dark", "Dark theme", darkHelp, dark));
    rows.add(
        Widgets.checkBox("export-settings", "Line of settings under the picture", help, settings));
    content.setPrefWidth(420);
    Dialog<ButtonType> dialog = Dialogs.dialog(owner, title, content);
    dialog.setHeaderText("How should it look?");
    ButtonType export = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
    dialog.getDialogPane().getButtonTypes().setAll(export, ButtonType.CANCEL);
    boolean wanted = dialog.showAndWait().filter(export::equals).isPresent();
    Theme theme = dark.get() ? Theme.DARK : Theme.LIGHT;
    var choice = new PictureChoice(format.getValue(), size.getValue(), theme, settings.get());
    return wanted ? Optional.of(choice) : Optional.empty();
  }

  private static <T extends Choice> ChoiceBox<T> row(
      VBox content, String id, String name, List<T> choices, T chosen) {
    ChoiceBox<T> box = Widgets.choices(choices);
    box.setId("export-" + id);
    box.setValue(chosen);
    Label meaning =
        Widgets.note(box.getId() + "-meaning", "muted", box.valueProperty().map(Choice::meaning));
    VBox.setMargin(meaning, new Insets(0, 0, 8, 0));
    content.getChildren().addAll(Widgets.row(name, box), meaning);
    return box;
  }
}
