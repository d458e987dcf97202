package keyrate.qubit.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import keyrate.qubit.QubitSchema;
import keyrate.rate.Parameter;
import keyrate.rate.RateResult;
import org.jspecify.annotations.Nullable;

/** One run of the protocol, with the bits of each step that it reached. */
public record Run(
    Simulation simulation,
    long seed,
    Counts counts,
    Optional<Rounds> rounds,
    Optional<Correction> correction,
    Optional<Keys> keys) {
  /** A bit for each round: whether it is a test, both results, and Eve's guess at Alice's. */
  public record Rounds(Bits test, Bits alice, Bits bob, Bits eve) {
    /** Returns the bits of the generation rounds, from one of the strings. */
    public Bits raw(Bits all) {
      return all.without(test);
    }

    Counts counts() {
      Bits kept = raw(alice);
      int rawErrors = kept.distance(raw(bob));
      return new Counts(
          test.length() - kept.length(), alice.distance(bob) - rawErrors, kept.length(), rawErrors);
    }
  }

  /**
   * Error correction and its verification.
   *
   * @param errorsLeft where Bob's corrected bits still differ from Alice's, which neither can know
   */
  public record Correction(
      Bits syndrome, Bits corrected, int errorsLeft, Bits hashSeed, Bits aliceHash, Bits bobHash) {
    public boolean isVerified() {
      return aliceHash.equals(bobHash);
    }
  }

  /** Privacy amplification. */
  public record Keys(Bits seed, Bits alice, Bits bob) {}

  public Outcome outcome() {
    Outcome verdict = simulation.test().judge(counts);
    if (verdict.failsTest()) {
      return verdict;
    }
    if (simulation.result().keyLength() == 0) {
      return Outcome.NO_KEY;
    }
    return correction.isEmpty() ? verdict : keys.isEmpty() ? Outcome.HASHES_DIFFER : Outcome.KEY;
  }

  /** Returns the length of the key, which is 0 after an abort. */
  public long keyLength() {
    return outcome() == Outcome.ACCEPTED
        ? simulation.result().keyLength()
        : keys.map(both -> both.alice().length()).orElse(0);
  }

  /** Returns the length of the syndrome, whether or not the run comes far enough to send it. */
  public long syndromeBits() {
    return Math.min(simulation.chargedBits(), counts.generationRounds());
  }

  /** Returns the parameters and the results, by the names of the columns of {@code simulate}. */
  public Map<String, @Nullable Object> columns() {
    RateResult result = simulation.result();
    Map<String, @Nullable Object> fields = QubitSchema.INSTANCE.fields(result.parameters());
    fields.put(Parameter.HONEST_QBER.key(), simulation.channel().noise());
    fields.put(Parameter.INTERCEPT.key(), simulation.channel().intercept());
    fields.put(Parameter.SEED.key(), seed);
    fields.put("error_rate", simulation.channel().errorRate());
    fields.put("tests", counts.tests());
    fields.put("test_errors", counts.testErrors());
    fields.put("generation_rounds", counts.generationRounds());
    fields.put("raw_errors", counts.rawErrors());
    fields.put("syndrome_bits", syndromeBits());
    fields.put("hash_bits", result.hashBits());
    fields.put("pass_chance", simulation.passChance());
    fields.put("outcome", outcome().toString());
    fields.put("key_length", keyLength());
    fields.put("max_test_errors", simulation.test().maxTestErrors());
    fields.put("min_generation_rounds", simulation.test().minGenerationRounds());
    fields.put("certified", result.certified());
    return fields;
  }

  /** Returns every string of the run by its name, as far as the run came. */
  public Map<String, String> transcript() {
    simulation.requireBits();
    Map<String, String> strings = new LinkedHashMap<>();
    Rounds all = rounds.orElseThrow();
    strings.put("test", all.test().toString());
    strings.put("alice", all.alice().toString());
    strings.put("bob", all.bob().toString());
    correction.ifPresent(step -> strings.putAll(new Distillation(step, keys).transcript()));
    return strings;
  }
}
