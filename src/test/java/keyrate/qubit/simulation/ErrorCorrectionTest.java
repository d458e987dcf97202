package keyrate.qubit.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.LongStream;
import keyrate.numerics.Logs;
import keyrate.search.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorCorrectionTest {
  private static long decoded(int bits, double errorRate, double efficiency, int runs) {
    int checks = (int) (efficiency * bits * Logs.binaryEntropy(errorRate));
    return LongStream.range(0, runs)
        .filter(seed -> NoisyCopy.decodes(bits, errorRate, checks, seed))
        .count();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.02, 0.05, 0.1})
  void aFifthAboveShannonsLimitDecodes(double errorRate) {
    assertThat(decoded(100_000, errorRate, 1.2, 3)).isEqualTo(3);
  }

  @Test
  void soDoesALongCodeWhoseSizeIsNoMultipleOfItsRows() {
    assertThat(decoded(200_003, 0.03, 1.15, 2)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.05, 0.1})
  void belowShannonsLimitNothingDecodes(double errorRate) {
    assertThat(decoded(50_000, errorRate, 0.9, 3)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "300,0.02",
    "1000,0.01",
    "1000,0.1",
    "10000,0.0005",
    "10000,0.02",
    "10000,0.25",
    "30000,0.002"
  })
  void theSyndromeThatIsAdvisedDecodesNineRunsInTen(int bits, double errorRate) {
    int checks = (int) CodeDesign.checksNeeded(bits, bits * errorRate);
    assertThat(
            LongStream.range(0, 50)
                .filter(seed -> NoisyCopy.decodes(bits, errorRate, checks, seed))
                .count())
        .isGreaterThanOrEqualTo(45);
  }

  @Test
  void everySmallCodeHasItsSizeAndNoBitTwiceInACheck() {
    for (int bits = 0; bits <= 70; bits++) {
      for (int checks = 0; checks <= bits; checks++) {
        ParityCheckCode code =
            ParityCheckCode.random(bits, checks, Randomness.CODE.of(bits), Work.onThisThread());
        Bits own = Bits.random(bits, Randomness.ROUNDS.of(checks));
        assertThat(code.syndrome(own).length()).isEqualTo(checks);
        assertThat(SumProductDecoder.decode(code, code.syndrome(own), own, Work.onThisThread()))
            .isEqualTo(own);
        for (int check = 0; check < checks; check++) {
          assertThat(Arrays.copyOfRange(code.members, code.starts[check], code.starts[check + 1]))
              .doesNotHaveDuplicates();
        }
      }
    }
  }

  @Test
  void aSyndromeAsLongAsTheBitsMendsAnything() {
    assertThat(NoisyCopy.decodes(1000, 0.5, 1000, 1)).isTrue();
    assertThat(NoisyCopy.decodes(1000, 1, 1000, 1)).isTrue();
  }
}
