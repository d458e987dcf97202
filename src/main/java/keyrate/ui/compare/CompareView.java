package keyrate.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import keyrate.ui.plot.PageView;
import keyrate.ui.widgets.Widgets;

/** The sentence over the Compare tab's plot, whose words are its controls. */
public final class CompareView {
  private CompareView() {}

  public static void attach(PageView page, CompareViewModel model) {
    MenuButton examples =
        picker(
            "examples",
            "Examples",
            new SimpleStringProperty("Examples"),
            () -> items(model.examples()));
    TextField steps =
        field(
            "steps",
            "Points in the range",
            "The number of points, from 2 to 2,000.",
            model.steps,
            3);
    Node points = phrase(Widgets.label("at"), steps, Widgets.label("points"));
    Widgets.showWhile(points, model.steps.isUsed());
    FlowPane sentence =
        Widgets.styled(
            new FlowPane(
                phrase(
                    Widgets.label("Show"),
                    picker("y", "Result to show", model.y(), () -> items(model.results()))),
                phrase(
                    Widgets.label("against"),
                    picker("x", "Parameter of the x axis", model.x(), () -> axes(model)),
                    field(
                        "range",
                        "Values of the x axis",
                        "A range such as 1e3..1e9, or a list with commas.",
                        model.range,
                        7)),
                points,
                phrase(
                    Widgets.label("for each"),
                    picker(
                        "each",
                        "Parameter with a curve for each value",
                        model.each(),
                        () -> items(model.families())),
                    field(
                        "list",
                        "Values of the curves",
                        "Up to eight values, with commas between them.",
                        model.list,
                        10))),
            "sentence");
    HBox.setHgrow(sentence, Priority.ALWAYS);
    VBox bar = Widgets.styled(new VBox(new HBox(10, sentence, examples)), "sweep-bar");
    Stream.of(model.range, model.steps, model.list)
        .forEach(field -> bar.getChildren().add(Widgets.note("sweep-error", "error", field.error)));
    bar.setMinHeight(Region.USE_PREF_SIZE);
    page.getChildren().add(0, bar);
    Button save =
        Widgets.button(
            "sweep-save",
            "Save Picture and CSV…",
            () -> page.card(model.chosenProperty().get()).model().exportBoth());
    Widgets.explain(save, "Saves this plot as a picture, and beside it its numbers as a table.");
    page.addBesideCaption(save);
  }

  private static Node phrase(Node... words) {
    return Widgets.styled(new HBox(words), "phrase");
  }

  private static List<MenuItem> items(List<CompareViewModel.Pick> picks) {
    return picks.stream().map(pick -> Widgets.literalItem(pick.name(), pick.action())).toList();
  }

  /**
   * Lists the parameters of the subject in view, and puts those of any other in a menu of their
   * own.
   */
  private static List<MenuItem> axes(CompareViewModel model) {
    List<MenuItem> items = new ArrayList<>();
    model
        .axes()
        .forEach(
            (subject, picks) ->
                items.addAll(
                    items.isEmpty()
                        ? items(picks)
                        : List.of(
                            new SeparatorMenuItem(),
                            new Menu(subject, null, items(picks).toArray(MenuItem[]::new)))));
    return items;
  }

  private static MenuButton picker(
      String id, String name, ObservableValue<String> text, Supplier<List<MenuItem>> items) {
    MenuButton picker = new MenuButton();
    picker.setId("sweep-" + id);
    picker.setMnemonicParsing(false);
    picker.setMinWidth(Region.USE_PREF_SIZE);
    picker.textProperty().bind(text);
    picker.setAccessibleHelp(name);
    picker.setOnShowing(event -> picker.getItems().setAll(items.get()));
    return picker;
  }

  private static TextField field(
      String id, String name, String help, SweepField model, int columns) {
    TextField field = new TextField();
    field.setId("sweep-" + id);
    field.setAccessibleText(name);
    field.textProperty().bindBidirectional(model.text);
    field
        .prefColumnCountProperty()
        .bind(
            field
                .textProperty()
                .map(text -> Math.max(columns, Math.min(24, 2 * text.length() / 3))));
    Widgets.explain(field, help);
    Widgets.showWhile(field, model.isUsed());
    model.error.subscribe(
        error -> field.pseudoClassStateChanged(Styles.STATE_DANGER, !error.isEmpty()));
    field.setOnAction(event -> model.commit());
    field
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused) {
                model.commit();
              }
            });
    field.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            model.revert();
          }
        });
    return field;
  }
}
