package keyrate.qubit.rounds;

import java.util.ArrayList;
import java.util.List;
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
  /** Alice's first bits come again by chance in fewer than one of 1e30 files. */
  private static final int FINGERPRINT = 2 * Long.SIZE;

  /** Returns why there must be no key, if anything shows that. */
  Optional<String> fault() {
    Predicate<OwnRound> arrived = round -> !round.isLost();
    Predicate<OwnRound> mixed = arrived.and(round -> !round.isKept());
    Predicate<OwnRound> one = round -> round.aliceBit() == 1;
    Predicate<OwnRound> agrees = round -> !round.differs();
    return inAnyBasis(
            arrived,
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
      double off = Math.abs(share - 0.5);
      if (off > 0.1 && off * Math.sqrt(all) >= 6 * 0.5) {
        String where = only == OwnRound.NONE ? "" : " in her basis " + rounds.bases().get(only);
        return Optional.of(form.formatted(where, Prose.percent(share)));
      }
    }
    return Optional.empty();
  }

  /**
   * Finds a table that was pasted twice, or a source that plays one short pattern over and over.
   */
  private Optional<String> repeats() {
    long high = 0;
    long low = 0;
    long firstHigh = 0;
    long firstLow = 0;
    for (int i = 0, seen = 0; i < rounds.size(); i++) {
      int bit = rounds.get(i).aliceBit();
      if (bit != OwnRound.NONE) {
        high = high << 1 | low >>> 63;
        low = low << 1 | bit;
        if (++seen == FINGERPRINT) {
          firstHigh = high;
          firstLow = low;
        } else if (seen > FINGERPRINT && high == firstHigh && low == firstLow) {
          return Optional.of(
              "Alice’s first %d bits come again, from her bit number %s on. Bits that repeat are no new secret: the rounds may have been pasted twice."
                  .formatted(FINGERPRINT, Prose.count(seen - FINGERPRINT + 1)));
        }
      }
    }
    return Optional.empty();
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

  /** Returns what could not be checked, or only may be wrong. */
  List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (rounds.count(round -> !round.isLost() && !round.isKept()) == 0) {
      cautions.add(
          "No round has two different bases and both bits, so it could not be checked that the"
              + " bases are conjugate.");
    }
    if (isInBlocks(OwnRound::aliceBasis) || isInBlocks(OwnRound::bobBasis)) {
      cautions.add(
          "The bases change far less often than random ones would. That does no harm if the file"
              + " was sorted afterwards. But if one setting was measured after another, Eve knew"
              + " the basis, and no key is secret.");
    }
    return cautions;
  }

  private boolean isInBlocks(ToIntFunction<OwnRound> basis) {
    double all = (double) rounds.count(round -> !round.isLost());
    double first = (double) rounds.count(round -> !round.isLost() && basis.applyAsInt(round) == 0);
    double expected = 2 * first * (all - first) / all;
    long changes = -1;
    for (int i = 0, last = OwnRound.NONE; i < rounds.size(); i++) {
      OwnRound round = rounds.get(i);
      if (!round.isLost() && basis.applyAsInt(round) != last) {
        last = basis.applyAsInt(round);
        changes++;
      }
    }
    return (double) changes < Math.min(expected / 2, expected - 6 * Math.sqrt(expected));
  }
}
