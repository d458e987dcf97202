package keyrate.qubit.rounds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import keyrate.entropy.Bound;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.subject.CorrectionBits;
import keyrate.subject.MeaningColumns;
import keyrate.subject.ProofStatus;
import keyrate.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * All the key that a finished run gives.
 *
 * @param keys one for each sample. They share ε equally
 */
public record KeyClaim(Bound bound, double epsilon, List<SampleKey> keys) {
  /** The kind of its certificate. */
  public static final String CERTIFICATE = "key-certificate";

  public long length() {
    return sum(SampleKey::length);
  }

  /** Returns the counts of all samples together. */
  public Sample total() {
    return new Sample(
        sum(key -> key.sample().rawBits()),
        sum(key -> key.sample().tests()),
        sum(key -> key.sample().errors()));
  }

  public long ecBits() {
    return sum(SampleKey::ecBits);
  }

  public long hashBits() {
    return sum(SampleKey::hashBits);
  }

  private long sum(ToLongFunction<SampleKey> part) {
    return keys.stream().mapToLong(part).sum();
  }

  /** Returns the columns with which every result of {@code key} starts. */
  Map<String, @Nullable Object> columns(Optional<String> advice) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(settings());
    fields.putAll(counts(total(), ecBits(), length()));
    fields.put("hash_bits", hashBits());
    fields.put(MeaningColumns.ADVICE, advice.map(Prose::ascii).orElse(null));
    fields.put(MeaningColumns.RESTS_ON, ProofStatus.ADDITIONS);
    fields.put(MeaningColumns.CORRECTABLE, keys.isEmpty() ? null : correctable());
    return fields;
  }

  /** Returns the highest error rate that an ideal code could correct with the bits allowed. */
  double correctable() {
    return CorrectionBits.correctable((double) ecBits(), (double) total().rawBits());
  }

  private Map<String, Object> settings() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put(Parameter.PROTOCOL.key(), bound.protocol());
    fields.put(Parameter.BOUND.key(), bound);
    fields.put(Parameter.EPSILON.key(), epsilon);
    return fields;
  }

  private static Map<String, Object> counts(Sample sample, long ecBits, long length) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put(KeyOptions.RAW_BITS, sample.rawBits());
    fields.put(KeyOptions.TESTS, sample.tests());
    fields.put(KeyOptions.TEST_ERRORS, sample.errors());
    fields.put(Parameter.EC_BITS.key(), ecBits);
    fields.put("key_length", length);
    return fields;
  }

  /** Returns the proof, for {@code verify}. Two joined keys stand under {@code parts}. */
  public Map<String, Object> certificate() {
    if (keys.isEmpty()) {
      throw new BadInputException("no certificate for a run that lacks raw bits or tests");
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    json.put("kind", CERTIFICATE);
    json.putAll(settings());
    if (keys.size() == 1) {
      json.putAll(part(keys.get(0)));
    } else {
      json.put("key_length", length());
      json.put("parts", keys.stream().map(KeyClaim::part).toList());
    }
    return json;
  }

  private static Map<String, Object> part(SampleKey key) {
    Map<String, Object> json = counts(key.sample(), key.ecBits(), key.length());
    key.prices()
        .ifPresent(
            prices ->
                json.put(
                    "witness",
                    new TreeMap<>(
                        Map.of(
                            "point_step", prices.pointStep(), "order_step", prices.orderStep()))));
    return json;
  }
}
