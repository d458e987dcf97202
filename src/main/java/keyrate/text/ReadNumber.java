package keyrate.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import keyrate.support.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * A cell whose value is not simply its text, because its column has a unit or settles its decimals.
 *
 * @param text the cell as a message should quote it
 * @param unit what it measures, if that must still be converted
 */
public record ReadNumber(String text, TypedNumber number, @Nullable Dimension unit) {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.]) ?([a-zA-Z/°º]{1,8})");

  public ReadNumber(String text, TypedNumber number) {
    this(text, number, null);
  }

  /** Reads a value such as "50 km" or "1GHz", if it or its column has a unit of some dimension. */
  public static Optional<ReadNumber> in(Dimension dimension, Object value) {
    if (value instanceof ReadNumber read && read.unit != null) {
      return read.unit == dimension ? Optional.of(read) : Optional.empty();
    }
    Matcher split = WITH_UNIT.matcher(dimension.isPhysical() ? value.toString().strip() : "");
    OptionalInt exponent =
        split.matches() ? Units.exponent(split.group(2), dimension) : OptionalInt.empty();
    if (exponent.isEmpty()) {
      return Optional.empty();
    }
    TypedNumber number = TypedNumber.of(split.group(1)).scaled(exponent.getAsInt());
    return Optional.of(new ReadNumber(value.toString(), number, dimension));
  }

  /** Returns the readings of text, of an exact number from JSON, or of one of these. */
  public static TypedNumber typed(Object value) {
    if (value instanceof ReadNumber read) {
      return read.number;
    }
    return value instanceof BigDecimal exact
        ? TypedNumber.of(exact)
        : TypedNumber.of(value.toString());
  }

  @Override
  public String toString() {
    return text;
  }
}
