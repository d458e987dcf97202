package keyrate.qubit.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import keyrate.ReferenceTable;
import keyrate.entropy.Bound;
import keyrate.entropy.EntropyCurve;
import keyrate.entropy.Tangent;
import keyrate.io.Json;
import keyrate.io.input.JsonInput;
import keyrate.numerics.Logs;
import keyrate.verify.Verifier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;

class PriceListsTest {
  private static final List<Bound> CERTIFIED =
      Stream.of(Bound.values()).filter(Bound::certified).toList();

  @ParameterizedTest
  @ReferenceTable("sample-keys.csv")
  void keysAreNeverAboveTheReferenceAndAtMostOneBitBelow(Map<String, String> row) {
    long expected = Long.parseLong(row.get("key_length"));

    assertThat(new KeyOptions(row).fromCounts().claim().length()).isBetween(expected - 1, expected);
  }

  /** Eve's mean gain from one round is at most 1, whatever error rate she causes. */
  @Property(tries = 5000)
  void noErrorRateBeatsThePrices(
      @ForAll @IntRange(max = 4) int bound,
      @ForAll @IntRange(min = 9, max = 136) int point,
      @ForAll @IntRange(min = 1, max = 64) int order,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double gamma,
      @ForAll @IntRange(min = 1, max = 9999) int place) {
    EntropyCurve curve = CERTIFIED.get(bound).curve(Math.pow(2, -order / 2.0));
    double p = Math.pow(2, -point / 8.0);
    double q = CERTIFIED.get(bound).protocol().top() * Math.pow(place / 1e4, 3);
    Tangent tangent = curve.tangentAt(p);
    double nats = Logs.LN2 / curve.weight();
    double b = -tangent.slope() * nats * (1 - gamma) / gamma;

    // Each term is written as its excess over 1, in bits, or a large K would hide any fault.
    double raw = Math.expm1((tangent.value() - curve.tangentAt(q).value()) * nats);
    double tests = (1 - q) * b * p - q * b * (1 - p);

    assertThat(((1 - gamma) * raw + gamma * tests) / nats).isLessThanOrEqualTo(1e-12);
  }

  @Property(tries = 150)
  void everyKeyIsVerifiedAndLiesUnderTheLimit(
      @ForAll @IntRange(max = 4) int index,
      @ForAll @DoubleRange(min = 3, max = 15) double raw,
      @ForAll @DoubleRange(min = 2, max = 15) double tests,
      @ForAll @IntRange(max = 100) int perMille,
      @ForAll @IntRange(min = 1, max = 100) int security)
      throws IOException {
    Bound bound = CERTIFIED.get(index);
    long tested = (long) Math.pow(10, tests);
    Sample sample = new Sample((long) Math.pow(10, raw), tested, tested / 1000 * perMille);
    KeyClaim claim =
        CountedKey.of(bound, Double.parseDouble("1e-" + security), sample, 0, true).claim();
    byte[] file = Json.write(claim.certificate()).getBytes(StandardCharsets.UTF_8);

    Verifier.Proof proof = Verifier.check(JsonInput.read(new ByteArrayInputStream(file), "proof"));

    assertThat(proof.keyLength()).isEqualTo(claim.length());
    assertThat((long) proof.hashBits()).isEqualTo(claim.hashBits());
    double limit = bound.protocol().limitEntropy(Math.max(1e-300, sample.errorRate())).value();
    assertThat((double) claim.length()).isLessThan(limit * (double) sample.rawBits());
  }
}
