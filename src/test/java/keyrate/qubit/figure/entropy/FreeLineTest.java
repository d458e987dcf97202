package keyrate.qubit.figure.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import keyrate.Keyrate;
import keyrate.entropy.Tangent;
import keyrate.figure.Point;
import keyrate.rate.RateResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FreeLineTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "n=1e5 points=0.04",
        "n=1e5 points=0.15",
        "n=1e12 points=0.03 protocol=six-state",
        "n=3000 points=0.01 qber=0"
      })
  void justUnderATangentItGivesThatTangentsKeyAndJustOverItIsUnsafe(String settings) {
    RateResult result = Keyrate.rate(Keyrate.parameters(settings));
    Tangent tangent = result.tangents().get(0);
    FreeLine line =
        new FreeLine(new Point(0.01, tangent.at(0.01)), new Point(0.1, tangent.at(0.1)));
    FreeLine.Claim under = line.raised(-1e-9, -1e-9).claim(result);
    assertThat(under.isSafe()).isTrue();
    assertThat(under.keyLength())
        .isPositive()
        .isBetween(result.keyLength() - 1 - result.n() / 100_000_000, result.keyLength());
    assertThat(under.errorRate()).isCloseTo(result.attack().errorRate(), within(1e-5));
    FreeLine.Claim over = line.raised(1e-9, 1e-9).claim(result);
    assertThat(over.crossing().orElseThrow()).isCloseTo(tangent.point(), within(1e-6));
    assertThat(over.inWords()).startsWith("Unsafe");
  }

  @Test
  void aLineIsCalledSafeOnlyIfItIsBelowTheWholeCurve() {
    RateResult result = Keyrate.rate(Keyrate.parameters("n=1e5 tangents=10000"));
    Random random = new Random(1);
    int safe = 0;
    for (int i = 0; i < 300; i++) {
      FreeLine line =
          new FreeLine(
              new Point(0.01, 1.2 * random.nextDouble()),
              new Point(0.2, 0.8 * random.nextDouble() - 0.1));
      FreeLine.Claim claim = line.claim(result);
      boolean below =
          IntStream.range(1, 5000)
                  .mapToDouble(step -> step / 5000.0)
                  .allMatch(q -> line.at(q) < result.curve().tangentAt(q).value())
              && line.at(0) < 1;
      assertThat(claim.isSafe()).isEqualTo(below);
      if (below) {
        safe++;
        assertThat(claim.keyLength()).isLessThanOrEqualTo(result.keyLength());
      }
    }
    assertThat(safe).isBetween(30, 270);
  }
}
