package keyrate.verify;

import static keyrate.verify.PreciseNumber.ONE;
import static keyrate.verify.PreciseNumber.TWO;
import static keyrate.verify.PreciseNumber.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a link's certificate: the key of its counts, or with none, that of the counts that its
 * link expects.
 */
final class LinkVerifier {
  private static final double MOST_PULSES = 1e15;
  private static final double UP_TO_ONE = Math.nextUp(1.0);

  private final Map<String, Object> file;
  private final String source;

  LinkVerifier(Map<String, Object> file) {
    this.file = file;
    this.source = String.valueOf(file.get("source"));
    if (!List.of("decoy", "laser", "single-photon").contains(source)) {
      throw new RejectedException("its source must be decoy, laser or single-photon");
    }
  }

  static boolean takes(Map<String, Object> file) {
    return "link-certificate".equals(file.get("kind"));
  }

  List<String> checkedParameters() {
    String sent =
        source.equals("decoy")
            ? " signal decoy vacuum p_signal p_decoy"
            : source.equals("laser") ? " signal" : "";
    String link =
        " dark_count misalignment " + String.join(" ", LinkChannel.checkedParameters(file));
    String rest = file.containsKey("counts") ? " counts ec_bits" : link + " ec_efficiency";
    String inexact =
        source.equals("decoy")
            ? " intensity_tolerance vacuum_leak"
            : source.equals("laser") ? " intensity_tolerance" : "";
    return Stream.concat(
            Stream.of(
                ("source pulses epsilon delta_alpha p_key_basis" + sent + rest).split(" ", -1)),
            Stream.of(("p_key_basis_bob" + inexact).split(" ", -1)).filter(file::containsKey))
        .toList();
  }

  Verifier.Proof check() {
    double pulses = Fields.whole(file.get("pulses"), "pulses", 1e3, MOST_PULSES);
    double epsilon = Fields.number(file.get("epsilon"), "epsilon", 1e-100, 1);
    double deltaAlpha = Fields.number(file.get("delta_alpha"), "delta_alpha", 1e-12, 1);
    List<PreciseNumber> shares = shares();
    PreciseNumber alice = number("p_key_basis", Double.MIN_VALUE, 1);
    PreciseNumber bob = optional("p_key_basis_bob", Double.MIN_VALUE, 1, alice);
    LinkFee fee =
        new LinkFee(
            intervals(),
            shares,
            alice.times(bob),
            ONE.minus(alice).times(ONE.minus(bob)),
            PreciseNumber.of(deltaAlpha));
    if (!(file.get("witness") instanceof Map<?, ?> witness)
        || !(witness.get("tangent_points") instanceof List<?> points)
        || points.size() != 1) {
      throw new RejectedException("its witness must hold prices, and one tangent point");
    }
    PreciseNumber point =
        PreciseNumber.of(Fields.number(points.get(0), "the tangent point", 1e-300, 1));
    List<List<PreciseNumber>> prices =
        table(
            witness.get("prices"),
            "prices",
            shares.size(),
            price -> Fields.number(price, "a price", -Double.MAX_VALUE, Double.MAX_VALUE));

    PreciseNumber n = PreciseNumber.of(pulses);
    List<List<PreciseNumber>> counts;
    PreciseNumber correction;
    if (file.containsKey("counts")) {
      counts =
          table(
              file.get("counts"),
              "counts",
              shares.size(),
              count -> Fields.whole(count, "a count", 0, MOST_PULSES));
      if (total(counts, 0).plus(total(counts, 1)).plus(total(counts, 2)).exceeds(n)) {
        throw new RejectedException("its counts add up to more than its pulses");
      }
      correction = PreciseNumber.of(Fields.whole(file.get("ec_bits"), "ec_bits", 0, MOST_PULSES));
    } else {
      counts = expected(n, fee);
      PreciseNumber errors = total(counts, 2).over(total(counts, 1).plus(total(counts, 2)));
      correction =
          number("ec_efficiency", 1, Math.nextUp(10.0))
              .times(total(counts, 0))
              .times(
                  ZERO.minus(EntropyMinimum.weightedLog(errors, ONE))
                      .minus(EntropyMinimum.weightedLog(ONE.minus(errors), ONE)));
    }
    PreciseNumber secret = ZERO.minus(n.times(fee.of(prices, point))).minus(correction);
    for (int k = 0; k < shares.size(); k++) {
      for (int outcome = 0; outcome < 3; outcome++) {
        secret = secret.plus(counts.get(k).get(outcome).times(prices.get(k).get(outcome)));
      }
    }
    Claim claim = Claim.check(file, pulses, secret, epsilon, deltaAlpha);

    if (claim.keyLength() > 0
        && PreciseNumber.of((double) claim.keyLength())
            .exceeds(total(counts, 0).minus(correction))) {
      throw new RejectedException(
          "it claims more key bits than its detections in the key basis hold after error"
              + " correction");
    }
    if (file.containsKey("counts") && claim.rate() > 0) {
      LinkBalance.check(counts, alice, bob);
    }
    return new Verifier.Proof(
        claim.rate(),
        claim.provedRate(),
        claim.keyLength(),
        epsilon,
        0,
        0,
        correction.decimal().longValue(),
        claim.hashBits());
  }

  /** Returns where each intensity may really lie. */
  private List<LinkFee.Interval> intervals() {
    List<LinkFee.Interval> intervals = new ArrayList<>();
    for (PreciseNumber mu : intensities()) {
      PreciseNumber off = mu.times(optional("intensity_tolerance", 0, Math.nextUp(0.5), ZERO));
      PreciseNumber leak =
          intervals.size() == 2 ? optional("vacuum_leak", 0, Math.nextUp(0.01), ZERO) : ZERO;
      intervals.add(new LinkFee.Interval(mu.minus(off), mu.plus(off).plus(leak)));
    }
    return intervals;
  }

  private List<PreciseNumber> intensities() {
    if (!source.equals("decoy")) {
      return source.equals("laser")
          ? List.of(number("signal", Double.MIN_VALUE, UP_TO_ONE))
          : List.of();
    }
    List<PreciseNumber> all =
        List.of(number("signal", 0, UP_TO_ONE), number("decoy", 0, 1), number("vacuum", 0, 1));
    if (!all.get(0).exceeds(all.get(1)) || !all.get(1).exceeds(all.get(2))) {
      throw new RejectedException("its signal, decoy and vacuum must each be below the one before");
    }
    return all;
  }

  private List<PreciseNumber> shares() {
    if (!source.equals("decoy")) {
      return List.of(ONE);
    }
    PreciseNumber signal = number("p_signal", Double.MIN_VALUE, 1);
    PreciseNumber decoy = number("p_decoy", Double.MIN_VALUE, 1);
    PreciseNumber third = ONE.minus(signal).minus(decoy);
    if (PreciseNumber.of(-1.001e-12).exceeds(third)) {
      throw new RejectedException("its p_signal and p_decoy add up to more than 1");
    }
    return third.exceeds(PreciseNumber.of(1e-12))
        ? List.of(signal, decoy, third)
        : List.of(signal, decoy);
  }

  private List<List<PreciseNumber>> expected(PreciseNumber pulses, LinkFee run) {
    LinkChannel channel = new LinkChannel(file, pulses.decimal().doubleValue());
    PreciseNumber quiet = ONE.minus(number("dark_count", 0, Math.nextUp(0.01)));
    PreciseNumber dark = ONE.minus(quiet.times(quiet));
    PreciseNumber misalignment = number("misalignment", 0, 0.5);
    List<PreciseNumber> intensities = intensities();
    return IntStream.range(0, run.shares().size())
        .mapToObj(
            k -> {
              PreciseNumber light =
                  intensities.isEmpty() ? channel.eta() : channel.light(intensities.get(k));
              PreciseNumber click = light.plus(ONE.minus(light).times(dark));
              PreciseNumber error =
                  light.times(misalignment).plus(ONE.minus(light).times(dark).over(TWO));
              PreciseNumber sent = pulses.times(run.shares().get(k));
              PreciseNumber tested = sent.times(run.t());
              return List.of(
                  sent.times(run.s()).times(click),
                  tested.times(click.minus(error)),
                  tested.times(error));
            })
        .toList();
  }

  private static List<List<PreciseNumber>> table(
      @Nullable Object json, String name, int rows, ToDoubleFunction<Object> read) {
    if (!(json instanceof List<?> list)
        || list.size() != rows
        || !list.stream().allMatch(row -> row instanceof List<?> cells && cells.size() == 3)) {
      throw new RejectedException(
          "its %s must be one [key, pass, fail] for each of its %s intensities"
              .formatted(name, rows));
    }
    return list.stream()
        .map(
            row ->
                ((List<?>) row)
                    .stream().map(cell -> PreciseNumber.of(read.applyAsDouble(cell))).toList())
        .toList();
  }

  private static PreciseNumber total(List<List<PreciseNumber>> table, int outcome) {
    return table.stream().map(row -> row.get(outcome)).reduce(ZERO, PreciseNumber::plus);
  }

  private PreciseNumber number(String name, double min, double below) {
    return PreciseNumber.of(Fields.number(file.get(name), name, min, below));
  }

  private PreciseNumber optional(String name, double min, double below, PreciseNumber fallback) {
    return file.containsKey(name) ? number(name, min, below) : fallback;
  }
}
