package keyrate.verify;

import static keyrate.verify.Fields.number;
import static keyrate.verify.PreciseNumber.LN2;
import static keyrate.verify.PreciseNumber.ONE;
import static keyrate.verify.PreciseNumber.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Erf;

/**
 * Checks a certificate in 80 digits. This package uses nothing else of the program, and takes from
 * the file only the parameters, the claim and the witnesses, each checked to be in range.
 */
public final class Verifier {
  private static final double MOST_ROUNDS = 1e15;

  private Verifier() {}

  /**
   * What an accepted certificate proves, and the rules on which that rests.
   *
   * @param provedRate the rate that the witnesses give, rounded down to 30 digits
   * @param minGenerationRounds 0 where there is no such rule
   * @param ecBits the most bits that error correction may send
   */
  public record Proof(
      double claimedRate,
      BigDecimal provedRate,
      long keyLength,
      double epsilon,
      long maxTestErrors,
      long minGenerationRounds,
      long ecBits,
      int hashBits) {}

  /** Checks a certificate, given as JSON with exact decimals, or throws with the reason. */
  public static Proof check(Map<String, Object> file) {
    if (LinkVerifier.takes(file)) {
      return new LinkVerifier(file).check();
    }
    if (KeyVerifier.takes(file)) {
      return new KeyVerifier(file).check();
    }
    if (!"certificate".equals(file.getOrDefault("kind", "certificate"))) {
      String kind = String.valueOf(file.get("kind")).replaceAll("[^ -~]", "?");
      throw new RejectedException(
          "its kind is \""
              + kind.substring(0, Math.min(40, kind.length()))
              + "\", not \"certificate\" or \"link-certificate\" or \"key-certificate\"");
    }
    double rounds = whole(file, "n", 10, MOST_ROUNDS);
    double epsilon = number(file.get("epsilon"), "epsilon", 1e-100, 1);
    double deltaAlpha = number(file.get("delta_alpha"), "delta_alpha", 1e-12, 1);
    PreciseNumber n = PreciseNumber.of(rounds);
    PreciseNumber delta = PreciseNumber.of(deltaAlpha);
    PreciseNumber gamma = PreciseNumber.of(number(file.get("gamma"), "gamma", 1e-9, 1));
    PreciseNumber threshold = PreciseNumber.of(number(file.get("qber"), "qber", 0, 0.5));
    Entropy entropy =
        Entropy.of(String.valueOf(file.get("protocol")), String.valueOf(file.get("bound")), delta);

    if (!(file.get("witness") instanceof Map<?, ?> witness)) {
      throw new RejectedException("it has no witness");
    }
    List<PreciseNumber> points = points(witness, entropy.top());
    EntropyMinimum minimum = new EntropyMinimum(entropy, gamma, threshold);
    double generationRounds = 0;
    PreciseNumber perRound;
    if ("tight".equals(file.get("method")) && points.size() == 1) {
      perRound = minimum.tight(points.get(0));
    } else if ("tangent".equals(file.get("method"))) {
      generationRounds = whole(witness, "min_generation_rounds", 0, rounds);
      checkAbortChance(
          generationRounds, rounds, gamma, number(file.get("eps_perp"), "eps_perp", 1e-12, 0.5));
      PreciseNumber share = PreciseNumber.of(generationRounds).over(n);
      perRound =
          minimum.tangent(points, share.exceeds(ONE.minus(gamma)) ? ONE.minus(gamma) : share);
    } else {
      throw new RejectedException("its method must be tangent, or tight with one tangent point");
    }

    PreciseNumber binaryEntropy =
        ZERO.minus(EntropyMinimum.weightedLog(threshold, ONE))
            .minus(EntropyMinimum.weightedLog(ONE.minus(threshold), ONE));
    PreciseNumber correction =
        file.containsKey("ec_bits")
            ? PreciseNumber.of(whole(file, "ec_bits", 0, rounds))
            : PreciseNumber.of(
                    number(file.get("ec_efficiency"), "ec_efficiency", 1, Math.nextUp(10.0)))
                .times(ONE.minus(gamma))
                .times(binaryEntropy)
                .times(n);
    Claim claim =
        Claim.check(file, rounds, n.times(perRound).minus(correction), epsilon, deltaAlpha);
    return new Proof(
        claim.rate(),
        claim.provedRate(),
        claim.keyLength(),
        epsilon,
        n.times(gamma).times(threshold).decimal().longValue(),
        (long) generationRounds,
        correction.decimal().longValue(),
        claim.hashBits());
  }

  /** Returns the parameters of a certificate on which {@link #check} rests. */
  public static List<String> checkedParameters(Map<String, Object> file) {
    if (LinkVerifier.takes(file)) {
      return new LinkVerifier(file).checkedParameters();
    }
    if (KeyVerifier.takes(file)) {
      return new KeyVerifier(file).checkedParameters();
    }
    List<String> keys =
        new ArrayList<>(
            List.of("protocol", "bound", "method", "n", "gamma", "delta_alpha", "qber", "epsilon"));
    keys.add(file.containsKey("ec_bits") ? "ec_bits" : "ec_efficiency");
    if ("tangent".equals(file.get("method"))) {
      keys.add("eps_perp");
    }
    return keys;
  }

  /**
   * Returns the keys of a certificate that {@link #check} does not read, so their values are not
   * verified.
   */
  public static List<String> uncheckedKeys(Map<String, Object> file) {
    if (KeyVerifier.takes(file)) {
      return new KeyVerifier(file).uncheckedKeys();
    }
    List<String> keys = new ArrayList<>(file.keySet());
    if (file.get("witness") instanceof Map<?, ?> witness) {
      witness.keySet().stream()
          .filter(
              key ->
                  !key.equals("tangent_points")
                      && !(key.equals("prices") && LinkVerifier.takes(file))
                      && !(key.equals("min_generation_rounds")
                          && "tangent".equals(file.get("method"))))
          .forEach(key -> keys.add("witness." + key));
    }
    keys.removeAll(checkedParameters(file));
    keys.removeAll(List.of("format", "kind", "rate", "key_length", "witness"));
    return keys;
  }

  private static List<PreciseNumber> points(Map<?, ?> witness, PreciseNumber top) {
    if (!(witness.get("tangent_points") instanceof List<?> listed)
        || listed.isEmpty()
        || listed.size() > 2) {
      throw new RejectedException("tangent_points must list one or two values of Q");
    }
    List<PreciseNumber> points =
        listed.stream()
            .map(point -> PreciseNumber.of(number(point, "a tangent point", 1e-300, 1)))
            .toList();
    if (!points.stream().allMatch(top::exceeds)) {
      throw new RejectedException("a tangent point is outside the domain of Q");
    }
    return points;
  }

  /**
   * Any k is secure, but a large one would abort more often than the file's ε⊥ says. Zubkov and
   * Serov's inequality bounds P[Bin(n, p) ≤ j] from below by the normal tail at √(2n·d(j/n‖p)), on
   * the side of j. Above n = 1e9 the solver's k may be one too high, so j is k − 2.
   */
  private static void checkAbortChance(double k, double n, PreciseNumber gamma, double allowed) {
    if (k >= 2) {
      PreciseNumber share = PreciseNumber.of(k - 2).over(PreciseNumber.of(n));
      double exponent =
          n * EntropyMinimum.divergence(share, ONE.minus(gamma)).times(LN2).decimal().doubleValue();
      if (share.exceeds(ONE.minus(gamma))
          || Erf.erfc(Math.sqrt(Math.max(0, exponent))) / 2 > allowed) {
        throw new RejectedException(
            "its min_generation_rounds would abort more often than eps_perp");
      }
    }
  }

  private static double whole(Map<?, ?> object, String name, double min, double max) {
    return Fields.whole(object.get(name), name, min, max);
  }
}
