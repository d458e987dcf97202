package keyrate.link;

import static keyrate.link.LinkParameters.P_KEY_BASIS;

import keyrate.text.Words;

/**
 * How a run's detections divide between the bases, beside how they should. Eve cannot shift this,
 * so a large difference means that the counts are not what the proof takes them for.
 *
 * @param expected the tests that so many detections should hold
 * @param deviation their standard deviation
 */
public record TestBalance(double tests, double expected, double deviation) {
  private static final double DEVIATIONS = 6;

  public static TestBalance of(Link link, double key, double tests) {
    double alice = link.get(P_KEY_BASIS);
    double bob = link.bobsBasis().orElse(alice);
    double share = (1 - alice) * (1 - bob) / (alice * bob + (1 - alice) * (1 - bob));
    return new TestBalance(
        tests, share * (key + tests), Math.sqrt((key + tests) * share * (1 - share)));
  }

  static TestBalance of(Link link, OutcomeTable counts) {
    return of(link, counts.keyClicks(), counts.total() - counts.keyClicks());
  }

  /** Returns whether chance cannot explain the difference. */
  public boolean isOff() {
    return Math.abs(tests - expected) > DEVIATIONS * deviation;
  }

  /** Returns whether so many tests are missing that their errors could be hidden. */
  boolean isShort() {
    return isOff() && tests < 0.9 * expected;
  }

  /**
   * Returns the difference and its likely causes, as a sentence without its capital and full stop.
   */
  String inWords() {
    return "the counts hold %s, where the basis probabilities make about %s likely. "
            .formatted(Words.count((long) tests, "test"), Words.count(Math.round(expected)))
        + (tests < expected
            ? "Perhaps only a sample of the tests was disclosed, or the basis probabilities were"
                + " others. Every test must be counted, since those left out hide errors"
            : "Perhaps the basis probabilities were others, or some detections in the key basis"
                + " were left out");
  }
}
