package keyrate.search;

import keyrate.rate.RateResult;

/**
 * Settings for a real run, and what they give.
 *
 * @param result the solved run, with its threshold and its fixed cost of error correction
 * @param testAbort the chance that an honest run fails the acceptance test
 * @param correctionAbort the chance that it has more errors than correction is sized for. This is
 *     an estimate of failure: no real code is promised to reach that size
 * @param advice why the goal is out of reach and what would help, or empty if it is met
 */
public record Plan(RateResult result, double testAbort, double correctionAbort, String advice) {
  public boolean isMet() {
    return advice.isEmpty();
  }
}
