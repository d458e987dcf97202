package keyrate.link;

import java.util.List;
import keyrate.rate.Parameter;
import keyrate.rate.Wording;
import keyrate.support.Range;
import org.jspecify.annotations.Nullable;

/** The inputs of a link, each declared once. */
public final class LinkParameters {
  private static final String CHANCE = "probability";
  private static final String PHOTONS = "photons per pulse";
  private static final Range SHARES = Range.below(1e-12, 1);

  public static final Parameter<Source> SOURCE =
      Parameter.ofLink(
          "source",
          Source.class,
          Source.DECOY,
          Range.to(0, 2),
          new Wording(
              "Source",
              "",
              "",
              "What Alice sends",
              "Decoys let a laser come close to single photons.",
              ""));
  public static final Parameter<Long> PULSES =
      Parameter.ofLink(
          "pulses",
          Long.class,
          1_000_000_000L,
          Range.to(1e3, 1e15),
          new Wording(
              "Pulses",
              "N",
              "pulses",
              "The pulses that Alice sends, lost ones too",
              "A longer run reaches further.",
              ""));
  public static final Parameter<Double> DISTANCE =
      real(
          "distance",
          50.0,
          Range.to(0, 1e9),
          "Distance",
          "",
          "km",
          "The length of the fibre in km",
          "The light falls off exponentially along it.");
  public static final Parameter<Double> ATTENUATION =
      real(
          "attenuation",
          0.2,
          Range.to(0, 1e9),
          "Attenuation",
          "",
          "dB/km",
          "The fibre’s loss in dB/km",
          "At 0.2, each 50 km lets a tenth through.");
  public static final Parameter<Double> EXTRA_LOSS =
      real(
          "extra_loss",
          0.0,
          Range.to(0, Link.MOST_DECIBELS),
          "Extra loss",
          "",
          "dB",
          "Any other loss in dB",
          "It stands for connectors, optics or free space.");
  public static final Parameter<Double> DETECTOR_EFFICIENCY =
      real(
          "detector_efficiency",
          0.2,
          Range.to(0.001, 1),
          "Detector efficiency",
          "",
          CHANCE,
          "The chance that a photon at a detector makes it click",
          "It acts like loss.");
  public static final Parameter<Double> DARK_COUNT =
      real(
          "dark_count",
          1e-6,
          Range.to(0, 0.01),
          "Dark counts",
          "",
          CHANCE,
          "The chance of a click with no light, for each detector and pulse",
          "Half of them are errors, so they set the longest distance.");
  public static final Parameter<Double> MISALIGNMENT =
      real(
          "misalignment",
          0.01,
          Range.below(0, 0.5),
          "Misalignment",
          "",
          CHANCE,
          "The chance that light reaches the wrong detector",
          "It is the error rate of a short link.");
  public static final Parameter<Double> CLOCK =
      real(
          "clock",
          1e9,
          Range.to(1e-30, 1e30),
          "Clock",
          "",
          "Hz",
          "The pulses in a second",
          "It only turns a rate into bits a second.");
  public static final Parameter<Double> SIGNAL =
      real(
          "signal",
          null,
          Range.to(1e-30, 1),
          "Signal",
          "μ₁",
          PHOTONS,
          "The mean photon number of the brightest pulses",
          "Brighter ones click more often, but more of them have a photon to spare for Eve.");
  public static final Parameter<Double> DECOY =
      real(
          "decoy",
          null,
          Range.below(1e-30, 1),
          "Decoy",
          "μ₂",
          PHOTONS,
          "The mean photon number of decoy pulses",
          "Dim ones show how many single photons arrive.");
  public static final Parameter<Double> VACUUM =
      real(
          "vacuum",
          0.0,
          Range.below(0, 1),
          "Third intensity",
          "μ₃",
          PHOTONS,
          "The mean photon number of the dimmest pulses",
          "Empty ones measure the dark counts.");
  public static final Parameter<Double> P_SIGNAL =
      real(
          "p_signal",
          null,
          SHARES,
          "Signal share",
          "",
          CHANCE,
          "The chance that a pulse is a signal",
          "Signals make most of the key.");
  public static final Parameter<Double> P_DECOY =
      real(
          "p_decoy",
          null,
          SHARES,
          "Decoy share",
          "",
          CHANCE,
          "The chance that a pulse is a decoy",
          "What the two shares leave goes to the third intensity.");
  public static final Parameter<Double> P_KEY_BASIS =
      real(
          "p_key_basis",
          null,
          SHARES,
          "Key-basis share",
          "",
          CHANCE,
          "The chance that Alice, and apart from her Bob, picks the key basis",
          "The other basis tests for Eve.");

  /** Every input, in the order of the columns. */
  public static final List<Parameter<?>> ALL =
      List.of(
          SOURCE,
          PULSES,
          DISTANCE,
          ATTENUATION,
          EXTRA_LOSS,
          DETECTOR_EFFICIENCY,
          DARK_COUNT,
          MISALIGNMENT,
          CLOCK,
          Parameter.EPSILON,
          Parameter.EC_EFFICIENCY,
          Parameter.DELTA_ALPHA,
          SIGNAL,
          DECOY,
          VACUUM,
          P_SIGNAL,
          P_DECOY,
          P_KEY_BASIS);

  /** Those that are at their best unless they are given. */
  public static final List<Parameter<Double>> SETTINGS =
      List.of(SIGNAL, DECOY, P_SIGNAL, P_DECOY, P_KEY_BASIS, Parameter.DELTA_ALPHA);

  private LinkParameters() {}

  private static Parameter<Double> real(
      String key,
      @Nullable Double fallback,
      Range range,
      String name,
      String symbol,
      String unit,
      String meaning,
      String effect) {
    return Parameter.ofLink(
        key, Double.class, fallback, range, new Wording(name, symbol, unit, meaning, effect, ""));
  }

  /** Returns whether a source has any use for an input. */
  public static boolean isUsed(Parameter<?> parameter, Source source) {
    return switch (source) {
      case DECOY -> true;
      case LASER -> !List.of(DECOY, VACUUM, P_SIGNAL, P_DECOY).contains(parameter);
      case SINGLE_PHOTON -> !parameter.equals(SIGNAL) && isUsed(parameter, Source.LASER);
    };
  }
}
