package keyrate.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units that a column can have. Each is a power of ten times the unit that we use. */
public final class Units {
  /** Words that scale nothing. */
  private static final Pattern PLAIN =
      Pattern.compile(
          "(secret|secure)?(key)?bits?((/|per)(round|pulse|signal|symbol|qubit|(channel)?use))?"
              + "|(/|per)(round|pulse|signal)|(of)?(rounds?|pulses?|signals?|counts?|pairs|samples|qubits)"
              + "|frac(tion(al)?)?|ratio|prob(ability)?|share|decimal|(dimension|unit)less|nounits?|abs(olute)?|number|value"
              + "|a\\.?u\\.?|arb\\.?(units?)?");

  private static final Pattern NONE =
      Pattern.compile("[-–—#1]*|none|0[-–]1|0\\.\\.1|0to1|<(dbl|int|num|chr|fct)>");
  private static final Pattern WRAPPING =
      Pattern.compile(
          "^[\\s_,:/]*[(\\[{]?\\s*((in units of|units of|in|as an?|as)(?![a-z]))?|[)\\]}]\\s*$");
  private static final Map<String, Map<String, Integer>> PHYSICAL =
      Map.of(
          "km",
              Map.of(
                  "km", 0, "kilometres", 0, "kilometers", 0, "m", -3, "metres", -3, "meters", -3),
          "dB", Map.of("db", 0),
          "dB/km", Map.of("db/km", 0, "dbperkm", 0, "db/m", 3),
          "Hz", Map.of("hz", 0, "khz", 3, "mhz", 6, "ghz", 9));

  private static final Map<String, Integer> SHARES = new HashMap<>();
  private static final Map<String, Integer> COUNTS = new HashMap<>();

  static {
    know(SHARES, -2, "%", "percent", "percents", "percentage", "perc", "pct", "pc", "perhundred");
    know(SHARES, -3, "‰", "permille", "permill", "permil", "perthousand");
    know(SHARES, -6, "ppm", "permillion", "partspermillion");
    know(COUNTS, 3, "k", "kilo", "thousand", "thousands");
    know(COUNTS, 6, "m", "mega", "million", "millions");
    know(COUNTS, 9, "g", "giga", "billion", "billions");
  }

  private Units() {}

  private static void know(Map<String, Integer> units, int exponent, String... names) {
    Stream.of(names).forEach(name -> units.put(name, exponent));
  }

  /**
   * Returns the power of ten that a unit stands for, if we know it.
   *
   * @param count whether the column holds counts, which come in thousands but not in percent
   */
  public static OptionalInt exponent(String unit, boolean count) {
    String text =
        WRAPPING
            .matcher(Strings.trim(unit).toLowerCase(Locale.ROOT))
            .replaceAll("")
            .replaceAll("[\\s\\p{Z}_]", "");
    text = PLAIN.matcher(text).replaceFirst("").replaceAll("^[,(\\[]|[,(\\[]$", "");
    if (NONE.matcher(text).matches()) {
      return OptionalInt.of(0);
    }
    Integer named = (count ? COUNTS : SHARES).get(text.replace("per-", "per"));
    if (named != null) {
      return OptionalInt.of(named);
    }
    // "1%" and "0.01" say which curve this is. A factor has a times sign or a power of ten.
    if (text.contains("%")
        || (text.matches("0?[.,]\\d+") && !unit.toLowerCase(Locale.ROOT).contains("unit"))) {
      return OptionalInt.empty();
    }
    return Stream.ofNullable(Spelling.of(text.replaceFirst("^[x×*·]", "")).point())
        .map(BigDecimal::stripTrailingZeros)
        // "×100" on a share says that it was multiplied, and on a count that it is to be.
        .filter(
            factor -> factor.unscaledValue().equals(BigInteger.ONE) && factor.scale() < 0 == count)
        .mapToInt(factor -> -factor.scale())
        .findFirst();
  }

  /** Returns whether a parameter's unit is one of length, loss or frequency. */
  public static boolean isPhysical(String unit) {
    return PHYSICAL.containsKey(unit);
  }

  /**
   * Returns the power of ten by which a written unit exceeds a physical one, if it is of that kind.
   */
  static OptionalInt exponent(String written, String physical) {
    String text =
        WRAPPING
            .matcher(Strings.trim(written).toLowerCase(Locale.ROOT))
            .replaceAll("")
            .replaceAll("[\\s\\p{Z}_]", "");
    Integer known = PHYSICAL.getOrDefault(physical, Map.of()).get(text);
    return known != null
        ? OptionalInt.of(known)
        : text.matches("[-–—]*") ? OptionalInt.of(0) : OptionalInt.empty();
  }

  /** Returns whether some column could have this unit. */
  public static boolean isUnit(String text) {
    return exponent(text, true).isPresent() || exponent(text, false).isPresent();
  }
}
