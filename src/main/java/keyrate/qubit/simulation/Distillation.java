package keyrate.qubit.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import keyrate.search.Work;

/**
 * The steps after the test: error correction, verification and privacy amplification. They are the
 * same for a simulated run and for the user's own bits.
 *
 * @param keys both keys, unless verification failed
 */
public record Distillation(Run.Correction correction, Optional<Run.Keys> keys) {
  /** The bits of the syndrome, of the verification hash and of the key. */
  public record Lengths(int syndrome, int hash, int key) {}

  /** Carries out the steps on Alice's and Bob's raw bits, and names each as it begins. */
  public static Distillation of(
      Bits alice, Bits bob, Lengths lengths, long seed, Work work, Consumer<Step> progress) {
    progress.accept(Step.CORRECTION);
    ParityCheckCode code =
        ParityCheckCode.random(alice.length(), lengths.syndrome(), Randomness.CODE.of(seed), work);
    Bits syndrome = code.syndrome(alice);
    Bits corrected = SumProductDecoder.decode(code, syndrome, bob, work);

    progress.accept(Step.VERIFICATION);
    Toeplitz check =
        Toeplitz.random(alice.length(), lengths.hash(), Randomness.VERIFICATION.of(seed));
    List<Bits> hashes = check.hash(alice, corrected, work);
    Run.Correction correction =
        new Run.Correction(
            syndrome,
            corrected,
            alice.distance(corrected),
            check.seed(),
            hashes.get(0),
            hashes.get(1));
    if (!correction.isVerified()) {
      return new Distillation(correction, Optional.empty());
    }

    progress.accept(Step.AMPLIFICATION);
    Toeplitz hash =
        Toeplitz.random(alice.length(), lengths.key(), Randomness.PRIVACY_AMPLIFICATION.of(seed));
    List<Bits> both = hash.hash(alice, corrected, work);
    return new Distillation(
        correction, Optional.of(new Run.Keys(hash.seed(), both.get(0), both.get(1))));
  }

  /** Returns the length of a syndrome with which our code should correct some error rate. */
  public static long syndromeFor(long bits, double errorRate) {
    return (long) Math.ceil(CodeDesign.checksNeeded(bits, errorRate * (double) bits));
  }

  /** Returns its strings of bits by their names in a transcript. */
  public Map<String, String> transcript() {
    Map<String, String> strings = new LinkedHashMap<>();
    strings.put("syndrome", correction.syndrome().toString());
    strings.put("corrected", correction.corrected().toString());
    strings.put("hash_seed", correction.hashSeed().toString());
    strings.put("hash", correction.aliceHash().toString());
    keys.ifPresent(
        step -> {
          strings.put("key_seed", step.seed().toString());
          strings.put("alice_key", step.alice().toString());
          strings.put("bob_key", step.bob().toString());
        });
    return strings;
  }
}
