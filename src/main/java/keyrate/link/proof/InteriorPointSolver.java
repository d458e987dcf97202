package keyrate.link.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import keyrate.link.OutcomeTable;
import keyrate.link.Settings;
import keyrate.link.Source;
import keyrate.link.channel.Channel;
import keyrate.numerics.GivensQr;
import keyrate.numerics.Logs;

/**
 * Finds the best prices, and Eve's best attack, by a primal-dual interior-point method. The
 * unknowns are K·(w − 1) for the weight w of each outcome, then for that of "nothing counted", and
 * last a step of the tangent point. The attack bounds the rate from above and the prices from
 * below, and that gap alone ends the search. With a tolerance, that upper bound holds only for
 * tangent points near the current one.
 */
public final class InteriorPointSolver {
  private static final int MOST_STEPS = 200;

  /** An outcome that is never expected would want a price of −∞. */
  private static final double RAREST = 1e-12;

  private final Settings settings;
  private final double weight;
  private final double keyClicks;
  private final int outcomes;
  private final int photons;
  private final Attacks attacks;
  private final List<MixedStrategy> mixes = new ArrayList<>();
  private final MixedStrategy single;
  private final int products;

  /** The chances that the solver sees, and last that of nothing. */
  private final double[] expected;

  /** Both w − 1 and w are kept: computing either from the other would lose digits. */
  private final double[] rise;

  private final double[] w;
  private final double[] x;

  /** Her chance of each outcome, with the key's weighted by 2^(−H/K). */
  private final double[] hers;

  private final double[] step;
  private final double[] scratch;
  private final GivensQr system;
  private double surplus;
  private double secrecy;

  private InteriorPointSolver(
      Channel channel, Settings settings, OutcomeTable chances, double tolerance) {
    this.settings = settings;
    this.weight = settings.weight();
    this.keyClicks = chances.keyClicks();
    this.outcomes = chances.flat.length;
    double negligible = 1e-6 * tolerance * keyClicks;
    this.photons = photonsThatMatter(settings.brightest(0), negligible);
    this.attacks = new Attacks(settings, photons);
    this.expected = new double[outcomes + 1];
    double floor = RAREST * Math.min(keyClicks, chances.sum(OutcomeTable.PASS));
    for (int c = 0; c < outcomes; c++) {
      expected[c] = Math.max(chances.flat[c], floor);
    }
    expected[outcomes] = Math.max(1 - chances.total(), settings.basesDiffer());
    attacks.choices.forEach(
        choice ->
            mixes.add(new MixedStrategy(choice, start(channel, choice), keyClicks, negligible)));
    this.single = mixes.get(attacks.choices.indexOf(attacks.single));
    this.products = mixes.stream().mapToInt(MixedStrategy::countOfProducts).sum();
    this.rise = new double[outcomes + 1];
    this.w = new double[outcomes + 1];
    Arrays.fill(w, 1);
    this.x = new double[outcomes];
    this.hers = new double[outcomes + 1];
    this.step = new double[outcomes + 2];
    this.scratch = new double[outcomes + 2];
    this.system = new GivensQr(outcomes + 2);
  }

  /**
   * Solves until the gap is at most {@code tolerance} times the key clicks, or returns the best
   * that it met.
   */
  public static Pricing solve(
      Channel channel, Settings settings, OutcomeTable chances, double tolerance) {
    return new InteriorPointSolver(channel, settings, chances, tolerance)
        .solve(tolerance * chances.keyClicks());
  }

  private static int photonsThatMatter(double signal, double negligible) {
    int photons = 1;
    for (double chance = signal;
        photons < 4 || (chance > negligible && photons < Source.MOST_PHOTONS); ) {
      chance *= signal / ++photons;
    }
    return photons;
  }

  /** Starts near the honest link. Pulses too rare to show in the counts start in the middle. */
  private double[] start(Channel channel, Move[] choice) {
    double light = channel.lightOf(choice[0].photons);
    double size = Arrays.stream(choice[0].chances).sum();
    double free =
        0.01
            * keyClicks
            * (choice[0].keyChance() > 0 ? 1 : settings.bothTest() / settings.bothKey())
            / (size + Double.MIN_NORMAL);
    return choice.length == 1
        ? new double[] {Math.min(0.5, channel.click(light) + free)}
        : new double[] {
          Math.min(0.4, channel.agreement(light) + free), Math.min(0.3, channel.error(light) + free)
        };
  }

  private Pricing solve(double tolerance) {
    Proof best = new Proof(new OutcomeTable(new double[outcomes]), 0.5);
    double lower = 0;
    double upper = Double.POSITIVE_INFINITY;
    double least = 0.05 * tolerance / products;
    for (int i = 0; i < MOST_STEPS; i++) {

      double point = Math.max(1e-300, Math.min(1 - 1e-15, single.phaseErrorRate(w)));
      PhaseTangent tangent = attacks.touch(point);
      tally();
      double mean = meanProduct(0);
      if (!(mean > 0)) {
        break;
      }
      if (mean * products < 2 * tolerance || i == MOST_STEPS - 1) {
        Proof proof = new Proof(prices(), point);
        double worth =
            proof.income(new OutcomeTable(Arrays.copyOf(expected, outcomes)), 0)
                - proof.fee(settings);
        if (worth > lower) {
          lower = worth;
          best = proof;
        }
        upper = Math.min(upper, attackBound());
        if (upper - lower <= tolerance) {
          break;
        }
      }
      linearise(tangent, point);
      double part = Math.min(1, direct(0, 0));
      double ratio = meanProduct(part) / mean;
      double target = Math.max(least, mean * Math.max(0.01, Math.min(1, ratio * ratio * ratio)));
      advance(Math.min(1, 0.98 * direct(target, target > least ? part : 0)));
    }
    return new Pricing(best, upper - lower, mixes, photons);
  }

  private double meanProduct(double part) {
    double sum = 0;
    for (MixedStrategy mix : mixes) {
      sum += mix.products(part);
    }
    return sum / products;
  }

  /** Adds up what her current attack gives. */
  private void tally() {
    Arrays.fill(hers, 0);
    secrecy = 0;
    surplus = 0;
    for (MixedStrategy mix : mixes) {
      for (int j = 0; j < mix.moves.length; j++) {
        Move move = mix.moves[j];
        for (int c = 0; c < outcomes; c++) {
          hers[c] +=
              mix.share[j]
                  * (c < outcomes / 3 ? move.chances[c] * (1 + move.secrecy) : move.chances[c]);
        }
        secrecy -= mix.share[j] * move.secrecy * move.keyChance();
      }
    }
    for (int c = 0; c < outcomes; c++) {
      surplus += hers[c] - expected[c];
      x[c] = rise[c] - rise[outcomes];
    }
    surplus += secrecy;
    hers[outcomes] = Math.max(expected[outcomes] - surplus, 1e-6 * expected[outcomes]);
  }

  /**
   * Returns K·D(q‖hers), in a form whose first-order terms have cancelled on paper. No prices earn
   * more.
   */
  private double attackBound() {
    double sum = secrecy;
    for (int c = 0; c <= outcomes; c++) {
      double off = (c < outcomes ? hers[c] - expected[c] : -surplus) / expected[c];
      sum +=
          expected[c]
              * (Math.abs(off) < 1e-4
                  ? off * off * (0.5 - off / 3 + off * off / 4)
                  : off - Math.log1p(off));
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : weight * sum / Logs.LN2;
  }

  private OutcomeTable prices() {
    double[] prices = new double[outcomes];
    for (int c = 0; c < outcomes; c++) {
      double ratio = w[c] / w[outcomes];
      prices[c] =
          weight / Logs.LN2 * (ratio > 0.5 ? Math.log1p(x[c] / w[outcomes]) : Math.log(ratio));
    }
    return new OutcomeTable(prices);
  }

  private void linearise(PhaseTangent tangent, double point) {
    for (int c = 0; c <= outcomes; c++) {
      scratch[c] = Math.sqrt((hers[c] + Double.MIN_NORMAL) / (weight * w[c]));
    }
    scratch[outcomes + 1] = 1;
    system.reset(scratch);
    double keyWeight = 0;
    if (settings.isExact()) {
      for (int c = 0; c < outcomes / 3; c++) {
        keyWeight += weight * w[c] * attacks.single[0].chances[c];
      }
    } else {
      // Her intensities move the phase error rate too, so its curvature needs an unknown of its
      // own.
      double scale = Math.sqrt(weight * tangent.bend() / single.keyWeight(w));
      attacks.single[0].turn = point * scale;
      attacks.single[1].turn = (point - 1) * scale;
    }
    for (MixedStrategy mix : mixes) {
      mix.linearise(
          x, w, weight, mix.equals(single) ? keyWeight * tangent.bend() : 0, system, scratch);
    }
    system.addTies(outcomes, scratch);
  }

  /**
   * Finds Newton's step towards products of some size, and returns the largest part of it that can
   * be taken.
   */
  private double direct(double target, double correction) {

    for (int c = 0; c < outcomes; c++) {
      // The barrier also keeps each weight away from zero.
      step[c] = (expected[c] + target / weight) / w[c] - hers[c];
    }
    step[outcomes] = surplus - expected[outcomes] * rise[outcomes] / w[outcomes];
    step[outcomes + 1] = 0;
    for (MixedStrategy mix : mixes) {
      mix.aim(target, correction, step);
    }
    system.solve(step);
    double most = Double.POSITIVE_INFINITY;
    for (MixedStrategy mix : mixes) {
      most = Math.min(most, mix.follow(step));
    }
    for (int c = 0; c <= outcomes; c++) {
      most = step[c] < 0 ? Math.min(most, -weight * w[c] / step[c]) : most;
    }
    return most;
  }

  private void advance(double part) {
    for (int c = 0; c <= outcomes; c++) {
      rise[c] += part * step[c] / weight;
      w[c] = Math.abs(rise[c]) < 0.5 ? 1 + rise[c] : w[c] + part * step[c] / weight;
    }
    for (MixedStrategy mix : mixes) {
      mix.advance(part);
    }
  }
}
