package keyrate.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import keyrate.entropy.Protocol;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OlderProofsTest {
  /**
   * The values are from a plain scan over k and w, which is good to 0.1%, and are rounded to whole
   * bits.
   */
  @ParameterizedTest
  @CsvSource({"3000,33,475", "10000,1668,3244", "100000,38654,50116", "1000000,514893,580145"})
  void keysAtThePapersSettings(int n, double serfling, double exactTail) {
    OlderProofs proofs = new OlderProofs(n, 0.025, 1e-10, 1.1);
    assertThat(Math.rint(proofs.serfling())).isCloseTo(serfling, withinPercentage(0.1));
    assertThat(Math.rint(proofs.exactTail())).isCloseTo(exactTail, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource({"0,1e-10", "0.001,1e-100", "0.05,0.5", "0.09,1e-10"})
  void exactTailLiesBetweenSerflingAndTheLimit(double threshold, double epsilon) {
    OlderProofs proofs = new OlderProofs(100_000_000, threshold, epsilon, 1.1);
    assertThat(proofs.serfling()).isPositive();
    assertThat(proofs.exactTail())
        .isBetween(proofs.serfling(), 1e8 * Protocol.BB84.limitRate(threshold, 1.1));
  }
}
