package keyrate.qubit.rounds;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The rounds of a file. There are few kinds of round, so each takes one byte that names its kind.
 */
public final class Rounds {
  private final byte[] codes;
  private final int size;
  private final long[] counts;
  private final List<OwnRound> kinds;
  private final List<String> bases;
  private final List<String> remarks;

  Rounds(
      byte[] codes,
      int size,
      long[] counts,
      List<OwnRound> kinds,
      List<String> bases,
      List<String> remarks) {
    this.codes = codes;
    this.size = size;
    this.counts = counts;
    this.kinds = List.copyOf(kinds);
    this.bases = List.copyOf(bases);
    this.remarks = List.copyOf(remarks);
  }

  public int size() {
    return size;
  }

  public OwnRound get(int index) {
    return kinds.get(codes[index] & 0xff);
  }

  public long count(Predicate<OwnRound> which) {
    return IntStream.range(0, counts.length)
        .filter(code -> counts[code] > 0 && which.test(kinds.get(code)))
        .mapToLong(code -> counts[code])
        .sum();
  }

  /** Returns how many rounds sifting keeps in one basis. */
  public long sifted(int basis) {
    return count(round -> round.isKept() && round.aliceBasis() == basis);
  }

  public long errors(int basis) {
    return count(round -> round.isKept() && round.aliceBasis() == basis && round.differs());
  }

  /** Returns the file's symbols for its bases. There are at most two. */
  public List<String> bases() {
    return bases;
  }

  /** Returns what the reader left out, and how it took anything that could be taken otherwise. */
  List<String> remarks() {
    return remarks;
  }

  /** Returns the rounds with Bob's bit turned over wherever he measured in some bases. */
  Rounds flipped(Set<Integer> which) {
    UnaryOperator<OwnRound> flip =
        round ->
            which.contains(round.bobBasis()) && round.bobBit() != OwnRound.NONE
                ? new OwnRound(
                    round.aliceBasis(), round.aliceBit(), round.bobBasis(), 1 - round.bobBit())
                : round;
    return new Rounds(codes, size, counts, kinds.stream().map(flip).toList(), bases, remarks);
  }
}
