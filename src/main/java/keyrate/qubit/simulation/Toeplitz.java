package keyrate.qubit.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import keyrate.search.Work;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A hash from N bits to ℓ. Bit i is the XOR over j of seed[i − j + N − 1]·x[j]. Over random seeds,
 * two inputs collide with a chance of exactly 2^(−ℓ), which the key-length formula relies on.
 *
 * @param length ℓ, at least 1
 */
record Toeplitz(Bits seed, int length) {
  /**
   * The matrix is cut into square blocks, small enough that a transform stays in the processor's
   * cache.
   */
  private static final int LARGEST_BLOCK = 1 << 15;

  private static final int SMALLEST_BLOCK = 1 << 8;

  static Toeplitz random(int inputBits, int length, UniformRandomProvider random) {
    return new Toeplitz(Bits.random(inputBits + length - 1, random), length);
  }

  /**
   * Returns the hashes of two inputs. A hash is a convolution with the seed, which a fast Fourier
   * transform does for both at once, as its real and its imaginary part.
   */
  List<Bits> hash(Bits first, Bits second, Work work) {
    int block =
        Math.max(SMALLEST_BLOCK, Math.min(LARGEST_BLOCK, 2 * Integer.highestOneBit(length)));
    int rows = (length + block - 1) / block;
    int corner = first.length() - block;
    double[][][] sums = new double[rows][2][2 * block];
    // Blocks on one diagonal are equal, so the next column of blocks needs only one new window of
    // the seed.
    Deque<double[][]> windows = new ArrayDeque<>();
    for (int row = 1; row < rows; row++) {
      windows.addLast(window(corner + row * block, block));
    }
    for (int from = 0; from < first.length(); from += block) {
      work.check();
      windows.addFirst(window(corner - from, block));
      double[][] input = {
        slice(first, from, block, 2 * block), slice(second, from, block, 2 * block)
      };
      transform(input, TransformType.FORWARD);
      int row = 0;
      for (double[][] window : windows) {
        addProduct(window, input, sums[row++]);
      }
      windows.removeLast();
    }
    byte[][] hashes = new byte[2][length];
    for (int row = 0; row < rows; row++) {
      transform(sums[row], TransformType.INVERSE);
      for (int i = 0; i < Math.min(block, length - row * block); i++) {
        hashes[0][row * block + i] = parity(sums[row][0][block - 1 + i]);
        hashes[1][row * block + i] = parity(sums[row][1][block - 1 + i]);
      }
    }
    return List.of(new Bits(hashes[0]), new Bits(hashes[1]));
  }

  private double[][] window(int from, int block) {
    return transform(
        new double[][] {slice(seed, from, 2 * block - 1, 2 * block), new double[2 * block]},
        TransformType.FORWARD);
  }

  /** Returns some bits, with zeros where the string has none and up to a size. */
  private static double[] slice(Bits bits, int from, int count, int size) {
    double[] values = new double[size];
    for (int i = Math.max(0, -from); i < Math.min(count, bits.length() - from); i++) {
      values[i] = bits.get(from + i);
    }
    return values;
  }

  private static void addProduct(double[][] a, double[][] b, double[][] sum) {
    for (int i = 0; i < sum[0].length; i++) {
      sum[0][i] += a[0][i] * b[0][i] - a[1][i] * b[1][i];
      sum[1][i] += a[0][i] * b[1][i] + a[1][i] * b[0][i];
    }
  }

  private static double[][] transform(double[][] values, TransformType direction) {
    FastFourierTransformer.transformInPlace(values, DftNormalization.STANDARD, direction);
    return values;
  }

  private static byte parity(double count) {
    double whole = Math.rint(count);
    if (Math.abs(count - whole) > 0.1) {
      throw new IllegalStateException("the hash has lost its precision: " + count);
    }
    return (byte) ((long) whole & 1);
  }
}
