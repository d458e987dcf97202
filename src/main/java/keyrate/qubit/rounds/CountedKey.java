package keyrate.qubit.rounds;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import keyrate.entropy.Bound;
import keyrate.rate.BadInputException;
import keyrate.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * The key from three counts.
 *
 * @param costGiven whether the user said how many bits error correction sent
 */
public record CountedKey(KeyClaim claim, boolean costGiven) implements FinishedRun {
  static CountedKey of(Bound bound, double epsilon, Sample sample, long ecBits, boolean costGiven) {
    return new CountedKey(
        new KeyClaim(bound, epsilon, List.of(SampleKey.of(bound, epsilon, sample, ecBits))),
        costGiven);
  }

  @Override
  public String title() {
    return claim.length() == 0
        ? "These counts give no key"
        : "These counts allow a key of " + Prose.count(claim.length(), "bit");
  }

  @Override
  public String reason() {
    if (claim.length() == 0) {
      return advice();
    }
    String cost = Prose.count(claim.ecBits(), "bit");
    return (costGiven
            ? "Error correction has sent " + cost + ", and must send no more."
            : "Error correction may send "
                + cost
                + ", and no more: if yours sends more, give that number as ec_bits.")
        + " Alice and Bob must then compare a hash of "
        + claim.hashBits()
        + " bits, and abort if it differs.";
  }

  private String advice() {
    Sample sample = claim.total();
    double rounds = (double) (sample.rawBits() + sample.tests());
    if (sample.errorRate() > 0.5) {
      return "Most tests are wrong. Check that test_errors counts the errors and not the matches,"
          + " and that the source is not anticorrelated.";
    }
    if (costGiven && claim.ecBits() >= sample.rawBits()) {
      return "Error correction has sent at least as many bits as there are raw bits, so no secret"
          + " is left.";
    }
    double left =
        claim.bound().protocol().limitEntropy(Math.max(1e-300, sample.errorRate())).value();
    if (left * (double) sample.rawBits() <= (double) claim.ecBits()) {
      return "At an error rate of "
          + Prose.percent(sample.errorRate())
          + ", Eve may know too much: error correction reveals all that she does not.";
    }
    return "The sample is too small."
        + Growth.least(rounds, longer -> givesKey(sample, longer / rounds))
            .map(
                least ->
                    " With the same shares of tests, errors and error correction, a key would take"
                        + " about "
                        + Prose.count(least)
                        + " sifted rounds.")
            .orElse(" A key would take more tests.");
  }

  private boolean givesKey(Sample sample, double times) {
    LongUnaryOperator scaled = count -> (long) Math.ceil(times * (double) count);
    Sample longer =
        new Sample(
            scaled.applyAsLong(sample.rawBits()),
            scaled.applyAsLong(sample.tests()),
            scaled.applyAsLong(sample.errors()));
    return SampleKey.of(
                claim.bound(), claim.epsilon(), longer, scaled.applyAsLong(claim.ecBits() + 1))
            .length()
        > 0;
  }

  @Override
  public List<String> notices() {
    double seen = claim.total().errorRate();
    return costGiven && claim.length() > 0 && claim.correctable() < seen
        ? List.of(
            "With %s, an ideal code can correct an error rate of at most %s, but the tests show %s. Check that ec_bits counts every bit that was sent."
                .formatted(
                    Prose.count(claim.ecBits(), "bit"),
                    Prose.percent(claim.correctable(), 3),
                    Prose.percent(seen)))
        : List.of();
  }

  @Override
  public Map<String, @Nullable Object> columns() {
    return claim.columns(
        claim.length() > 0 && costGiven ? Optional.empty() : Optional.of(reason()));
  }

  @Override
  public Map<String, String> transcript() {
    throw new BadInputException(
        "a transcript needs a file of rounds: three counts have no bits to write");
  }
}
