package keyrate.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.support.Dimension;

/** The units that a column can have. Each is a power of ten times the unit of its dimension. */
public final class Units {
  private static final String ANY = "|(dimension|unit)less|nounits?|abs(olute)?|number|value";
  private static final String SHARE =
      "|frac(tion(al)?)?|ratio|share|decimal|a\\.?u\\.?|arb\\.?(units?)?" + ANY;
  private static final String EACH = "(/|per)(round|pulse|signal|symbol|qubit|gate|(channel)?use)";
  private static final String BELOW = "(s|sec|second|min|h|hour|km|m)";
  private static final String INVERSE = BELOW + "(\\^?\\{?[-−]1\\}?|⁻¹)";
  private static final String BITS = "(secret|secure)?(key)?bits?";

  // These patterns match words that say what is measured, and leave the values as they are.
  private static final Pattern COUNTED =
      Pattern.compile(
          BITS + "|(of)?(rounds?|pulses?|signals?|counts?|clicks?|pairs|samples|qubits)" + ANY);
  private static final Pattern CHANCE =
      Pattern.compile("(counts?|clicks?)?" + EACH + "|prob(ability)?" + SHARE);
  private static final Pattern RATE = Pattern.compile(BITS + "(" + EACH + ")?|" + EACH + SHARE);
  private static final Pattern PHOTONS =
      Pattern.compile("(mean)?photons?(number)?(" + EACH + ")?|intensity|" + EACH + ANY);
  private static final Pattern PLAIN = Pattern.compile("factor" + SHARE);
  private static final Pattern NONE =
      Pattern.compile("[-–—#1]*|none|0[-–]1|0\\.\\.1|0to1|<(dbl|int|num|chr|fct)>");

  /** How a column of times may say that they are written as on a clock. */
  private static final Pattern CLOCK =
      Pattern.compile("(utc,?)?([ymd./-]*t?h+:m+:s+(\\.[sf]+)?z?|hms|iso-?(8601)?)(,?utc)?");

  /** More units that say what a column measures. */
  private static final Pattern OTHER =
      Pattern.compile(
          "m?rad(ians?)?|deg(rees?)?|°|angle|[kmg]?(bps|cps)|[mµμunp]?s|seconds|dbm|[mµμun]w"
              + "|n?mi(les?)?|ft|feet|[cmn]m|prob(ability)?|fraction|share"
              + "|([kmg]?(bits?|b|counts?|clicks?|db|pulses?|photons?))?((/|per)"
              + BELOW
              + "|"
              + INVERSE
              + ")");

  /** Anything per time or per length is a unit, whatever it counts. */
  private static final Pattern QUOTIENT =
      Pattern.compile("(?i)(/|\\bper )\\s*" + BELOW + "\\b|\\b" + INVERSE);

  private static final Pattern CHANCE_OF = Pattern.compile("(?i)p(r|rob|robability)?[ _(].+");

  private static final Pattern WRAPPING =
      Pattern.compile(
          "^[\\s_,:/]*[(\\[{]?\\s*((in units of|units of|in|as an?|as)(?![a-z]))?|[)\\]}]\\s*$");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");

  /** Where a name can end and its unit begin. */
  static final Pattern JOINT =
      Pattern.compile(
          "(?<=[\\p{L}⊥])(?=[^\\p{L}\\d⊥])|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Ll})");

  private static final List<String> PER_SECOND =
      List.of("/s /sec /second pers persec persecond s-1 s^-1 s⁻¹ ·s⁻¹".split(" ", -1));

  private static final Map<Dimension, Map<String, Integer>> SCALES = new EnumMap<>(Dimension.class);

  static {
    know(Dimension.PROBABILITY, -2, "% percent percents percentage perc pct pc perhundred");
    know(Dimension.PROBABILITY, -3, "‰ permille permill permil perthousand");
    know(Dimension.PROBABILITY, -6, "ppm permillion partspermillion");
    know(Dimension.COUNT, 3, "k kilo thousand thousands");
    know(Dimension.COUNT, 6, "m mega million millions");
    know(Dimension.COUNT, 9, "g giga billion billions");
    know(Dimension.LENGTH, 0, "km kilometres kilometers");
    know(Dimension.LENGTH, -3, "m metres meters");
    know(Dimension.LOSS, 0, "db decibels");
    know(Dimension.ATTENUATION, 0, "db/km dbperkm dbkm dbkm-1 dbkm^-1 dbkm⁻¹");
    know(Dimension.ATTENUATION, 3, "db/m");
    know(Dimension.FREQUENCY, 0, "hz");
    know(Dimension.FREQUENCY, 3, "khz");
    know(Dimension.FREQUENCY, 6, "mhz");
    know(Dimension.FREQUENCY, 9, "ghz");
    know(Dimension.FREQUENCY, 12, "thz");
    knowPerSecond(Dimension.FREQUENCY, "cps", "1  c count counts click clicks pulses");
    knowPerSecond(Dimension.BIT_RATE, "bps", "1  b bit bits");
    know(Dimension.RADIANS, 0, "rad radian radians");
    know(Dimension.RADIANS, -3, "mrad");
    know(Dimension.DEGREES, 0, "deg degree degrees ° º");
    know(Dimension.SECONDS, 0, "s sec secs second seconds utc");
    know(Dimension.SECONDS, -3, "ms");
    know(Dimension.SECONDS, -6, "us µs μs");
    know(Dimension.SECONDS, -9, "ns");
    know(Dimension.MINUTES, 0, "min minutes");
    know(Dimension.HOURS, 0, "h hours");
  }

  private static void knowPerSecond(Dimension dimension, String shortForm, String counted) {
    Map.of("", 0, "k", 3, "kilo", 3, "m", 6, "mega", 6, "g", 9, "giga", 9)
        .forEach(
            (prefix, exponent) -> {
              know(dimension, exponent, prefix + shortForm);
              for (String thing : counted.split(" ", -1)) {
                // A prefix needs something to count: "m/s" is a speed, not mega per second.
                if (prefix.isEmpty() || thing.matches("\\p{L}+")) {
                  PER_SECOND.forEach(each -> know(dimension, exponent, prefix + thing + each));
                }
              }
            });
  }

  private Units() {}

  private static void know(Dimension dimension, int exponent, String names) {
    for (String name : names.split(" ", -1)) {
      SCALES.computeIfAbsent(dimension, any -> new HashMap<>()).put(name, exponent);
    }
  }

  private static String bare(String unit) {
    return WRAPPING
        .matcher(UserText.trim(unit).toLowerCase(Locale.ROOT))
        .replaceAll("")
        .replaceAll("[\\s\\p{Z}_]", "");
  }

  /** Returns the power of ten that a unit stands for, if it is one of the dimension's. */
  public static OptionalInt exponent(String unit, Dimension dimension) {
    String text = bare(unit);
    if (dimension == Dimension.BIT_RATE && unit.matches(".*B(/s|ps).*")) {
      // A capital B means bytes, not bits.
      return OptionalInt.empty();
    }
    if (dimension == Dimension.SECONDS && CLOCK.matcher(text).matches()) {
      return OptionalInt.of(0);
    }
    if (dimension.isPhysical()) {
      return text.matches("[-–—]*|<(dbl|int|num)>") ? OptionalInt.of(0) : scale(text, dimension);
    }
    boolean count = dimension.isCount();
    Pattern plain =
        switch (dimension) {
          case PROBABILITY -> CHANCE;
          case RATE -> RATE;
          case INTENSITY -> PHOTONS;
          default -> count ? COUNTED : PLAIN;
        };
    text = plain.matcher(text).replaceFirst("").replaceAll("^[,(\\[]|[,(\\[]$", "");
    if (dimension == Dimension.TEXT || NONE.matcher(text).matches()) {
      return OptionalInt.of(0);
    }
    OptionalInt named =
        scale(text.replace("per-", "per"), count ? Dimension.COUNT : Dimension.PROBABILITY);
    // An intensity in percent is a share of something else.
    if (named.isPresent() && dimension != Dimension.INTENSITY) {
      return named;
    }
    // "1%" or "0.01" in a title labels a curve, and does not scale it. A factor has a times sign or
    // a power of ten.
    if (text.contains("%")
        || (text.matches("0?[.,]\\d+") && !unit.toLowerCase(Locale.ROOT).contains("unit"))) {
      return OptionalInt.empty();
    }
    return Stream.ofNullable(TypedNumber.of(text.replaceFirst("^[x×*·]", "")).point())
        .map(BigDecimal::stripTrailingZeros)
        // "×100" on a share says that the values were already multiplied. On a count it says that
        // they still must be.
        .filter(
            factor -> factor.unscaledValue().equals(BigInteger.ONE) && factor.scale() < 0 == count)
        .mapToInt(factor -> -factor.scale())
        .findFirst();
  }

  private static OptionalInt scale(String unit, Dimension dimension) {
    Integer exponent = SCALES.getOrDefault(dimension, Map.of()).get(unit);
    return exponent == null ? OptionalInt.empty() : OptionalInt.of(exponent);
  }

  /** Returns whether some column could have this unit. */
  public static boolean isUnit(String text) {
    return isNamed(text)
        || Stream.of(Dimension.values())
            .anyMatch(one -> one != Dimension.TEXT && exponent(text, one).isPresent());
  }

  private static boolean isNamed(String unit) {
    String text = bare(unit);
    return OTHER.matcher(text).matches()

        // Units of time are left out, since n_min and rate_sec are not times.
        || Stream.of(Dimension.values())
            .anyMatch(one -> one.compareTo(Dimension.SECONDS) < 0 && scale(text, one).isPresent());
  }

  /** In n_m or qber_1 the tail is a subscript, but a length ends in m for its metres. */
  static boolean isSubscript(String tail, Dimension dimension) {
    return tail.matches("[\\s_.-]*(\\p{L}|\\d+)")
        && !(dimension == Dimension.LENGTH && tail.matches("[\\s_]m"))
        && !(dimension == Dimension.SECONDS && tail.matches("[\\s_]s"));
  }

  /**
   * Returns the unit that any title gives to its column, or empty. It need not be one of the
   * dimension's. Other words in brackets are remarks, but a length, a loss or a frequency is more
   * likely to have a unit that we do not know.
   */
  public static String in(String title, Dimension dimension) {
    Stream<String> bracketed =
        BRACKETS
            .matcher(title)
            .results()
            .map(MatchResult::group)
            .filter(one -> isUnitInBrackets(one, dimension))
            .map(one -> one.substring(1, one.length() - 1));
    Stream<String> ends =
        JOINT.matcher(title).results().map(joint -> title.substring(joint.start()));
    Stream<String> tails =
        Stream.concat(Stream.of(title), ends)
            .filter(tail -> isNamed(tail) && !isSubscript(tail, dimension))
            .map(tail -> tail.replaceAll("^[\\s_,:]+|[)\\]]$", ""));
    boolean chance = dimension != Dimension.RATE && CHANCE_OF.matcher(title).matches();
    return dimension == Dimension.TEXT
        ? ""
        : Stream.concat(bracketed, tails).findFirst().orElse(chance ? "probability" : "");
  }

  private static boolean isUnitInBrackets(String text, Dimension dimension) {
    boolean likely =
        text.matches(".\\p{L}+.") || Stream.of(text.split("\\P{L}+")).anyMatch(Units::isNamed);
    return isNamed(text)
        || exponent(text, dimension).orElse(0) != 0
        || QUOTIENT.matcher(text).find()
        || (dimension.isPhysical() && likely);
  }
}
