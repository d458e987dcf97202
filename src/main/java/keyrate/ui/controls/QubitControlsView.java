package keyrate.ui.controls;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import keyrate.rate.Parameter;
import keyrate.ui.widgets.Widgets;

/** The side panel of the qubit protocols. */
public final class QubitControlsView {
  private QubitControlsView() {}

  /** Returns the panel, with the proof's own settings folded away until one of them is changed. */
  public static Node of(ControlsView view, Node protocols, ObservableValue<String> fixedCost) {
    protocols.disableProperty().bind(view.model().idle(Parameter.PROTOCOL));
    Node main =
        SidePanel.section(
            protocols,
            view.field(Parameter.N).withSlider(SliderScale.ROUNDS),
            view.field(Parameter.GAMMA).withSlider(SliderScale.GAMMA),
            view.slider(Parameter.DELTA_ALPHA, 0.05),
            view.keepOptimal(
                "keep-optimal",
                "Keep optimal γ and α",
                "γ and α follow their best values. Moving either turns this off."),
            view.field(Parameter.TANGENTS).withSlider(SliderScale.TANGENTS));
    Supplier<List<Node>> protocol =
        () ->
            List.of(
                view.slider(Parameter.QBER, SliderScale.ERROR_RATE.step()),
                view.field(Parameter.EPSILON),
                view.field(Parameter.EC_EFFICIENCY),
                Widgets.note("fixed-cost", "fixed-cost", fixedCost));
    List<Parameter<?>> proof =
        List.of(
            Parameter.BOUND,
            Parameter.METHOD,
            Parameter.PLACEMENT,
            Parameter.SEARCH,
            Parameter.GRID,
            Parameter.EPS_PERP);
    List<Parameter<?>> fits = List.of(Parameter.FIT_FROM, Parameter.FIT_TO);
    return new SidePanel(
        main,
        SidePanel.folding("protocol", "Protocol", true, protocol),
        view.foldedUnlessChanged("proof", "Proof", proof),
        view.foldedUnlessChanged("fit-range", "Fit range", fits));
  }
}
