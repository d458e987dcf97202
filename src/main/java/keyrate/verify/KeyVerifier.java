package keyrate.verify;

import static keyrate.verify.PreciseNumber.LN2;
import static keyrate.verify.PreciseNumber.ONE;
import static keyrate.verify.PreciseNumber.TWO;
import static keyrate.verify.PreciseNumber.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks the key of a finished run, which rests on its counts and on one entry of a fixed list. */
final class KeyVerifier {
  private static final double LARGEST = 1e15;
  private static final List<String> COUNTS = List.of("raw_bits", "tests", "test_errors", "ec_bits");
  private static final List<String> STEPS = List.of("point_step", "order_step");

  private final Map<String, Object> file;
  private final boolean joined;

  KeyVerifier(Map<String, Object> file) {
    this.file = file;
    this.joined = file.containsKey("parts");
  }

  static boolean takes(Map<String, Object> file) {
    return "key-certificate".equals(file.get("kind"));
  }

  private List<Map<?, ?>> parts() {
    if (!joined) {
      return List.of(file);
    }
    if (file.get("parts") instanceof List<?> two
        && two.size() == 2
        && two.get(0) instanceof Map<?, ?> first
        && two.get(1) instanceof Map<?, ?> second) {
      return List.of(first, second);
    }
    throw new RejectedException("parts must list the counts of two keys");
  }

  List<String> checkedParameters() {
    return Stream.concat(
            Stream.of("protocol", "bound", "epsilon"),
            joined ? Stream.of("parts") : COUNTS.stream())
        .toList();
  }

  List<String> uncheckedKeys() {
    List<String> keys = new ArrayList<>(file.keySet());
    keys.removeAll(checkedParameters());
    keys.removeAll(List.of("format", "kind", "key_length", joined ? "parts" : "witness"));
    for (Map<?, ?> part : parts()) {
      part.keySet().stream()
          .map(String::valueOf)
          .filter(
              key ->
                  joined
                      && !COUNTS.contains(key)
                      && !key.equals("key_length")
                      && !key.equals("witness"))
          .forEach(key -> keys.add("parts." + key));
      if (part.get("witness") instanceof Map<?, ?> witness) {
        witness.keySet().stream()
            .map(String::valueOf)
            .filter(key -> !STEPS.contains(key))
            .forEach(key -> keys.add("witness." + key));
      }
    }
    return keys;
  }

  /** In the proof that it returns, the rules of a run are the counts that this run had. */
  Verifier.Proof check() {
    double epsilon = Fields.number(file.get("epsilon"), "epsilon", 1e-100, 1);
    // This rejects an unknown bound even where no key is claimed.
    entropy(ONE.over(TWO));
    Part all =
        parts().stream()
            .map(
                part ->
                    check(part, PreciseNumber.of(epsilon).over(PreciseNumber.of(parts().size()))))
            .reduce(Part::plus)
            .orElseThrow();
    long claimed = count(file, "key_length", 0, 2 * LARGEST);
    if (claimed > all.length()) {
      throw new RejectedException(
          "it claims " + claimed + " key bits, but its parts have only " + all.length());
    }
    BigDecimal rate =
        BigDecimal.valueOf(claimed)
            .divide(
                BigDecimal.valueOf(all.raw() + all.tests()),
                new MathContext(15, RoundingMode.FLOOR));
    return new Verifier.Proof(
        rate.doubleValue(),
        rate,
        claimed,
        epsilon,
        all.errors(),
        all.raw(),
        all.sent(),
        all.hashBits());
  }

  private record Part(long raw, long tests, long errors, long sent, long length, int hashBits) {
    Part plus(Part other) {
      return new Part(
          raw + other.raw,
          tests + other.tests,
          errors + other.errors,
          sent + other.sent,
          length + other.length,
          hashBits + other.hashBits);
    }
  }

  private Part check(Map<?, ?> part, PreciseNumber epsilon) {
    long raw = count(part, "raw_bits", 1, LARGEST);
    long tests = count(part, "tests", 1, LARGEST);
    long errors = count(part, "test_errors", 0, (double) tests);
    long sent = count(part, "ec_bits", 0, LARGEST);
    long length = count(part, "key_length", 0, (double) raw);
    if (length == 0) {
      return new Part(raw, tests, errors, sent, 0, 0);
    }
    if (!(part.get("witness") instanceof Map<?, ?> witness)) {
      throw new RejectedException("it has no witness");
    }
    // Only the 128 by 64 entries of the list are paid for, so a witness names its steps.
    PreciseNumber point =
        TWO.pow(PreciseNumber.of((double) -count(witness, "point_step", 9, 136) / 8));
    PreciseNumber delta =
        TWO.pow(PreciseNumber.of((double) -count(witness, "order_step", 1, 64) / 2));
    PreciseNumber n = PreciseNumber.of((double) raw);
    PreciseNumber t = PreciseNumber.of((double) tests);
    PreciseNumber e = PreciseNumber.of((double) errors);
    Entropy entropy = entropy(delta);
    PreciseNumber curve = entropy.curve().apply(point.variable());
    PreciseNumber b =
        ZERO.minus(curve.derivative()).times(LN2).over(entropy.weight()).times(n).over(t);
    PreciseNumber wrong = ONE.minus(b.times(ONE.minus(point)));
    if (!wrong.exceeds(ZERO) || ZERO.exceeds(b)) {
      throw new RejectedException("its tangent is too steep for so few tests");
    }
    PreciseNumber ofTests =
        t.minus(e).times(ONE.plus(b.times(point)).log2()).plus(e.times(wrong.log2()));
    PreciseNumber choices =
        PreciseNumber.of(8192).times(PreciseNumber.of(8).times(n).times(t).over(n.plus(t)).sqrt());
    PreciseNumber alpha = ONE.plus(delta);
    PreciseNumber unit = epsilon.over(choices).over(alpha.plus(delta));
    int hashBits =
        ZERO.minus(unit.times(delta).log2())
            .decimal()
            .setScale(0, RoundingMode.CEILING)
            .intValueExact();
    PreciseNumber proved =
        n.times(curve.constant())
            .plus(entropy.weight().times(ofTests))
            .plus(unit.times(alpha).log2().times(alpha).over(delta))
            .plus(TWO)
            .minus(PreciseNumber.of((double) (sent + hashBits)));
    if (PreciseNumber.of((double) length).exceeds(proved)) {
      throw new RejectedException(
          "it claims " + length + " key bits, which is more than its witness proves");
    }
    return new Part(raw, tests, errors, sent, length, hashBits);
  }

  private Entropy entropy(PreciseNumber delta) {
    return Entropy.of(
        String.valueOf(file.get("protocol")), String.valueOf(file.get("bound")), delta);
  }

  private static long count(Map<?, ?> object, String name, double min, double max) {
    return (long) Fields.whole(object.get(name), name, min, max);
  }
}
