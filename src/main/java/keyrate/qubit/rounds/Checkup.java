package keyrate.qubit.rounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import keyrate.numerics.Binomial;
import keyrate.text.Prose;

/**
 * Looks for signs that the rounds are not those of BB84. A broken experiment shows no errors
 * either, so the tests alone would give it a key.
 */
record Checkup(Rounds rounds) {
  /** So many random bits come again by chance in fewer than one of 1e26 files. */
  private static final int FINGERPRINT = 2 * Long.SIZE;

  private static final int MOST_FINGERPRINTS = 4096;

  /** Returns why there must be no key, if anything shows that. */
  Optional<String> fault() {
    Predicate<OwnRound> arrived = round -> !round.isLost();
    Predicate<OwnRound> mixed = arrived.and(round -> !round.isKept());
    Predicate<OwnRound> one = round -> round.aliceBit() == 1;
    Predicate<OwnRound> agrees = round -> !round.differs();
    return inAnyBasis(
            round -> round.aliceBit() != OwnRound.NONE,
            one,
            "Of Alice’s bits%s, %s are ones, where random bits would be half. Eve could guess such"
                + " bits without listening.")
        .or(
            () ->
                inAnyBasis(
                    Predicate.not(mixed).and(arrived),
                    one,
                    "Of Alice’s sifted bits%s, %s are ones, where random bits would be half. Eve"
                        + " could guess such bits without listening."))
        .or(
            () ->
                inAnyBasis(
                    mixed,
                    agrees,
                    "Where Bob’s basis differs from Alice’s%s, their bits agree in %s of the"
                        + " rounds, and in BB84 that is half. So the two bases are not conjugate: a"
                        + " Hadamard gate may be missing."))
        .or(this::repeats);
  }

  /** Each basis is also tried alone, since bits that copy the bases are half ones in all. */
  private Optional<String> inAnyBasis(
      Predicate<OwnRound> among, Predicate<OwnRound> counted, String form) {
    for (int basis = OwnRound.NONE; basis < rounds.bases().size(); basis++) {
      int only = basis;
      Predicate<OwnRound> these =
          among.and(round -> only == OwnRound.NONE || round.aliceBasis() == only);
      double all = (double) rounds.count(these);
      double share = (double) rounds.count(these.and(counted)) / all;
      if (isFarFromHalf(all).test(share)) {
        String where = only == OwnRound.NONE ? "" : " in her basis " + rounds.bases().get(only);
        return Optional.of(form.formatted(where, Prose.percent(share)));
      }
    }
    return Optional.empty();
  }

  /** Finds rows that were pasted twice, or a source that plays one pattern over and over. */
  private Optional<String> repeats() {
    int stride = Math.max(FINGERPRINT, rounds.size() / MOST_FINGERPRINTS);
    Map<List<Long>, Integer> prints = new HashMap<>();
    // Nearly every place is ruled out by its last few bits, with no look at the map.
    BitSet ends = new BitSet();
    long high = 0;
    long low = 0;
    int seen = 0;
    int same = 0;
    for (int i = 0; i < rounds.size(); i++) {
      int bit = rounds.get(i).aliceBit();
      if (bit == OwnRound.NONE) {
        continue;
      }
      same += seen++ > 0 && bit == (low & 1) ? 1 : 0;
      high = high << 1 | low >>> 63;
      low = low << 1 | bit;
      int end = (int) (low >>> 44);
      Integer earlier = ends.get(end) ? prints.get(List.of(high, low)) : null;
      if (earlier != null) {
        return Optional.of(
            "Alice’s %d bits up to round %s come again up to round %s. Bits that repeat are no new secret: some rows may have been pasted twice."
                .formatted(FINGERPRINT, Prose.count(earlier), Prose.count(i + 1)));
      }
      if (seen >= FINGERPRINT && (seen - FINGERPRINT) % stride == 0) {
        ends.set(end);
        prints.put(List.of(high, low), i + 1);
      }
    }
    double share = (double) same / (seen - 1);
    return Optional.of(share)
        .filter(isFarFromHalf(seen - 1))
        .map(
            often ->
                "Alice’s bit is the same as her last in "
                    + Prose.percent(often)
                    + " of the rounds, where random bits would be half. Rows may have been doubled,"
                    + " or sorted by their bits.");
  }

  /** Such a share is outside 40% to 60%, and six standard deviations from a half. */
  private static Predicate<Double> isFarFromHalf(double count) {
    return share ->
        Math.abs(share - 0.5) > 0.1 && Math.abs(share - 0.5) * Math.sqrt(count) >= 6 * 0.5;
  }

  /** Returns the bases in which nearly all bits differ, by more than chance would explain. */
  List<Integer> anticorrelated() {
    return IntStream.range(0, rounds.bases().size())
        .filter(
            basis -> {
              long agreeing = rounds.sifted(basis) - rounds.errors(basis);
              return 5 * agreeing <= rounds.sifted(basis)
                  && new Binomial(rounds.sifted(basis), 0.5).atMost(agreeing) < 0.02;
            })
        .boxed()
        .toList();
  }

  /** Returns what could not be checked. */
  Optional<String> unchecked() {
    return Optional.of(
            "No round has two different bases and both bits, so it could not be checked that the"
                + " bases are conjugate.")
        .filter(any -> rounds.count(round -> !round.isLost() && !round.isKept()) == 0);
  }

  /** Returns signs that an assumption is broken, for which there may also be a harmless reason. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    double all = (double) rounds.count(round -> !round.isLost());
    double alice = (double) rounds.count(round -> !round.isLost() && round.aliceBasis() == 0) / all;
    double bob = (double) rounds.count(round -> !round.isLost() && round.bobBasis() == 0) / all;
    if (isPatterned(OwnRound::aliceBasis, 2 * alice * (1 - alice) * all)
        || isPatterned(OwnRound::bobBasis, 2 * bob * (1 - bob) * all)) {
      doubts.add(
          "The bases do not look random: they change too seldom or too often. Sorting the file"
              + " afterwards does that, and does no harm. But if Eve could foresee the basis, as"
              + " when one setting is measured after another, no key is secret.");
    }
    double agree = alice * bob + (1 - alice) * (1 - bob);
    long sifted = rounds.count(OwnRound::isKept);
    if ((double) sifted < all * agree - 6 * Math.sqrt(all * agree * (1 - agree))) {
      doubts.add(
          "The bases agree in %s rounds, where about %s are to be expected. If rounds with errors were deleted or blanked, no key is secret."
              .formatted(Prose.count(sifted), Prose.count(Math.round(all * agree))));
    }
    return doubts;
  }

  /** Returns whether a basis changes far more or far less often than expected. */
  private boolean isPatterned(ToIntFunction<OwnRound> basis, double expected) {
    long changes = -1;
    for (int i = 0, last = OwnRound.NONE; i < rounds.size(); i++) {
      OwnRound round = rounds.get(i);
      if (!round.isLost() && basis.applyAsInt(round) != last) {
        last = basis.applyAsInt(round);
        changes++;
      }
    }
    // A rare basis changes twice for each use, so the count varies more than a binomial one.
    return Math.abs((double) changes - expected)
        > Math.max(expected / 5, 9 * Math.sqrt(expected) + 2);
  }
}
