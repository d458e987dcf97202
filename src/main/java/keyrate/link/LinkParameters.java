package keyrate.link;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import keyrate.rate.Parameter;
import keyrate.rate.Wording;
import keyrate.support.Declaration;
import keyrate.support.Dimension;
import keyrate.support.Range;
import org.jspecify.annotations.Nullable;

/** The inputs of a link, each declared once. */
public final class LinkParameters {
  private static final List<Parameter<?>> DECLARED = new ArrayList<>();
  private static final Range SHARES = Range.below(1e-12, 1);

  public static final Parameter<Source> SOURCE =
      declare("source", Source.class, Source.DECOY, Range.to(0, 2))
          .named("Source", "", Dimension.NUMBER)
          .explained("What Alice sends", "Decoys let a laser come close to single photons.");
  public static final Parameter<Long> PULSES =
      declare("pulses", Long.class, 1_000_000_000L, Range.to(1e3, 1e15))
          .named("Pulses", "N", Dimension.PULSES)
          .alsoCalled("N, number of pulses, total pulses, pulses sent")
          .explained("The pulses that Alice sends, lost ones too", "A longer run reaches further.");
  public static final Parameter<Double> DISTANCE =
      real("distance", 50.0, Range.to(0, 1e9))
          .named("Distance", "", Dimension.LENGTH)
          .alsoCalled("L, length (km), fibre length, fiber length, link length")
          .explained(
              "The length of the fibre in km",
              "The light falls off exponentially along it. You can also type its loss, as in 13"
                  + " dB.");
  public static final Parameter<Double> ATTENUATION =
      real("attenuation", 0.2, Range.to(0, 1e9))
          .named("Attenuation", "", Dimension.ATTENUATION)
          .alsoCalled(
              "fibre attenuation, fiber attenuation, attenuation coefficient, loss coefficient,"
                  + " loss (dB/km), fibre loss (dB/km), fiber loss (dB/km), alpha (dB/km), α"
                  + " (dB/km)")
          .explained("The fibre’s loss in dB/km", "At 0.2, each 50 km lets a tenth through.");
  public static final Parameter<Double> EXTRA_LOSS =
      real("extra_loss", 0.0, Range.to(0, Link.MOST_DECIBELS))
          .named("Extra loss", "", Dimension.LOSS)
          .alsoCalled("additional loss")
          .explained("Any other loss in dB", "It stands for connectors, optics or free space.");
  public static final Parameter<Double> DETECTOR_EFFICIENCY =
      real("detector_efficiency", 0.2, Range.to(0.001, 1))
          .named("Detector efficiency", "", Dimension.PROBABILITY)
          .alsoCalled("eta_d, η_d, eta_det, η_det, detection efficiency")
          .explained("The chance that a photon at a detector is detected", "It acts like loss.");
  public static final Parameter<Double> DARK_COUNT =
      real("dark_count", 1e-6, Range.to(0, 0.01))
          .named("Dark counts", "", Dimension.PROBABILITY)
          .alsoCalled("DCR, p_dc, dark rate, p_dark, dark count rate, dark count probability")
          .explained(
              "The chance of a detection with no light, for each detector and pulse",
              "Half of them are errors, so they set the longest distance. You can also type a rate,"
                  + " as in 100 Hz.");
  public static final Parameter<Double> MISALIGNMENT =
      real("misalignment", 0.01, Range.below(0, 0.5))
          .named("Misalignment", "", Dimension.PROBABILITY)
          .alsoCalled("e_d, e_det, e_mis, misalignment error, misalignment angle (rad)")
          .explained(
              "The chance that light reaches the wrong detector",
              "It is the error rate of a short link. You can also type an angle, as in 2 deg.");
  public static final Parameter<Double> CLOCK =
      real("clock", 1e9, Range.to(1e-30, 1e30))
          .named("Clock", "", Dimension.FREQUENCY)
          .alsoCalled("repetition rate, rep rate, clock rate, pulse rate, f_rep")
          .explained(
              "The pulses in a second",
              "It turns a rate into bits a second, and the time of a pass into pulses.");

  static {
    DECLARED.addAll(List.of(Parameter.EPSILON, Parameter.EC_EFFICIENCY, Parameter.DELTA_ALPHA));
  }

  public static final Parameter<Double> SIGNAL =
      real("signal", null, Range.to(1e-30, 1))
          .named("Signal", "μ₁", Dimension.INTENSITY)
          .alsoCalled("mu, μ, mu_1, μ_1, mu_signal, signal intensity")
          .explained(
              "The mean photon number of the brightest pulses",
              "Brighter ones are detected more often, but more of them have a photon to spare for"
                  + " Eve.");
  public static final Parameter<Double> DECOY =
      real("decoy", null, Range.below(1e-30, 1))
          .named("Decoy", "μ₂", Dimension.INTENSITY)
          .alsoCalled("nu, ν, mu_2, μ_2, mu_decoy, decoy intensity")
          .explained(
              "The mean photon number of decoy pulses",
              "Dim ones show how many single photons arrive.");
  public static final Parameter<Double> VACUUM =
      real("vacuum", 0.0, Range.below(0, 1))
          .named("Third intensity", "μ₃", Dimension.INTENSITY)
          .alsoCalled("mu_3, μ_3, mu_vacuum, vacuum intensity")
          .explained(
              "The mean photon number of the dimmest pulses",
              "Empty ones measure the dark counts.");
  public static final Parameter<Double> P_SIGNAL =
      real("p_signal", null, SHARES)
          .named("Signal probability", "", Dimension.PROBABILITY)
          .alsoCalled("signal share, signal prob, signal fraction, p_mu, p_μ, p_mu_1")
          .explained("The chance that a pulse is a signal", "Signals make most of the key.");
  public static final Parameter<Double> P_DECOY =
      real("p_decoy", null, SHARES)
          .named("Decoy probability", "", Dimension.PROBABILITY)
          .alsoCalled("decoy share, decoy prob, decoy fraction, p_nu, p_ν, p_mu_2")
          .explained(
              "The chance that a pulse is a decoy",
              "What the two probabilities leave goes to the third intensity.");
  public static final Parameter<Double> P_KEY_BASIS =
      real("p_key_basis", null, SHARES)
          .named("Key-basis probability", "", Dimension.PROBABILITY)
          .alsoCalled("key basis share")
          .explained(
              "Alice’s chance of picking the key basis, and Bob’s too unless he has his own",
              "Only this basis makes key, and the other tests for Eve. So 0.5 gives half the rate"
                  + " of textbook BB84, where both make key.");

  /**
   * In an output, the inputs above come before the results. Those declared below come after them,
   * so that the columns of earlier releases keep their places.
   */
  static final int FIRST_COLUMNS = DECLARED.size();

  public static final Parameter<Double> INTENSITY_TOLERANCE =
      real("intensity_tolerance", 0.0, Range.to(0, 0.5))
          .named("Intensity tolerance", "", Dimension.PROBABILITY)
          .alsoCalled("intensity fluctuation, intensity uncertainty")
          .explained(
              "The share by which each pulse’s intensity may be off, either way",
              "No laser is exact. The proof then allows for the worst case, which costs key.");
  public static final Parameter<Double> VACUUM_LEAK =
      real("vacuum_leak", 0.0, Range.to(0, 0.01))
          .named("Vacuum leak", "", Dimension.INTENSITY)
          .explained(
              "The most light, in photons, that may leak into a pulse of the third intensity",
              "Eve could pass that light off as dark counts, so allowing for it costs key.");
  public static final Parameter<Double> P_KEY_BASIS_BOB =
      real("p_key_basis_bob", null, SHARES)
          .named("Bob’s key-basis probability", "", Dimension.PROBABILITY)
          .explained(
              "Bob’s chance of picking the key basis, if it is not the same as Alice’s",
              "A pulse counts only if both pick the same basis. Leave it empty for Alice’s.");

  public static final Parameter<Double> MAX_LOSS =
      real("max_loss", null, Range.to(0, Link.MOST_DECIBELS))
          .named("Greatest loss kept", "", Dimension.LOSS)
          .alsoCalled("maximum loss")
          .explained(
              "The loss in dB above which the rows of a loss profile are left out",
              "Where little light arrives, dark counts cost more key than the light gives.");
  public static final Parameter<LossProfile> LOSS_PROFILE =
      declare("loss_profile", LossProfile.class, null, Range.to(2, LossProfile.MOST_ROWS))
          .named("Loss profile", "", Dimension.TEXT)
          .explained(
              "A table of time and loss, such as the pass of a satellite",
              "It stands in for the fibre, and with the clock it sets the number of pulses.");

  /** Every input that a link holds, in the order of the declarations above. */
  public static final List<Parameter<?>> ALL = List.copyOf(DECLARED);

  /** Two other ways to give the fibre. A link does not hold them, so they come after ALL. */
  public static final Parameter<Double> LOSS =
      real("loss", null, Range.to(0, Link.MOST_DECIBELS))
          .named("Loss", "", Dimension.LOSS)
          .alsoCalled(
              "channel loss, link loss, path loss, fibre loss, fiber loss, transmission loss,"
                  + " channel attenuation, attenuation (dB)")
          .explained(
              "The fibre’s whole loss in dB",
              "It sets the distance, or with a distance the attenuation.");

  public static final Parameter<Double> TRANSMITTANCE =
      real("transmittance", null, Range.to(1e-10, 1))
          .named("Transmittance", "", Dimension.PROBABILITY)
          .alsoCalled(
              "transmissivity, transmission, channel transmittance, channel transmission, channel"
                  + " transmissivity, channel efficiency, link efficiency, eta_ch, η_ch")
          .explained(
              "The share of the light that the fibre lets through",
              "It is another way to give the loss.");

  /** The inputs whose best values are searched for, unless they are given. */
  public static final List<Parameter<Double>> SETTINGS =
      List.of(SIGNAL, DECOY, P_SIGNAL, P_DECOY, P_KEY_BASIS, Parameter.DELTA_ALPHA);

  /** The settings and max_loss, which is also searched for. */
  public static final List<Parameter<Double>> SEARCHED =
      Stream.concat(SETTINGS.stream(), Stream.of(MAX_LOSS)).toList();

  private LinkParameters() {}

  private static Declaration<Parameter<Double>> real(
      String key, @Nullable Double fallback, Range range) {
    return declare(key, Double.class, fallback, range);
  }

  private static <T> Declaration<Parameter<T>> declare(
      String key, Class<T> type, @Nullable T fallback, Range range) {
    return new Declaration<>(
        (name, symbol, unit, meaning, effect, source, otherNames) -> {
          Wording words = new Wording(name, symbol, unit, meaning, effect, source);
          Parameter<T> parameter =
              Parameter.ofLink(key, type, fallback, range, words).alsoCalled(otherNames);
          DECLARED.add(parameter);
          return parameter;
        });
  }

  /** Returns whether a source has any use for an input. */
  public static boolean isUsed(Parameter<?> parameter, Source source) {
    return switch (source) {
      case DECOY -> true;
      case LASER -> !List.of(DECOY, VACUUM, P_SIGNAL, P_DECOY, VACUUM_LEAK).contains(parameter);
      case SINGLE_PHOTON ->
          !List.of(SIGNAL, INTENSITY_TOLERANCE).contains(parameter)
              && isUsed(parameter, Source.LASER);
    };
  }
}
