package keyrate.io;

/** Which character a file uses before decimals, as far as its numbers show. */
enum DecimalMark {
  UNKNOWN,
  POINT,
  COMMA,
  MIXED;

  DecimalMark and(DecimalMark other) {
    return this == UNKNOWN || this == other ? other : other == UNKNOWN ? this : MIXED;
  }
}
