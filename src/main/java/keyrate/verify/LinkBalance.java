package keyrate.verify;

import static keyrate.verify.PreciseNumber.ONE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Checks that a run's detections divide between the bases as its basis probabilities say. */
final class LinkBalance {
  private LinkBalance() {}

  /**
   * Refuses tests that are six standard deviations off in all, or for one intensity so far off that
   * Chernoff's bound gives them a chance below 1e-10.
   */
  static void check(List<List<PreciseNumber>> counts, PreciseNumber alice, PreciseNumber bob) {
    PreciseNumber bothTest = ONE.minus(alice).times(ONE.minus(bob));
    double share = number(bothTest.over(bothTest.plus(alice.times(bob))));
    double[] keys = counts.stream().mapToDouble(row -> number(row.get(0))).toArray();
    double[] tests =
        counts.stream().mapToDouble(row -> number(row.get(1).plus(row.get(2)))).toArray();
    double key = Arrays.stream(keys).sum();
    double test = Arrays.stream(tests).sum();
    if (Math.abs(test - share * (key + test)) > 6 * Math.sqrt((key + test) * share * (1 - share))) {
      throw misfit("its counts", key, test, share);
    }
    for (int k = 0; k < keys.length && keys.length > 1; k++) {
      double all = keys[k] + tests[k];
      if (logRatio(tests[k], share * all) + logRatio(keys[k], (1 - share) * all) > Math.log(1e10)) {
        throw misfit("the counts of its intensity " + (k + 1), keys[k], tests[k], share);
      }
    }
  }

  private static double number(PreciseNumber precise) {
    return precise.decimal().doubleValue();
  }

  private static double logRatio(double count, double expected) {
    return count > 0 ? count * Math.log(count / expected) : 0;
  }

  private static RejectedException misfit(String counts, double key, double tests, double share) {
    boolean few = tests < share * (key + tests);
    return new RejectedException(
        String.format(
            Locale.ROOT,
            "%s hold far %s tests than its basis probabilities give, and imply a key-basis"
                + " probability of %.4f on both sides: perhaps %s, or the probabilities were"
                + " others",
            counts,
            few ? "fewer" : "more",
            1 / (1 + Math.sqrt(tests / key)),
            few ? "only a sample was disclosed" : "detections in the key basis were left out"));
  }
}
