package keyrate.ui.files;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableIntegerValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import keyrate.io.table.layout.Heading;
import keyrate.rate.Wording;
import keyrate.scenario.Subjects;
import keyrate.ui.widgets.Dialogs;
import keyrate.ui.widgets.Widgets;

/** Asks which columns of an overlay file hold what. */
final class ColumnChooser {
  private ColumnChooser() {}

  static Optional<String> ask(
      Window owner, String fileName, List<Heading> headings, List<String> axes) {
    ChoiceBox<String> axis = choice("axis", axes.stream().map(ColumnChooser::inWords).toList(), 0);
    List<String> names =
        headings.stream()
            .map(one -> one.isNamed() ? one.title() : "column " + (one.index() + 1))
            .toList();
    ChoiceBox<String> rounds = choice("n", names, 0);
    ChoiceBox<String> rate = choice("rate", names, names.size() - 1);
    ChoiceBox<String> series =
        choice("series", Stream.concat(Stream.of("none: one curve"), names.stream()).toList(), 0);
    VBox content =
        new VBox(
            8,
            Widgets.paragraph(
                "The columns of " + fileName + " have names that are not known. Which is which?"),
            Widgets.row("The rates are against", axis),
            Widgets.row("That is in the column", rounds),
            Widgets.row("Rate, per round or pulse", rate),
            Widgets.row("Name of the curve", series));
    content.setPrefWidth(400);
    Dialog<ButtonType> dialog = Dialogs.dialog(owner, "Choose the Columns", content);
    dialog.setHeaderText("Choose the columns");
    dialog.getDialogPane().getButtonTypes().setAll(ButtonType.OK, ButtonType.CANCEL);
    Node ok = dialog.getDialogPane().lookupButton(ButtonType.OK);
    ObservableIntegerValue ofRate = rate.getSelectionModel().selectedIndexProperty();
    ok.disableProperty().bind(rounds.getSelectionModel().selectedIndexProperty().isEqualTo(ofRate));
    if (dialog.showAndWait().filter(ButtonType.OK::equals).isEmpty()) {
      return Optional.empty();
    }
    String x = axes.get(index(axis)) + "=" + (index(rounds) + 1);
    String named = ",series=" + (index(series) == 0 ? "" : index(series));
    return Optional.of(x + ",rate=" + (index(rate) + 1) + named);
  }

  private static String inWords(String axis) {
    Wording words = Subjects.overlaidAlong(axis).schema().parameter(axis).wording();
    return words.name() + (words.symbol().isEmpty() ? " in " + words.unit() : " " + words.symbol());
  }

  private static ChoiceBox<String> choice(String id, List<String> names, int first) {
    ChoiceBox<String> box = new ChoiceBox<>(FXCollections.observableArrayList(names));
    box.setId("column-" + id);
    box.getSelectionModel().select(first);
    return box;
  }

  private static int index(ChoiceBox<String> box) {
    return box.getSelectionModel().getSelectedIndex();
  }
}
