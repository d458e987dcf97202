package keyrate.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import keyrate.rate.Parameter;

/**
 * Makes the n of a file whole. Tools compute it, as NumPy's logspace does, so it may have decimals.
 * It is thread-safe, and counts what it rounds for one notice.
 */
public final class WholeRounds {
  /** The relative error that a few dozen roundings of a double can cause. */
  private static final BigDecimal ROUNDING_ERROR = new BigDecimal("1e-14");

  private static final BigDecimal MOST_ERROR = new BigDecimal("0.25");
  private static final BigDecimal TOO_LARGE = new BigDecimal("1e16");

  private final Parameter<Long> length;
  private long count;
  private long firstPlace = Long.MAX_VALUE;
  private String example = "";

  public WholeRounds(Parameter<Long> length) {
    this.length = length;
  }

  /**
   * Returns n rounded down, or to the whole number that it misses by rounding error. One that could
   * be digit grouping, such as 12.500, is left as it is.
   *
   * @param place orders the values, so that the notice quotes the first
   */
  public Object round(Object n, long place) {
    BigDecimal value = ReadNumber.typed(n).only().orElse(BigDecimal.ZERO);
    if (value.scale() <= 0
        || value.compareTo(BigDecimal.ONE) < 0
        || value.compareTo(TOO_LARGE) > 0) {
      return n;
    }
    BigDecimal whole = value.setScale(0, RoundingMode.HALF_EVEN);
    if (whole.subtract(value).abs().compareTo(value.multiply(ROUNDING_ERROR).min(MOST_ERROR)) > 0) {
      whole = value.setScale(0, RoundingMode.FLOOR);
      note(place, UserText.quote(n.toString()) + " is read as " + whole);
    }
    return new ReadNumber(n.toString(), TypedNumber.of(whole));
  }

  private synchronized void note(long place, String text) {
    count++;
    if (place < firstPlace) {
      firstPlace = place;
      example = text;
    }
  }

  public synchronized Optional<String> notice() {
    String more = count > 1 ? ", and " + (count - 1) + " more likewise" : "";
    String start = length + " is rounded down to whole " + length.wording().unit() + ": ";
    return count == 0 ? Optional.empty() : Optional.of(start + example + more);
  }
}
