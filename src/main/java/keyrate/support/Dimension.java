package keyrate.support;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a number measures. A unit converts by a power of ten within its dimension, and nowhere else.
 */
public enum Dimension {
  NUMBER("", "a plain number"),
  COUNT("count", "a count"),
  ROUNDS("rounds", "a number of rounds"),
  PULSES("pulses", "a number of pulses"),
  BITS("bits", "a number of bits"),
  PROBABILITY("probability", "a probability"),
  RATIO("ratio", "a ratio"),
  INTENSITY("photons per pulse", "a mean number of photons per pulse"),
  RATE("bits per round", "a number of bits per round or pulse"),
  /** From here on, a unit is written after the number. */
  LENGTH("km", "a length, in km"),
  LOSS("dB", "a loss, in dB"),
  ATTENUATION("dB/km", "a loss for each length, in dB/km"),
  FREQUENCY("Hz", "a frequency, in Hz"),
  BIT_RATE("bit/s", "a number of bits per second"),
  RADIANS("rad", "an angle, in radians"),
  DEGREES("deg", "an angle, in degrees"),
  SECONDS("s", "a time, in seconds"),
  MINUTES("min", "a time, in minutes"),
  HOURS("h", "a time, in hours"),
  /** Words, and no number at all. */
  TEXT("text", "text");

  private static final Map<String, Dimension> BY_UNIT =
      Stream.of(values()).collect(Collectors.toMap(Dimension::unit, one -> one));

  private final String unit;
  private final String inWords;

  Dimension(String unit, String inWords) {
    this.unit = unit;
    this.inWords = inWords;
  }

  /** Returns the dimension that has this {@link #unit}. */
  public static Dimension of(String unit) {
    return BY_UNIT.getOrDefault(unit, NUMBER);
  }

  /** Returns the unit in which the product works. */
  public String unit() {
    return unit;
  }

  public boolean isCount() {
    return this == COUNT || this == ROUNDS || this == PULSES || this == BITS;
  }

  /** Returns whether its unit is written after a number. */
  public boolean isPhysical() {
    return compareTo(LENGTH) >= 0 && this != TEXT;
  }

  @Override
  public String toString() {
    return inWords;
  }
}
