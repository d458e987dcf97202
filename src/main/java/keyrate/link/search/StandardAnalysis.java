package keyrate.link.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import keyrate.link.Link;
import keyrate.link.LinkParameters;
import keyrate.link.OutcomeTable;
import keyrate.link.Settings;
import keyrate.link.Source;
import keyrate.link.channel.Channel;
import keyrate.numerics.Logs;
import keyrate.numerics.NelderMead;
import keyrate.rate.Parameter;
import keyrate.search.Work;

/**
 * The decoy-state analysis of Lim, Curty, Walenta, Xu and Zbinden (PRA 89, 022307), with the
 * Chernoff bounds that SatQuMA uses. It is only for comparison, and is never certified here.
 */
public final class StandardAnalysis {
  private final Settings settings;
  private final double[] shares;
  private final double delta;
  private final double tail;
  private final double empty;
  private final double single;

  /** The secret bits of the key clicks, before any cost. */
  private final double secret;

  /**
   * This is 0 if single photons add secret bits. Otherwise it is negative, and says how far they
   * are from doing so.
   */
  private final double shortfall;

  private StandardAnalysis(Settings settings, OutcomeTable counts, double epsilon) {
    this.settings = settings;
    this.shares = settings.shares();
    this.delta = epsilon / 2;
    this.tail = Math.log(21 / delta);
    double none = 0;
    double one = 0;
    double[] key = new double[3];
    double[] test = new double[3];
    double[] fail = new double[3];
    for (int k = 0; k < 3; k++) {
      none += shares[k] * Math.exp(-settings.intensity(k));
      one += shares[k] * Math.exp(-settings.intensity(k)) * settings.intensity(k);
      key[k] = counts.get(OutcomeTable.KEY, k);
      fail[k] = counts.get(OutcomeTable.FAIL, k);
      test[k] = counts.get(OutcomeTable.PASS, k) + fail[k];
    }
    this.empty = none;
    this.single = one;
    double c = fromSingles(key);
    double d = fromSingles(test);
    double e =
        Math.min(
                single * (above(fail, 1) - below(fail, 2)) / (settings.decoy() - settings.vacuum()),
                counts.sum(OutcomeTable.FAIL))
            / d;
    double r = (c + d) / (c * d);
    double phase =
        e
            + Math.sqrt(
                r * e * (1 - e) / Logs.LN2 * (Logs.log2(r / (e * (1 - e))) + 2 * tail / Logs.LN2));
    boolean usable = c > 0 && d > 0 && e > 0 && phase < 0.5;
    this.secret = fromEmpty(key) + (usable ? c * (1 - Logs.binaryEntropy(phase)) : 0);
    this.shortfall =
        usable
            ? 0
            : c > 0 && d > 0
                ? -Math.min(1, (Double.isNaN(phase) ? Math.abs(e) : phase) / 100)
                : -1 + Math.min(c / counts.keyClicks(), d / (counts.total() - counts.keyClicks()));
  }

  private double above(double[] counts, int k) {
    return Math.exp(settings.intensity(k))
        / shares[k]
        * (counts[k] + tail + Math.sqrt(2 * tail * counts[k] + tail * tail));
  }

  private double below(double[] counts, int k) {
    return Math.exp(settings.intensity(k))
        / shares[k]
        * Math.max(0, counts[k] - tail / 2 - Math.sqrt(2 * tail * counts[k] + tail * tail / 4));
  }

  private double fromEmpty(double[] counts) {
    return Math.max(
        0,
        empty
            * (settings.decoy() * below(counts, 2) - settings.vacuum() * above(counts, 1))
            / (settings.decoy() - settings.vacuum()));
  }

  private double fromSingles(double[] counts) {
    double signal = settings.signal();
    double squares = settings.decoy() * settings.decoy() - settings.vacuum() * settings.vacuum();
    return single
        * signal
        * (below(counts, 1)
            - above(counts, 2)
            - squares / (signal * signal) * (above(counts, 0) - fromEmpty(counts) / empty))
        / (signal * (settings.decoy() - settings.vacuum()) - squares);
  }

  private double fixedCosts() {
    return 6 * tail / Logs.LN2 + Logs.log2(2 / delta);
  }

  private static boolean appliesTo(Settings settings) {
    return settings.shares().length == 3
        && settings.signal() > settings.decoy() + settings.vacuum();
  }

  /** Returns the bits per pulse, unless the settings lack three intensities with μ₁ > μ₂ + μ₃. */
  static OptionalDouble rate(Link link, Settings settings, OutcomeTable counts, double ecBits) {
    if (!appliesTo(settings)) {
      return OptionalDouble.empty();
    }
    StandardAnalysis analysis = new StandardAnalysis(settings, counts, link.get(Parameter.EPSILON));
    return OptionalDouble.of(
        (analysis.secret - ecBits - analysis.fixedCosts()) / link.get(LinkParameters.PULSES));
  }

  private static boolean isFlawless(Link link) {
    return link.get(LinkParameters.DARK_COUNT) == 0 && link.get(LinkParameters.MISALIGNMENT) == 0;
  }

  /** Says why it has no rate for a link, given that it has none. */
  public static String whyNone(Link link) {
    return isFlawless(link)
        ? "its formula is undefined with no errors at all"
        : "it needs three intensities, with the signal above the other two together";
  }

  /** Returns its rate with decoys, at its own best values of the open settings, if it applies. */
  public static OptionalDouble best(Link any, Work work) {
    if (isFlawless(any)) {
      return OptionalDouble.empty();
    }
    Link link = any.with(Map.of(LinkParameters.SOURCE, Source.DECOY, Parameter.DELTA_ALPHA, 0.5));
    SettingsSpace space = new SettingsSpace(link);
    Channel channel = Channel.of(link);
    double pulses = link.get(LinkParameters.PULSES).doubleValue();
    double epsilon = link.get(Parameter.EPSILON);
    double efficiency = link.get(Parameter.EC_EFFICIENCY);
    // The key is 0 over whole regions, where a search would stall and so make our proof look better
    // than it is. This merit still has a slope there.
    ToDoubleFunction<double[]> merit =
        point -> {
          Settings settings = space.at(point);
          if (!appliesTo(settings)) {
            return -1e9 - (settings.decoy() + settings.vacuum()) / settings.signal();
          }
          OutcomeTable counts = channel.expected(settings).times(pulses);
          StandardAnalysis analysis = new StandardAnalysis(settings, counts, epsilon);
          double costs = LinkResult.correction(counts, efficiency) + analysis.fixedCosts();
          return analysis.secret > costs
              ? Math.log1p(analysis.secret - costs)
              : Math.max(-1e8, analysis.shortfall) + analysis.secret / costs - 1;
        };
    Settings settings = space.at(NelderMead.maximise(merit, starts(space), work::check));
    OutcomeTable counts = channel.expected(settings).times(pulses);
    return rate(link, settings, counts, LinkResult.correction(counts, efficiency));
  }

  private static List<double[]> starts(SettingsSpace space) {
    List<double[]> starts = new ArrayList<>();
    for (double spare : new double[] {0.8, 0.5, 0.2, 0.05, 0.01}) {
      for (double decoy : new double[] {0.02, 0.08, 0.2}) {
        for (double third : new double[] {0.05, 0.3, 0.8}) {
          starts.add(
              space.near(
                  0.4 + 2 * decoy,
                  decoy,
                  1 - spare,
                  spare * (1 - third),
                  1 - Math.min(0.5, spare),
                  0.5));
        }
      }
    }
    return starts;
  }
}
