package keyrate.link.proof;

import java.util.List;
import java.util.function.IntPredicate;
import keyrate.link.OutcomeTable;
import keyrate.link.Settings;
import keyrate.numerics.Logs;

/**
 * Prices for some expected chances, with the attack that is Eve's best reply.
 *
 * @param gap how far the prices' worth may lie below the best, in bits per pulse
 * @param mixes her share of each move, for up to {@code photons} photons
 */
public record Pricing(Proof proof, double gap, List<MixedStrategy> mixes, int photons) {
  /**
   * Returns what the prices earn against this attack at other settings. Its slope is that of the
   * best rate.
   */
  public double against(Settings settings, OutcomeTable chances) {
    Attacks attacks = new Attacks(settings, photons);
    attacks.touch(proof.point());
    double[] x = proof.excess(settings);
    double[] w = proof.weights(settings);
    double gain = 0;
    for (int i = 0; i < mixes.size(); i++) {
      Move[] choice = attacks.choices.get(i);
      mixes.get(i).lean(choice);
      for (int j = 0; j < choice.length; j++) {
        gain += mixes.get(i).share[j] * choice[j].gain(x, w);
      }
    }
    return proof.income(chances, 0) - settings.weight() * Logs.log1p(gain) / Logs.LN2;
  }

  /** Returns the chance of a key click under this attack, from pulses of so many photons. */
  public double keyClicks(IntPredicate counted) {
    double sum = 0;
    for (MixedStrategy mix : mixes) {
      for (int j = 0; j < mix.moves.length; j++) {
        sum += counted.test(mix.moves[j].photons) ? mix.share[j] * mix.moves[j].keyChance() : 0;
      }
    }
    return sum;
  }
}
