package keyrate.link.search;

import static keyrate.link.LinkParameters.CLOCK;
import static keyrate.link.LinkParameters.EXTRA_LOSS;
import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.MAX_LOSS;
import static keyrate.link.LinkParameters.PULSES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import keyrate.link.Link;
import keyrate.link.LossProfile;
import keyrate.link.OutcomeTable;
import keyrate.link.Settings;
import keyrate.link.channel.Fibre;
import keyrate.link.channel.LinkLimits;
import keyrate.search.Work;

/**
 * Finds the part of a loss profile that gives the most key. It alternates two steps: find the best
 * settings for one part, and then the part that earns most at their prices. Neither step can lose
 * key.
 */
final class PassSearch {
  private static final int FIRST_TRIES = 12;
  private static final int MOST_TURNS = 12;

  private final Link link;
  private final List<LossProfile.Level> levels;

  /** The index of the first level that leaves enough pulses. */
  private final int first;

  private PassSearch(Link link) {
    this.link = link;
    this.levels = link.get(LOSS_PROFILE).upTo(Link.MOST_DECIBELS);
    int index = 0;
    for (double seconds = levels.get(0).seconds();
        index + 1 < levels.size() && seconds * link.get(CLOCK) < PULSES.least(); ) {
      seconds += levels.get(++index).seconds();
    }
    this.first = index;
  }

  /**
   * Solves a link whose {@code max_loss} is open.
   *
   * @param search solves one where it is given
   */
  static LinkResult best(Link link, Function<Link, LinkResult> search, Work work) {
    PassSearch pass = new PassSearch(link);
    int cut = pass.start();
    LinkResult best = search.apply(pass.keeping(cut));
    for (int turn = 0; turn < MOST_TURNS; turn++) {
      int next = pass.bestCut(best);
      if (next == cut) {
        break;
      }
      Link other = pass.keeping(next);
      // Settings with no key can lie anywhere, so they are a poor start.
      LinkResult result =
          best.keyLength() > 0 ? LinkSearch.near(best, other, work) : search.apply(other);
      double gain = result.merit() - best.merit();
      best = gain > 0 ? result : best;
      cut = next;
      if (!(gain > 1e-4 * Math.abs(best.merit()))) {
        break;
      }
    }
    return best;
  }

  /**
   * Returns the link with the levels up to some index, with max_loss rounded up to three decimals
   * if that keeps the same levels.
   */
  private Link keeping(int cut) {
    double loss = levels.get(cut).loss();
    double round = BigDecimal.valueOf(loss).setScale(3, RoundingMode.CEILING).doubleValue();
    return link.with(
        MAX_LOSS, cut + 1 < levels.size() && round >= levels.get(cut + 1).loss() ? loss : round);
  }

  /** Returns the best of a few cuts, if statistics cost nothing. */
  private int start() {
    int best = first;
    double most = 0;
    for (int cut :
        IntStream.rangeClosed(0, FIRST_TRIES)
            .map(i -> first + (levels.size() - 1 - first) * i / FIRST_TRIES)
            .distinct()
            .toArray()) {
      Link part = keeping(cut);
      double key = part.get(PULSES) * LinkLimits.endless(part);
      if (key > most) {
        most = key;
        best = cut;
      }
    }
    return best;
  }

  private int bestCut(LinkResult result) {
    Settings settings = Settings.of(result.link());
    double[] sums = new double[3 * settings.shares().length];
    double seconds = 0;
    int best = first;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < levels.size(); i++) {
      LossProfile.Level level = levels.get(i);
      double[] chances =
          Fibre.of(link, level.loss() + link.get(EXTRA_LOSS)).expected(settings).flat;
      for (int c = 0; c < sums.length; c++) {
        sums[c] += level.seconds() * chances[c];
      }
      seconds += level.seconds();
      double merit =
          result.merit(new OutcomeTable(sums).times(1 / seconds), seconds * link.get(CLOCK));
      if (i >= first && merit > most) {
        most = merit;
        best = i;
      }
    }
    return best;
  }
}
