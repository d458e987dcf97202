package keyrate.text;

/** Which character a file uses before decimals, as far as its numbers show. */
public enum DecimalMark {
  UNKNOWN,
  POINT,
  COMMA,
  MIXED;

  public DecimalMark and(DecimalMark other) {
    return this == UNKNOWN || this == other ? other : other == UNKNOWN ? this : MIXED;
  }
}
