package keyrate.link.search;

import static keyrate.link.LinkParameters.MAX_LOSS;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.P_DECOY;
import static keyrate.link.LinkParameters.P_SIGNAL;
import static keyrate.link.LinkParameters.SETTINGS;
import static keyrate.link.LinkParameters.SIGNAL;
import static keyrate.link.LinkParameters.VACUUM;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import keyrate.link.Link;
import keyrate.link.OutcomeTable;
import keyrate.link.Settings;
import keyrate.link.Source;
import keyrate.link.channel.Channel;
import keyrate.link.proof.InteriorPointSolver;
import keyrate.link.proof.Pricing;
import keyrate.numerics.Bfgs;
import keyrate.rate.FiniteCosts;
import keyrate.rate.Parameter;
import keyrate.search.Work;

/**
 * Finds the best values of a link's open settings, and solves it there. Equal links give equal
 * results.
 */
public final class LinkSearch {
  private static final double USUAL_SIGNAL = 0.5;
  private static final double USUAL_SHARE = 0.8;
  private static final double NUDGE = 1e-5;
  private static final double TOLERANCE = 1e-6;
  private static final double ROUGH = 100 * TOLERANCE;
  private static final double DRAFT = 3e-3;

  /** What a climb maximises, on a logarithmic scale. */
  private enum Goal {
    RATE,

    /**
     * Income over costs. It guides the search while there is no key, because a negative rate is
     * highest where the bases never match, and this ratio is not.
     */
    COVER,

    /**
     * The cover times the share of key clicks that light causes. A dark count nearly pays for its
     * own correction, so both the cover and the rate for each click can be highest in the dark.
     */
    LIT_COVER
  }

  private final Link link;
  private final Channel channel;
  private final SettingsSpace space;
  private final double pulses;
  private final double epsilon;
  private final double efficiency;
  private final Work work;

  private final boolean draft;

  private LinkSearch(Link link, boolean draft, Work work) {
    this.draft = draft;
    this.link = link;
    this.channel = Channel.of(link);
    this.space = new SettingsSpace(link);
    this.pulses = link.get(PULSES).doubleValue();
    this.epsilon = link.get(Parameter.EPSILON);
    this.efficiency = link.get(Parameter.EC_EFFICIENCY);
    this.work = work;
  }

  /**
   * Returns the expected result. Where nothing gives key, its settings are those that come closest.
   */
  public static LinkResult best(Link link, Work work) {
    return solve(link, false, Long.MAX_VALUE, work);
  }

  /**
   * Returns a result from one start and a short climb. It is as safe, and can be a few percent
   * lower.
   */
  public static LinkResult quick(Link link, Work work) {
    return solve(link, true, 1, work);
  }

  /** Returns the result that a climb finds from the settings of a similar link. */
  static LinkResult near(LinkResult similar, Link link, Work work) {
    LinkSearch search = new LinkSearch(link.used(), false, work);
    return search.search(List.of(search.space.near(Settings.of(similar.link()).values())));
  }

  private static LinkResult solve(Link link, boolean draft, long mostStarts, Work work) {
    if (link.uses(MAX_LOSS) && !link.has(MAX_LOSS)) {
      return PassSearch.best(link, part -> solve(part, draft, mostStarts, work), work);
    }
    LinkSearch search = new LinkSearch(link.used(), draft, work);
    return search.search(search.starts().stream().limit(mostStarts).toList());
  }

  private LinkResult search(List<double[]> starts) {
    if (space.dimensions() == 0) {
      return LinkResult.expected(link);
    }

    double dim = channel.litShare(space.at(starts.get(0))) / 2;
    Predicate<Bfgs.Height> goesDark =
        here -> here.value() < 0 && channel.litShare(space.at(here.point())) < dim;
    Bfgs.Height best =
        Collections.max(
            work.map(starts, start -> climb(start, goesDark)),
            Comparator.comparingDouble(Bfgs.Height::value));
    if (goesDark.test(best)) {
      best =
          Bfgs.maximise(
              starts.get(0),
              point -> height(point, Goal.LIT_COVER),
              draft ? DRAFT : ROUGH,
              any -> false);
    }
    double[] values = space.at(best.point()).values();
    Map<Parameter<Double>, Double> chosen = new HashMap<>();
    SETTINGS.stream()
        .filter(link::uses)
        .forEach(one -> chosen.put(one, values[SETTINGS.indexOf(one)]));
    LinkResult result = LinkResult.expected(link.with(chosen));
    boolean dimmed =
        link.source() == Source.LASER
            && !link.has(SIGNAL)
            && channel.litShare(space.at(best.point())) < 0.5;
    // With no key, the search may dim the laser until dark counts dominate. The result would then
    // blame them and not Eve, so a usual signal is used.
    if (dimmed && result.keyLength() == 0) {
      return solve(link.with(SIGNAL, USUAL_SIGNAL), draft, 1, work);
    }
    // The same happens if the source sends almost nothing but its third intensity.
    double[] shares = space.at(best.point()).shares();
    return result.keyLength() == 0
            && shares.length == 3
            && shares[2] > 0.9
            && !link.has(P_SIGNAL)
            && link.find(P_DECOY).orElse(0.0) < 0.1
        ? solve(link.with(P_SIGNAL, USUAL_SHARE), draft, 1, work)
        : result;
  }

  /**
   * Returns the top: the rate if it is positive, and otherwise the logarithm of income over costs.
   */
  private Bfgs.Height climb(double[] start, Predicate<Bfgs.Height> goesDark) {
    Bfgs.Height found =
        Bfgs.maximise(
            start,
            point -> height(point, Goal.COVER),
            draft ? DRAFT : ROUGH,
            goesDark.or(here -> here.value() > 0.01));
    if (!(found.value() > 0)) {
      return Double.isNaN(found.value())
          ? new Bfgs.Height(start, Double.NEGATIVE_INFINITY, found.slope())
          : found;
    }
    Bfgs.Height top =
        Bfgs.maximise(
            found.point(),
            point -> height(point, Goal.RATE),
            draft ? DRAFT : TOLERANCE,
            any -> false);
    return new Bfgs.Height(top.point(), Math.exp(top.value()), top.slope());
  }

  /**
   * With decoys there are several peaks: a dim decoy or a brighter one with a smaller Δα, and a
   * third intensity above 0 that itself serves as the decoy. Each start lies near one of them.
   */
  private List<double[]> starts() {
    if (link.source() != Source.DECOY) {
      return List.of(start(1, 0, 0, 1));
    }
    // The second peak needs good statistics, so a run with few detections has only the first.
    if (link.get(VACUUM) == 0 && pulses * channel.eta() < 1e8) {
      return List.of(start(1, 0.1, 0.15, 1));
    }
    return link.get(VACUUM) == 0
        ? List.of(
            start(2, 0.25, 0.9, 0.1),
            start(12, 0.06, 0.9, 0.1),
            start(2, 0.01, 0.02, 1),
            start(1, 0.06, 0.02, 0.15),
            start(2, 0.01, 0.02, 0.05))
        : List.of(
            start(12, 0.01, 0.9, 1),
            start(12, 0.25, 0.02, 1),
            start(2, 0.01, 0.02, 0.1),
            start(0.3, 0.25, 0.02, 1),
            start(4, 0.06, 0.3, 0.15));
  }

  /**
   * Returns a start that suits the number of clicks.
   *
   * @param caution a factor for the share of pulses that are spent on tests and decoys
   * @param third the third intensity's part of those that are no signal
   * @param order a factor for Δα
   */
  private double[] start(double caution, double decoy, double third, double order) {
    double clicks = pulses * channel.eta();
    double spare = Math.min(0.3, caution * 8 * Math.pow(clicks, -0.25));
    return space.near(
        link.source() == Source.LASER ? 0.5 * channel.eta() : 0.7,
        decoy + link.get(VACUUM),
        1 - spare,
        spare * (1 - third),
        1 - spare,
        Math.min(0.3, order * 12 * Math.pow(clicks, -2.0 / 3)));
  }

  private Bfgs.Height height(double[] point, Goal goal) {
    work.check();
    boolean ratio = goal != Goal.RATE;
    Settings settings = space.at(point);
    OutcomeTable chances = channel.expected(settings);
    Pricing pricing = InteriorPointSolver.solve(channel, settings, chances, draft ? 1e-5 : 1e-8);
    double income = pricing.against(settings, chances);
    double costs = costs(settings, chances, goal);
    return new Bfgs.Height(
        point,
        ratio ? Math.log(Math.max(0, income) / costs) : Math.log(Math.max(0, income - costs)),
        () -> {
          double[] slope = new double[point.length];
          for (int i = 0; i < point.length; i++) {
            for (int side = -1; side <= 1; side += 2) {
              double[] nudged = point.clone();
              nudged[i] += side * NUDGE;
              Settings near = space.at(nudged);
              OutcomeTable nearChances = channel.expected(near);
              if (nearChances.intensities() == chances.intensities()) {
                double more = pricing.against(near, nearChances) - income;
                double dearer = costs(near, nearChances, goal) - costs;
                slope[i] +=
                    side
                        * (ratio
                            ? more / income - dearer / costs
                            : (more - dearer) / (income - costs))
                        / (2 * NUDGE);
              }
            }
          }
          return slope;
        });
  }

  private double costs(Settings settings, OutcomeTable chances, Goal goal) {
    FiniteCosts finite = FiniteCosts.of(epsilon, settings.deltaAlpha());
    double costs =
        LinkResult.correction(chances, efficiency)
            + (finite.verification() + finite.privacyAmplification()) / pulses;
    return goal == Goal.LIT_COVER ? costs / channel.litShare(settings) : costs;
  }
}
