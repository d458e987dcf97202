package keyrate.ui.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import keyrate.ui.link.CountsViewModel.Shown;
import keyrate.ui.widgets.Dialogs;
import keyrate.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The dialog that turns a run's counts into its key, and shows them beside the expected ones. */
public final class CountsView {
  private CountsView() {}

  /** Shows the dialog whenever its model asks for that. */
  public static void attach(Window owner, CountsViewModel model) {
    // The content stays bound to the model, so it is made only once. The dialog is made anew each
    // time, since it depends on whether the window fills the screen.
    List<Node> made = new ArrayList<>();
    model.showing.subscribe(
        showing -> {
          if (showing) {
            if (made.isEmpty()) {
              made.add(content(model));
            }
            dialog(owner, made.get(0), model).show();
          }
        });
  }

  private static Node content(CountsViewModel model) {
    TextField ecBits = new TextField();
    ecBits.setId("ec-bits-field");
    ecBits.textProperty().bindBidirectional(model.ecBits);
    ecBits.promptTextProperty().bind(model.ecBitsInFile);
    GridPane table = new GridPane(16, 3);
    table.setId("counts-table");
    model.shown.subscribe(shown -> LinkView.fill(table, shown.table()));
    VBox result =
        new VBox(
            10,
            Widgets.note("counts-headline", "counts-headline", model.shown.map(Shown::headline)),
            table,
            Widgets.note("counts-problem", "error", model.shown.map(Shown::problem)),
            Widgets.note(
                "counts-remarks",
                "muted",
                model.shown.map(now -> String.join(" ", now.remarks()))));
    ScrollPane scroll = new ScrollPane(result);
    scroll.setFitToWidth(true);
    VBox.setVgrow(scroll, Priority.ALWAYS);
    VBox content =
        new VBox(
            8,
            Widgets.paragraph(
                "A real run’s key follows from its own counts. Its plan is the certificate that you"
                    + " saved on the Link tab before the run."),
            file("plan", "Plan", model.plan, model::choosePlan),
            file("counts", "Counts", model.counts, model::chooseCounts),
            choice(
                "key-basis",
                "The key basis is",
                FXCollections.observableArrayList("Z", "X"),
                model.keyBasis,
                model.asksBasis),
            choice("run", "Run", model.runs, model.run, Bindings.size(model.runs).greaterThan(1)),
            Widgets.row("Bits that error correction revealed", ecBits),
            new Separator(),
            scroll);
    content.setPrefSize(660, 440);
    return content;
  }

  private static Dialog<ButtonType> dialog(Window owner, Node content, CountsViewModel model) {
    Dialog<ButtonType> dialog = Dialogs.dialog(owner, "The Key of a Run", content);
    dialog.setResizable(true);
    ButtonType save = new ButtonType("Save Certificate…", ButtonBar.ButtonData.LEFT);
    dialog.getDialogPane().getButtonTypes().add(save);
    Node button = dialog.getDialogPane().lookupButton(save);
    button.setId("save-run-certificate");
    button.disableProperty().bind(model.shown.map(shown -> shown.result() == null));
    // The event is consumed, or the button would close the dialog.
    button.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          event.consume();
          model.saveCertificate();
        });
    dialog.setOnHidden(event -> model.showing.set(false));
    return dialog;
  }

  private static Node file(
      String id, String name, ObservableValue<@Nullable Path> file, Runnable choose) {
    return Widgets.row(
        file.map(one -> name + ": " + one.getFileName()).orElse(name),
        Widgets.button("choose-" + id, "Choose…", choose));
  }

  private static Node choice(
      String id,
      String name,
      ObservableList<String> items,
      Property<@Nullable String> value,
      ObservableValue<Boolean> needed) {
    ComboBox<String> box = new ComboBox<>(items);
    box.setId("counts-" + id);
    box.valueProperty().bindBidirectional(value);
    Node row = Widgets.row(name, box);
    Widgets.showWhile(row, needed);
    return row;
  }
}
