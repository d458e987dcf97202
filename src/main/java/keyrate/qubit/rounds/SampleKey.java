package keyrate.qubit.rounds;

import java.util.Optional;
import keyrate.entropy.Bound;

/**
 * The key that a sample allows.
 *
 * @param ecBits the most bits that error correction may send
 * @param prices the entry of the list that gives the key, if there is any key
 */
public record SampleKey(
    Sample sample, long ecBits, long length, Optional<PriceLists.Prices> prices) {
  static SampleKey of(Bound bound, double epsilon, Sample sample, long ecBits) {
    return new PriceLists(bound, epsilon, sample.rawBits(), sample.tests())
        .key(sample.errors(), ecBits);
  }

  /** Returns the same counts with no key, for a run that has failed in some other way. */
  SampleKey lost() {
    return new SampleKey(sample, ecBits, 0, Optional.empty());
  }

  /** Returns the length of the verification hash, or 0 if there is no key to verify. */
  public int hashBits() {
    return prices.map(PriceLists.Prices::hashBits).orElse(0);
  }
}
