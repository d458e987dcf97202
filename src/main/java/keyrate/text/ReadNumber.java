package keyrate.text;

import java.math.BigDecimal;

/**
 * A cell whose value is not simply its text, because its column has a unit or settles its decimals.
 *
 * @param text the cell as a message should quote it
 */
public record ReadNumber(String text, Spelling spelling) {
  /** Returns the readings of text, of an exact number from JSON, or of one of these. */
  public static Spelling spelling(Object value) {
    if (value instanceof ReadNumber read) {
      return read.spelling;
    }
    return value instanceof BigDecimal exact ? Spelling.of(exact) : Spelling.of(value.toString());
  }

  @Override
  public String toString() {
    return text;
  }
}
