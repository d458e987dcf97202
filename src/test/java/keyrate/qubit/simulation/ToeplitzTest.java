package keyrate.qubit.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import keyrate.search.Work;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToeplitzTest {
  private static int product(Toeplitz hash, Bits input, int row) {
    int bit = 0;
    for (int j = 0; j < input.length(); j++) {
      bit ^= hash.seed().get(row - j + input.length() - 1) & input.get(j);
    }
    return bit;
  }

  @ParameterizedTest
  @CsvSource({
    "0,1",
    "0,5",
    "1,1",
    "7,3",
    "3,9",
    "255,256",
    "256,255",
    "257,1",
    "512,41",
    "5000,41",
    "9000,4096",
    "32769,32769",
    "70000,65536",
    "1000000,950000"
  })
  void hashIsThePlainMatrixProduct(int inputBits, int length) {
    UniformRandomProvider random = Randomness.ROUNDS.of(inputBits + 31L * length);
    Toeplitz hash = Toeplitz.random(inputBits, length, random);
    byte[] ones = new byte[inputBits];
    Arrays.fill(ones, (byte) 1);
    // A string of ones gives the largest sums, and so the largest rounding errors.
    List<Bits> inputs = List.of(Bits.random(inputBits, random), new Bits(ones));
    List<Bits> hashes = hash.hash(inputs.get(0), inputs.get(1), Work.onThisThread());
    assertThat(hash.seed().length()).isEqualTo(inputBits + length - 1);
    int stride = (int) Math.max(1, (long) inputBits * length / 100_000_000);
    for (int which = 0; which < 2; which++) {
      assertThat(hashes.get(which).length()).isEqualTo(length);
      for (int row = length - 1; row >= 0; row -= stride) {
        assertThat(hashes.get(which).get(row))
            .as("bit %d", row)
            .isEqualTo(product(hash, inputs.get(which), row));
      }
    }
  }

  @Test
  void twoInputsCollideUnderExactlyOneSeedInEight() {
    for (int difference = 1; difference < 16; difference++) {
      int collisions = 0;
      for (int seed = 0; seed < 64; seed++) {
        List<Bits> hashes =
            new Toeplitz(bits(seed, 6), 3)
                .hash(bits(5, 4), bits(5 ^ difference, 4), Work.onThisThread());
        collisions += hashes.get(0).equals(hashes.get(1)) ? 1 : 0;
      }
      assertThat(collisions).isEqualTo(8);
    }
  }

  private static Bits bits(int value, int length) {
    byte[] bits = new byte[length];
    for (int i = 0; i < length; i++) {
      bits[i] = (byte) (value >> i & 1);
    }
    return new Bits(bits);
  }
}
