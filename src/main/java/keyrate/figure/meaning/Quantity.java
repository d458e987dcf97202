package keyrate.figure.meaning;

import java.util.Optional;
import keyrate.rate.Parameter;

/**
 * What an axis measures.
 *
 * @param key its column in exported CSV
 * @param parameter the parameter that it is, if it is one
 */
public record Quantity(String key, Kind kind, Optional<Parameter<?>> parameter) {
  public static final Quantity RATE = new Quantity("rate", Kind.RATE, Optional.empty());

  /** How a plot must treat its values. */
  public enum Kind {
    PLAIN,
    /** A key rate. It is rounded down and never interpolated, and 0 or below means no key. */
    RATE,
    /** It has no values between two plotted points, like a whole number or the x of a sweep. */
    COUNT,
    /** Zooming out stops at the figure's widest view. */
    WITHIN_VIEW,
    /** Zooming out stops at the last plotted point. */
    WITHIN_DATA
  }

  public static Quantity of(String key) {
    return new Quantity(key, Kind.PLAIN, Optional.empty());
  }

  public static Quantity of(Parameter<?> parameter) {
    return new Quantity(parameter.key(), Kind.PLAIN, Optional.of(parameter));
  }

  public Quantity as(Kind other) {
    return new Quantity(key, other, parameter);
  }

  public boolean is(Parameter<?> other) {
    return parameter.equals(Optional.of(other));
  }

  public boolean isRate() {
    return kind == Kind.RATE;
  }
}
