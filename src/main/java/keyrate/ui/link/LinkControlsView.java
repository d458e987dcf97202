package keyrate.ui.link;

import static keyrate.link.LinkParameters.ATTENUATION;
import static keyrate.link.LinkParameters.CLOCK;
import static keyrate.link.LinkParameters.DARK_COUNT;
import static keyrate.link.LinkParameters.DECOY;
import static keyrate.link.LinkParameters.DETECTOR_EFFICIENCY;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.EXTRA_LOSS;
import static keyrate.link.LinkParameters.INTENSITY_TOLERANCE;
import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.MAX_LOSS;
import static keyrate.link.LinkParameters.MISALIGNMENT;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.P_DECOY;
import static keyrate.link.LinkParameters.P_KEY_BASIS;
import static keyrate.link.LinkParameters.P_KEY_BASIS_BOB;
import static keyrate.link.LinkParameters.P_SIGNAL;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.SOURCE;
import static keyrate.link.LinkParameters.VACUUM;
import static keyrate.link.LinkParameters.VACUUM_LEAK;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import keyrate.link.LinkParameters;
import keyrate.rate.Parameter;
import keyrate.ui.controls.ControlsView;
import keyrate.ui.controls.SidePanel;
import keyrate.ui.widgets.Widgets;

/** The side panel while the Link tab shows. */
public final class LinkControlsView {

  private static final List<Parameter<?>> MAIN =
      List.of(SOURCE, DISTANCE, PULSES, LOSS_PROFILE, MAX_LOSS, SIGNAL, DECOY, P_KEY_BASIS);
  private static final List<Parameter<?>> HARDWARE =
      List.of(ATTENUATION, EXTRA_LOSS, DETECTOR_EFFICIENCY, DARK_COUNT, MISALIGNMENT, CLOCK);
  private static final List<Parameter<?>> MORE =
      List.of(
          INTENSITY_TOLERANCE,
          VACUUM,
          VACUUM_LEAK,
          P_SIGNAL,
          P_DECOY,
          P_KEY_BASIS_BOB,
          Parameter.DELTA_ALPHA);

  private LinkControlsView() {}

  /**
   * Returns the panel. Any parameter that is not listed above goes at the end of "More settings".
   */
  public static Node of(ControlsView view, LinkViewModel model, double height) {
    MenuButton presets = new MenuButton("Typical hardware");
    presets.setId("presets");
    presets.setMaxWidth(Double.MAX_VALUE);
    for (Preset preset : Preset.ALL) {
      presets.getItems().add(Widgets.item(preset.name(), () -> model.load(preset)));
    }
    Node main =
        SidePanel.section(
            view.buttons(SOURCE),
            presets,
            channel(view, model),
            view.keepOptimal(
                "link-keep-optimal",
                "Keep optimal",
                "Every setting follows its best value. If you move one, it stays where you put"
                    + " it."),
            view.slider(SIGNAL, 0.02),
            view.slider(DECOY, 0.02),
            view.slider(P_KEY_BASIS, 0.005));
    List<Parameter<?>> more =
        Stream.concat(MORE.stream(), LinkParameters.ALL.stream())
            .distinct()
            .filter(one -> !MAIN.contains(one) && !HARDWARE.contains(one))
            .toList();
    Node panel =
        new SidePanel(
            main,
            SidePanel.folding("hardware", "Hardware", height > 700, () -> view.of(HARDWARE)),
            SidePanel.folding("more-settings", "More settings", false, () -> view.of(more)));
    panel.setId("link-controls");
    return panel;
  }

  /** A loss profile fixes the distance and the pulses, so it replaces their fields. */
  private static Node channel(ControlsView view, LinkViewModel model) {
    VBox channel = new VBox(view.slider(DISTANCE, 1), view.slider(PULSES, 0.1));
    channel.getStyleClass().add("fields");
    channel
        .getChildren()
        .forEach(field -> Widgets.showWhile(field, model.hasProfile().map(has -> !has)));
    Widgets.addWhile(
        channel,
        model.hasProfile(),
        () -> {
          Button remove = Widgets.button("remove-profile", "Remove", model::removeProfile);
          Widgets.explain(remove, "Go back to a fibre.");
          return Widgets.row(model.profile(), remove);
        });
    Widgets.addWhile(channel, model.hasProfile(), () -> view.slider(MAX_LOSS, 0.5));
    return channel;
  }
}
