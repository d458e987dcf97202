package keyrate.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import keyrate.Problems;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;

class BinomialTailTest {
  @Property(tries = 3000, seed = "8")
  void quantileAgreesWithCommonsMath(@ForAll Random random) {
    int n = (int) Problems.logUniform(random, 10, 1e7);
    double p = random.nextBoolean() ? Problems.logUniform(random, 1e-7, 0.5) : random.nextDouble();
    double tail = Problems.logUniform(random, 1e-12, 0.4999);
    int t = (int) new BinomialTail(tail).quantile(n, p);
    assertThat(t == n ? 0 : Beta.regularizedBeta(p, t + 1, n - t)).isLessThan(tail);
    assertThat(t == 0 ? 1 : Beta.regularizedBeta(p, t, n - t + 1)).isGreaterThanOrEqualTo(tail);
  }

  @Property(tries = 20_000, seed = "9")
  void expansionNeverDisagreesWithTheSummedTail(@ForAll Random random) {
    long n = (long) Problems.logUniform(random, 100, 1e15);
    double share =
        Math.min(0.5, Problems.logUniform(random, 0.5, random.nextInt(20) == 0 ? 2e8 : 1e4) / n);
    double p = random.nextBoolean() || n > 1e9 ? share : 1 - share;
    double tail = Problems.logUniform(random, 1e-12, 0.4999);
    long t = new BinomialTail(tail).quantile(n, p);
    assertThat(BinomialTail.above(n, p, t)).isLessThan(tail);
    assertThat(BinomialTail.above(n, p, t - 1)).isGreaterThanOrEqualTo(tail);
  }

  @Test
  void largestRunIsWithinOneCount() {
    // 5e14 + 7.0344838253011·√(2.5e14) − 1/2, where the skew vanishes.
    assertThat(new BinomialTail(1e-12).quantile(1_000_000_000_000_000L, 0.5))
        .isCloseTo(500_000_111_224_955L, within(1L));
  }

  @Test
  void exactTieCountsAsReached() {
    assertThat(new BinomialTail(1 / 1024.0).quantile(10, 0.5)).isEqualTo(10);
  }
}
