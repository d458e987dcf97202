package keyrate.qubit.simulation;

import keyrate.search.Work;
import org.apache.commons.rng.UniformRandomProvider;

/** Error correction on its own, for the tests and the benchmark. */
final class NoisyCopy {
  private NoisyCopy() {}

  static boolean decodes(int bits, double errorRate, int checks, long seed) {
    Work work = Work.onThisThread();
    UniformRandomProvider random = Randomness.ROUNDS.of(seed);
    Bits alice = Bits.random(bits, random);
    byte[] bob = new byte[bits];
    for (int i = 0; i < bits; i++) {
      bob[i] = (byte) (alice.get(i) ^ (random.nextDouble() < errorRate ? 1 : 0));
    }
    ParityCheckCode code = ParityCheckCode.random(bits, checks, Randomness.CODE.of(seed), work);
    return SumProductDecoder.decode(code, code.syndrome(alice), new Bits(bob), work).equals(alice);
  }
}
