package keyrate.ui.link;

import static keyrate.link.LinkParameters.ATTENUATION;
import static keyrate.link.LinkParameters.CLOCK;
import static keyrate.link.LinkParameters.DARK_COUNT;
import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.DETECTOR_EFFICIENCY;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.EXTRA_LOSS;
import static keyrate.link.LinkParameters.MISALIGNMENT;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.P_DECOY;
import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static keyrate.link.LinkParameters.P_SIGNAL;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.VACUUM;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import keyrate.rate.Parameter;
import keyrate.ui.controls.ChoiceView;
import keyrate.ui.controls.FieldView;
import keyrate.ui.controls.SidePanel;
import keyrate.ui.controls.SliderScale;
import keyrate.ui.widgets.Widgets;

/** The side panel while the Link tab shows. */
public final class LinkControlsView {
  private static final SliderScale KILOMETRES = new SliderScale(0, 400, false, 1);
  private static final SliderScale RUN = new SliderScale(1e3, 1e15, true, 0.1);
  private static final SliderScale INTENSITY = new SliderScale(1e-3, 1, true, 0.02);
  private static final SliderScale DIM = new SliderScale(1e-4, 0.5, true, 0.02);
  private static final SliderScale BASIS = new SliderScale(0.5, 0.999, false, 0.005);

  private final LinkViewModel model;

  private LinkControlsView(LinkViewModel model) {
    this.model = model;
  }

  public static Node of(LinkViewModel model, double height) {
    LinkControlsView view = new LinkControlsView(model);
    return new SidePanel(
        view.main(),
        SidePanel.folding("Hardware", height > 700, view::hardware),
        SidePanel.folding(
            "More settings",
            false,
            () ->
                List.of(
                    view.field(VACUUM),
                    view.field(P_SIGNAL),
                    view.field(P_DECOY),
                    view.field(Parameter.DELTA_ALPHA),
                    view.field(Parameter.EPSILON),
                    view.field(Parameter.EC_EFFICIENCY))));
  }

  private Node main() {
    MenuButton presets = new MenuButton("Typical hardware");
    presets.setId("presets");
    presets.setMaxWidth(Double.MAX_VALUE);
    Preset.ALL.forEach(
        preset -> presets.getItems().add(Widgets.item(preset.name(), () -> model.load(preset))));
    return SidePanel.section(
        ChoiceView.buttons(model.source()),
        presets,
        field(DISTANCE).withSlider(KILOMETRES),
        field(PULSES).withSlider(RUN),
        Widgets.checkBox(
            "link-keep-optimal",
            "Keep optimal",
            "Every setting follows its best value. Moving one holds that one.",
            model.keepOptimalProperty()),
        field(SIGNAL).withSlider(INTENSITY),
        field(DECOY).withSlider(DIM),
        field(P_KEY_BASIS).withSlider(BASIS));
  }

  private List<Node> hardware() {
    return List.of(
        field(ATTENUATION),
        field(EXTRA_LOSS),
        field(DETECTOR_EFFICIENCY),
        field(DARK_COUNT),
        field(MISALIGNMENT),
        field(CLOCK));
  }

  private <T extends Number> FieldView field(Parameter<T> parameter) {
    FieldView view = new FieldView(model.field(parameter));
    view.disableProperty().bind(model.idle(parameter));
    return view;
  }
}
