package keyrate.ui.link;

import static keyrate.link.LinkParameters.ATTENUATION;
import static keyrate.link.LinkParameters.CLOCK;
import static keyrate.link.LinkParameters.DARK_COUNT;
import static keyrate.link.LinkParameters.DETECTOR_EFFICIENCY;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.EXTRA_LOSS;
import static keyrate.link.LinkParameters.MISALIGNMENT;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.SETTINGS;

import java.util.List;
import java.util.Map;
import keyrate.link.Link;

/** Typical hardware. The figures are round examples, and no particular experiment's. */
record Preset(
    String name,
    long pulses,
    double distance,
    double attenuation,
    double extraLoss,
    double efficiency,
    double dark,
    double misalignment,
    double clock) {
  static final List<Preset> ALL =
      List.of(
          new Preset("Lab bench", 100_000_000L, 0, 0.2, 3, 0.6, 1e-6, 0.005, 1e7),
          new Preset("Metro fibre", 10_000_000_000L, 25, 0.2, 2, 0.2, 1e-6, 0.01, 1e9),
          new Preset("Long fibre", 1_000_000_000_000L, 250, 0.17, 1, 0.8, 1e-9, 0.01, 2.5e9),
          new Preset("Satellite pass", 30_000_000_000L, 0, 0.2, 32, 0.5, 2e-7, 0.01, 1e8));

  /** Returns a link with this hardware, and its settings at their best. */
  Link over(Link link) {
    return link.without(SETTINGS)
        .with(
            Map.of(
                PULSES,
                pulses,
                DISTANCE,
                distance,
                ATTENUATION,
                attenuation,
                EXTRA_LOSS,
                extraLoss,
                DETECTOR_EFFICIENCY,
                efficiency,
                DARK_COUNT,
                dark,
                MISALIGNMENT,
                misalignment,
                CLOCK,
                clock));
  }
}
