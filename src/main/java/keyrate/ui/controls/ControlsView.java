package keyrate.ui.controls;

import java.util.List;
import javafx.scene.Node;
import keyrate.rate.Parameter;
import keyrate.support.Choice;
import keyrate.ui.widgets.Widgets;

/** The side panel of the qubit protocols. */
public final class ControlsView {
  private final ControlsViewModel model;

  private ControlsView(ControlsViewModel model) {
    this.model = model;
  }

  /** Returns the panel, with as many sections open as a window of this height has room for. */
  public static Node of(ControlsViewModel model, double height) {
    ControlsView view = new ControlsView(model);
    return new SidePanel(
        view.main(),
        SidePanel.folding("Protocol", true, view::protocol),
        SidePanel.folding("Proof", height > 850, view::proof),
        SidePanel.folding(
            "Fit range",
            height > 1000,
            () -> List.of(view.field(Parameter.FIT_FROM), view.field(Parameter.FIT_TO))));
  }

  private Node main() {
    return SidePanel.section(
        ChoiceView.buttons(model.choice(Parameter.PROTOCOL)),
        field(Parameter.N).withSlider(SliderScale.ROUNDS),
        field(Parameter.GAMMA).withSlider(SliderScale.GAMMA),
        field(Parameter.DELTA_ALPHA).withSlider(SliderScale.DELTA_ALPHA),
        Widgets.checkBox(
            "keep-optimal",
            "Keep optimal γ and α",
            "γ and α follow their best values. Moving either turns this off.",
            model.keepOptimalProperty()),
        field(Parameter.TANGENTS).withSlider(SliderScale.TANGENTS));
  }

  private List<Node> protocol() {
    return List.of(
        field(Parameter.QBER).withSlider(SliderScale.ERROR_RATE),
        field(Parameter.EPSILON),
        field(Parameter.EC_EFFICIENCY),
        Widgets.note("fixed-cost", "fixed-cost", model.fixedCost()),
        field(Parameter.EPS_PERP));
  }

  private List<Node> proof() {
    return List.of(
        choice(Parameter.BOUND),
        choice(Parameter.METHOD),
        choice(Parameter.PLACEMENT),
        choice(Parameter.SEARCH),
        field(Parameter.GRID));
  }

  private <T extends Number> FieldView field(Parameter<T> parameter) {
    FieldView view = new FieldView(model.field(parameter));
    view.disableProperty().bind(model.idle(parameter));
    return view;
  }

  private <T extends Choice> Node choice(Parameter<T> parameter) {
    Node view = ChoiceView.list(model.choice(parameter));
    view.disableProperty().bind(model.idle(parameter));
    return view;
  }
}
