package keyrate.link;

import static keyrate.link.LinkParameters.P_KEY_BASIS;

import java.util.List;
import java.util.Optional;
import keyrate.text.Prose;

/**
 * How a run's detections divide between the bases, beside how its plan says that they should. Eve
 * cannot shift this, so a large difference means that the counts are not what the proof takes them
 * for. Missing tests hide errors, and missing key detections can hide a negative price.
 *
 * @param alice her chance of picking the key basis
 * @param bob his
 */
public record TestBalance(double alice, double bob, double key, double tests) {
  private static final double DEVIATIONS = 6;

  /** An honest run fails the check of one intensity with at most twice this chance. */
  private static final double FALSE_ALARM = 1e-10;

  public static TestBalance of(Link link, double key, double tests) {
    double alice = link.get(P_KEY_BASIS);
    return new TestBalance(alice, link.bobsBasis().orElse(alice), key, tests);
  }

  /**
   * Says why some counts do not fit their plan, if they do not, as sentences without the first
   * capital and the last full stop.
   */
  public static Optional<String> misfit(Link link, OutcomeTable counts) {
    TestBalance all = of(link, counts.keyClicks(), counts.total() - counts.keyClicks());
    if (Math.abs(all.tests - all.expected()) > DEVIATIONS * all.deviation()) {
      return Optional.of(all.inWords("the counts"));
    }
    // A wrong count for a dim intensity hardly changes the total, but it has the highest prices. So
    // each intensity is also checked alone.
    for (int k = 0; k < counts.intensities() && counts.intensities() > 1; k++) {
      List<Double> row = counts.rows().get(k);
      TestBalance one = of(link, row.get(0), row.get(1) + row.get(2));
      if (one.chanceAtMost() < FALSE_ALARM) {
        return Optional.of(one.inWords("the counts of the " + OutcomeTable.INTENSITIES.get(k)));
      }
    }
    return Optional.empty();
  }

  private double share() {
    return (1 - alice) * (1 - bob) / (alice * bob + (1 - alice) * (1 - bob));
  }

  /** Returns the tests that so many detections should hold. */
  public double expected() {
    return share() * (key + tests);
  }

  private double deviation() {
    return Math.sqrt(expected() * (1 - share()));
  }

  /**
   * Returns Chernoff's bound on the chance of a split this uneven. Unlike a standard deviation, it
   * holds for the vacuum's handful of detections.
   */
  private double chanceAtMost() {
    return Math.exp(-surprise(tests, expected()) - surprise(key, key + tests - expected()));
  }

  private static double surprise(double count, double expected) {
    return count == 0 ? 0 : count * Math.log(count / expected);
  }

  private String inWords(String counts) {
    return "%s hold %s, where the basis probabilities make about %s likely. "
            .formatted(
                counts, Prose.count((long) tests, "test"), Prose.count(Math.round(expected())))
        + "They imply a key-basis probability of %s on both sides, or of %s for Bob if Alice kept to her %s. "
            .formatted(
                Prose.number(Math.sqrt(key) / (Math.sqrt(key) + Math.sqrt(tests))),
                Prose.number(key * (1 - alice) / (key * (1 - alice) + tests * alice)),
                Prose.number(alice))
        + (tests < expected()
            ? "Perhaps only a sample of the tests was disclosed"
            : "Perhaps some detections in the key basis were left out")
        + ", or the basis probabilities were others. The proof needs every detection in both bases"
        + " to be counted";
  }
}
