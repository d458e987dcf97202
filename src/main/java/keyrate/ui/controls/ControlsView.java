package keyrate.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import keyrate.entropy.Bound;
import keyrate.entropy.Protocol;
import keyrate.explain.FixedCost;
import keyrate.rate.Method;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.Placement;
import keyrate.rate.SearchMode;
import keyrate.ui.document.ExplorerViewModel;
import keyrate.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The side panel: every input, each with what it trades off. */
public final class ControlsView extends ScrollPane {
  private final ExplorerViewModel explorer;
  private final TitledPane proof;

  public ControlsView(ExplorerViewModel explorer) {
    this.explorer = explorer;
    FieldView tangents =
        new FieldView(
                explorer,
                Parameter.TANGENTS,
                "Tangents  m",
                "More tangents follow the curve more closely and lose less key. Any number is"
                    + " safe.")
            .withSlider(SliderScale.TANGENTS);
    VBox main =
        new VBox(
            protocols(),
            new FieldView(
                    explorer,
                    Parameter.N,
                    "Rounds  n",
                    "More rounds take longer, but spread the fixed costs and sharpen the"
                        + " statistics.")
                .withSlider(SliderScale.ROUNDS),
            new FieldView(
                    explorer,
                    Parameter.GAMMA,
                    "Test share  γ",
                    "Test rounds give no key, but too few of them let Eve hide in the statistics.")
                .withSlider(SliderScale.GAMMA),
            new FieldView(
                    explorer,
                    Parameter.DELTA_ALPHA,
                    "Rényi order  α − 1",
                    "A larger α makes privacy amplification cheaper, but lets Eve stray further"
                        + " from the threshold.")
                .withSlider(SliderScale.DELTA_ALPHA),
            keepOptimal(),
            tangents);
    main.getStyleClass().add("section");

    FieldView perp =
        new FieldView(
            explorer,
            Parameter.EPS_PERP,
            "Extra aborts  ε⊥",
            "The chance of aborting for too few generation rounds. A smaller one costs a little"
                + " key.");
    TitledPane protocol =
        section(
            "Protocol",
            true,
            new FieldView(
                    explorer,
                    Parameter.QBER,
                    "Error threshold  T",
                    "The run aborts above this error rate. A higher one tolerates more noise, and"
                        + " gives less key.")
                .withSlider(SliderScale.ERROR_RATE),
            new FieldView(
                explorer,
                Parameter.EPSILON,
                "Security  ε",
                "The chance that the key is not secret or not shared. A smaller one costs key when"
                    + " n is small."),
            new FieldView(
                explorer,
                Parameter.EC_EFFICIENCY,
                "EC efficiency  ξ",
                "How many times the Shannon limit error correction reveals. 1 is perfect."),
            fixedCost(),
            perp);
    FieldView grid =
        new FieldView(
            explorer,
            Parameter.GRID,
            "Grid size",
            "Cells each way in the grid search. A finer grid takes longer.");
    Node placement =
        choice(
            Parameter.PLACEMENT,
            "Placement",
            "uniform is the paper’s. adaptive follows Eve. custom is yours, from the Tangents tab.",
            now -> List.of(Placement.values()));
    proof =
        section(
            "Proof",
            false,
            choice(
                Parameter.BOUND,
                "Bound",
                "Which lower bound on Eve’s uncertainty is used.",
                now -> Bound.of(now.get(Parameter.PROTOCOL))),
            choice(
                Parameter.METHOD,
                "Method",
                "tangent is the paper’s. tight needs one tangent and no extra abort rule.",
                now -> List.of(Method.values())),
            placement,
            choice(
                Parameter.SEARCH,
                "Search",
                "grid is the paper’s. refined climbs to the top, wherever that is.",
                now -> List.of(SearchMode.values())),
            grid);
    TitledPane fit =
        section(
            "Fit range",
            false,
            new FieldView(
                explorer,
                Parameter.FIT_FROM,
                "From n",
                "The smallest n in the fits of the best γ and Δα."),
            new FieldView(
                explorer,
                Parameter.FIT_TO,
                "To n",
                "The largest n in the fits. Larger n come closer to the derived law."));
    explorer.watch(
        () -> {
          boolean tight = explorer.parameters().get(Parameter.METHOD) == Method.TIGHT;
          Stream.of(tangents, perp, placement).forEach(unused -> unused.setDisable(tight));
          grid.setDisable(explorer.parameters().get(Parameter.SEARCH) != SearchMode.GRID);
        });

    setContent(new VBox(main, protocol, proof, fit));
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    getStyleClass().add("controls");
    heightProperty()
        .addListener(
            (property, before, now) -> {
              if (before.doubleValue() == 0) {
                proof.setExpanded(now.doubleValue() > 790);
                fit.setExpanded(now.doubleValue() > 900);
              }
            });
    sceneProperty()
        .flatMap(Scene::focusOwnerProperty)
        .addListener((property, before, now) -> reveal(now));
  }

  /** Scrolls to a control that the keyboard has reached. */
  private void reveal(@Nullable Node focused) {
    Node parent = focused;
    while (parent != null && !parent.equals(getContent())) {
      parent = parent.getParent();
    }
    double slack = getContent().getLayoutBounds().getHeight() - getViewportBounds().getHeight();
    if (focused != null && parent != null && slack > 0) {
      Bounds at = getContent().sceneToLocal(focused.localToScene(focused.getLayoutBounds()));
      double top =
          Math.min(
              at.getMinY(),
              Math.max(getVvalue() * slack, at.getMaxY() + 8 - getViewportBounds().getHeight()));
      setVvalue(top / slack);
    }
  }

  private Node protocols() {
    HBox box = new HBox();
    ToggleGroup group = new ToggleGroup();
    for (Protocol protocol : Protocol.values()) {
      ToggleButton button = new ToggleButton(protocol.title());
      button.setId(protocol.toString());
      button.setToggleGroup(group);
      button.getStyleClass().add(protocol == Protocol.BB84 ? Styles.LEFT_PILL : Styles.RIGHT_PILL);
      button.setMaxWidth(Double.MAX_VALUE);
      button.setPrefWidth(1);
      HBox.setHgrow(button, Priority.ALWAYS);
      button.setOnAction(event -> button.setSelected(true));
      button
          .selectedProperty()
          .addListener(
              (property, before, selected) -> {
                if (selected) {
                  explorer.set(Parameter.PROTOCOL, protocol);
                }
              });
      explorer.watch(
          () -> button.setSelected(explorer.parameters().get(Parameter.PROTOCOL) == protocol));
      box.getChildren().add(button);
    }
    box.setId("protocol");
    return box;
  }

  private Node fixedCost() {
    Label note = Widgets.note("fixed-cost");
    note.setId("fixed-cost");
    explorer.watch(
        () ->
            note.setText(
                explorer
                    .result()
                    .flatMap(result -> FixedCost.describe(result.parameters()))
                    .map(text -> text + " Moving n, γ, T or ξ goes back to the ξ term.")
                    .orElse("")));
    return note;
  }

  private Node keepOptimal() {
    CheckBox box = new CheckBox("Keep optimal γ and α");
    box.setId("keep-optimal");
    Widgets.explain(box, "γ and α follow their best values. Moving either turns this off.");
    box.setOnAction(event -> explorer.keepOptimal(box.isSelected()));
    explorer.watch(() -> box.setSelected(explorer.keepsOptimal()));
    return box;
  }

  private <T> Node choice(
      Parameter<T> parameter, String name, String help, Function<Parameters, List<T>> choices) {
    ChoiceBox<T> box = new ChoiceBox<>();
    box.setId(parameter.key() + "-choice");
    explorer.watch(
        () -> {
          List<T> now = choices.apply(explorer.parameters());
          if (!box.getItems().equals(now)) {
            box.getItems().setAll(now);
          }
          box.setValue(explorer.parameters().get(parameter));
        });
    box.valueProperty()
        .addListener(
            (property, before, now) -> {
              if (now != null && choices.apply(explorer.parameters()).contains(now)) {
                explorer.set(parameter, now);
              }
            });
    Node row = Widgets.row(name, box);
    Widgets.explain(row, help);
    return row;
  }

  private static TitledPane section(String title, boolean open, Node... children) {
    VBox content = new VBox(children);
    content.getStyleClass().add("section");
    TitledPane pane = new TitledPane(title, content);
    pane.setId(title.toLowerCase(Locale.ROOT).replace(' ', '-') + "-section");
    pane.setAnimated(false);
    pane.setExpanded(open);
    return pane;
  }
}
