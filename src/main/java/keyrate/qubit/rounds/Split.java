package keyrate.qubit.rounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import keyrate.entropy.Bound;
import keyrate.numerics.Binomial;
import keyrate.numerics.Bisection;
import keyrate.qubit.simulation.Distillation;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Which sifted rounds are tests, and which give raw bits. The rule looks at no bit.
 *
 * @param larger the basis in which sifting left more rounds
 * @param revealed how many rounds of each basis are tests for the other's key, or 0 if the smaller
 *     basis is all tests
 */
record Split(int larger, long more, long fewer, long revealed) {
  /** The error rate that a syndrome is sized for is exceeded with at most this chance. */
  private static final double RISK = 0.01;

  static Split of(Rounds rounds) {
    long first = rounds.sifted(0);
    long second = rounds.sifted(1);
    return of(second > first ? 1 : 0, Math.max(first, second), Math.min(first, second));
  }

  static Split of(int larger, long more, long fewer) {
    double scale = StrictMath.cbrt((double) more * (double) more);
    return new Split(
        larger, more, fewer, (double) fewer < 24 * scale ? 0 : (long) Math.ceil(4 * scale));
  }

  /** Returns the basis of each key. There is none unless both bases have rounds. */
  List<Integer> keyBases() {
    return fewer == 0 ? List.of() : revealed == 0 ? List.of(larger) : List.of(larger, 1 - larger);
  }

  long sifted(int basis) {
    return basis == larger ? more : fewer;
  }

  long tests(int basis) {
    return revealed > 0 ? revealed : basis == larger ? 0 : fewer;
  }

  /**
   * Returns the keys that the revealed bits allow.
   *
   * @param errors the errors among the tests of each basis
   */
  KeyClaim claim(Bound bound, double epsilon, IntToLongFunction errors) {
    List<SampleKey> keys = new ArrayList<>();
    for (int basis : keyBases()) {
      Sample sample =
          new Sample(sifted(basis) - tests(basis), tests(1 - basis), errors.applyAsLong(1 - basis));
      int guide = tests(basis) > 0 ? basis : 1 - basis;
      long syndrome =
          Distillation.syndromeFor(
              sample.rawBits(), upperLimit(tests(guide), errors.applyAsLong(guide)));
      keys.add(SampleKey.of(bound, epsilon / keyBases().size(), sample, syndrome));
    }
    return new KeyClaim(bound, epsilon, keys);
  }

  /** Returns Clopper and Pearson's upper limit of an error rate. */
  private static double upperLimit(long tests, long errors) {
    return Bisection.last(rate -> new Binomial(tests, rate).atMost(errors) >= RISK, 1, 40)
        .orElse(0);
  }

  /** Marks the tests among the rounds. Of each basis, every set of that size is equally likely. */
  BitSet pickTests(Rounds rounds, UniformRandomProvider random) {
    int[] left = {(int) sifted(0), (int) sifted(1)};
    int[] wanted = {(int) tests(0), (int) tests(1)};
    BitSet picked = new BitSet(rounds.size());
    for (int i = 0; i < rounds.size(); i++) {
      OwnRound round = rounds.get(i);
      if (round.isKept()
          && random.nextInt(left[round.aliceBasis()]--) < wanted[round.aliceBasis()]) {
        wanted[round.aliceBasis()]--;
        picked.set(i);
      }
    }
    return picked;
  }
}
