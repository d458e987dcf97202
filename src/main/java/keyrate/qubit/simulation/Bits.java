package keyrate.qubit.simulation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** A string of bits that never changes. {@code toString} spells it in 0 and 1. */
public final class Bits {
  private final byte[] bits;

  /** Takes over an array of 0 and 1, which its maker must not change afterwards. */
  public Bits(byte[] bits) {
    this.bits = bits;
  }

  static Bits random(int length, UniformRandomProvider random) {
    byte[] bits = new byte[length];
    for (int i = 0; i < length; i++) {
      bits[i] = (byte) (random.nextLong() >>> 63);
    }
    return new Bits(bits);
  }

  public int length() {
    return bits.length;
  }

  public int get(int index) {
    return bits[index];
  }

  /** Returns in how many places it differs from another string of its length. */
  public int distance(Bits other) {
    int count = 0;
    for (int i = 0; i < bits.length; i++) {
      count += bits[i] ^ other.bits[i];
    }
    return count;
  }

  /** Returns the bits at the places where a mask has 0. */
  Bits without(Bits mask) {
    byte[] kept = new byte[bits.length];
    int count = 0;
    for (int i = 0; i < bits.length; i++) {
      kept[count] = bits[i];
      count += 1 - mask.bits[i];
    }
    return new Bits(Arrays.copyOf(kept, count));
  }

  /** Returns this string, followed by another. */
  public Bits then(Bits other) {
    byte[] both = Arrays.copyOf(bits, bits.length + other.bits.length);
    System.arraycopy(other.bits, 0, both, bits.length, other.bits.length);
    return new Bits(both);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bits that && Arrays.equals(bits, that.bits);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bits);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(bits.length);
    for (byte bit : bits) {
      text.append((char) ('0' + bit));
    }
    return text.toString();
  }
}
