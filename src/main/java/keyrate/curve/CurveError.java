package keyrate.curve;

import java.math.BigDecimal;
import java.math.MathContext;

/** Why the text of a curve cannot be used, and where. */
public final class CurveError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final int column;

  /** Lines and columns count from 1. A line of 0 stands for the whole text. */
  CurveError(int line, int column, String cause) {
    super(line == 0 ? cause : "line " + line + ", column " + column + ": " + cause);
    this.line = line;
    this.column = column;
  }

  public int line() {
    return line;
  }

  public int column() {
    return column;
  }

  static String shown(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(4))
        .stripTrailingZeros()
        .toString()
        .replace('E', 'e');
  }
}
