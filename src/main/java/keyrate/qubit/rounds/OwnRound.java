package keyrate.qubit.rounds;

/**
 * One round of the user's own. A basis is 0 or 1, by its place among the file's symbols, and
 * anything that the file does not give is {@link #NONE}.
 */
public record OwnRound(int aliceBasis, int aliceBit, int bobBasis, int bobBit) {
  public static final int NONE = -1;

  public boolean isLost() {
    return aliceBit == NONE || bobBit == NONE;
  }

  /** Returns whether sifting keeps it. */
  public boolean isKept() {
    return !isLost() && aliceBasis == bobBasis;
  }

  public boolean differs() {
    return aliceBit != bobBit;
  }
}
