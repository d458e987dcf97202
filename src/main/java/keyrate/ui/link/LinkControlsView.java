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
import static keyrate.link.LinkParameters.SOURCE;
import static keyrate.link.LinkParameters.VACUUM;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import keyrate.link.LinkParameters;
import keyrate.rate.Parameter;
import keyrate.ui.controls.ControlsView;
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

  private static final List<Parameter<?>> MAIN =
      List.of(SOURCE, DISTANCE, PULSES, SIGNAL, DECOY, P_KEY_BASIS);
  private static final List<Parameter<?>> HARDWARE =
      List.of(ATTENUATION, EXTRA_LOSS, DETECTOR_EFFICIENCY, DARK_COUNT, MISALIGNMENT, CLOCK);
  private static final List<Parameter<?>> MORE =
      List.of(VACUUM, P_SIGNAL, P_DECOY, Parameter.DELTA_ALPHA);

  private LinkControlsView() {}

  /** Returns the panel. A parameter with no place of its own comes last. */
  public static Node of(ControlsView view, LinkViewModel model, double height) {
    MenuButton presets = new MenuButton("Typical hardware");
    presets.setId("presets");
    presets.setMaxWidth(Double.MAX_VALUE);
    Preset.ALL.forEach(
        preset -> presets.getItems().add(Widgets.item(preset.name(), () -> model.load(preset))));
    Node main =
        SidePanel.section(
            view.buttons(SOURCE),
            presets,
            view.field(DISTANCE).withSlider(KILOMETRES),
            view.field(PULSES).withSlider(RUN),
            view.keepOptimal(
                "link-keep-optimal",
                "Keep optimal",
                "Every setting follows its best value. If you move one, it stays where you put"
                    + " it."),
            view.field(SIGNAL).withSlider(INTENSITY),
            view.field(DECOY).withSlider(DIM),
            view.field(P_KEY_BASIS).withSlider(BASIS));
    List<Parameter<?>> more =
        Stream.concat(MORE.stream(), LinkParameters.ALL.stream())
            .distinct()
            .filter(one -> !MAIN.contains(one) && !HARDWARE.contains(one))
            .toList();
    return new SidePanel(
        main,
        SidePanel.folding("Hardware", height > 700, () -> view.of(HARDWARE)),
        SidePanel.folding("More settings", false, () -> view.of(more)));
  }
}
