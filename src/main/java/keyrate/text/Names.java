package keyrate.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.link.LinkParameters;
import keyrate.rate.Parameter;
import keyrate.rate.Wording;

/** Recognises the names of columns and keys, however they are written. */
public final class Names {
  public static final String ALPHA = "alpha";
  public static final String RATE = "rate";
  public static final String SERIES = "series";

  private static final Map<String, String> KEYS = new HashMap<>();
  private static final Map<String, String> PHRASES = new HashMap<>();
  private static final int LONGEST = 80;
  private static final Map<String, Parameter<?>> PARAMETERS = new HashMap<>();

  /** Where a name can end and its unit begin. */
  private static final Pattern JOINT =
      Pattern.compile(
          "(?<=[\\p{L}⊥])(?=[^\\p{L}\\d⊥])|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Ll})");

  /**
   * What a name says.
   *
   * @param exponent the power of ten of its unit
   * @param bare whether it is a name and no more, which wins over a longer one for the same key
   */
  public record Meaning(String key, int exponent, boolean bare) {}

  static {
    for (Parameter<?> parameter : LinkParameters.ALL) {
      PARAMETERS.put(parameter.key(), parameter);
      know(parameter.key());
      phrase(
          parameter.key(),
          parameter.wording().name().contains(" ") ? parameter.wording().name() : parameter.key());
    }
    for (Parameter<?> parameter : Parameter.all()) {
      PARAMETERS.put(parameter.key(), parameter);
      Wording words = parameter.wording();
      know(parameter.key());
      phrase(
          parameter.key(),
          words.name().contains(" ") ? words.name() : parameter.key(),
          words.label());
      // A Latin letter alone, such as T, could as well be a time or a temperature.
      if (!words.symbol().matches("\\w?")) {
        know(parameter.key(), words.symbol());
      }
    }
    know(ALPHA, "α");
    know(RATE, "key rate");
    know(SERIES);
    know("n", "rounds");
    know("delta_alpha", "Δ alpha", "delta α");
    know("qber", "threshold");
    know("ec_efficiency", "xi");
    phrase("n", "n rounds", "number of rounds", "num rounds");
    phrase("qber", "qber threshold", "threshold qber", "threshold T", "Q thresh");

    phrase(RATE, "secret key rate");
  }

  private Names() {}

  private static void know(String key, String... aliases) {
    KEYS.put(Strings.fold(key), key);
    for (String alias : aliases) {
      KEYS.put(Strings.fold(alias), key);
    }
  }

  private static void phrase(String key, String... phrases) {
    Stream.of(phrases).forEach(phrase -> PHRASES.put(Strings.fold(phrase), key));
  }

  /** Returns the key that a name stands for, unless it has a unit that scales the values. */
  public static Optional<String> keyOf(String name) {
    return meaning(name).filter(meaning -> meaning.exponent() == 0).map(Meaning::key);
  }

  /** Reads a name and its unit, in brackets or in words. An unknown unit makes the name unknown. */
  public static Optional<Meaning> meaning(String written) {
    if (written.length() > LONGEST) {
      return Optional.empty();
    }
    // East Asian keyboards give these in full width.
    String name = written.replace('（', '(').replace('）', ')').replace('％', '%');
    String folded = Strings.fold(name);
    // MATLAB writes "QBER (%)" as QBER___, so underscores at the end may hide a unit.
    if (name.endsWith("_") && lookUp(folded).isPresent()) {
      return Optional.empty();
    }
    Optional<Meaning> whole =
        lookUp(folded).map(key -> new Meaning(key, 0, KEYS.containsKey(folded)));
    for (Matcher joint = JOINT.matcher(name); whole.isEmpty() && joint.find(); ) {
      String rest = name.substring(joint.start());
      whole =
          lookUp(Strings.fold(name.substring(0, joint.start())))
              .flatMap(key -> withUnit(key, rest));
    }
    return whole;
  }

  private static Optional<Meaning> withUnit(String key, String rest) {
    if (lookUp(Strings.fold(rest.replaceAll("[()\\[\\]]", ""))).filter(key::equals).isPresent()) {
      return Optional.of(new Meaning(key, 0, false));
    }
    // In n_m or qber_1 the tail is a subscript.
    return rest.matches("[\\s_.-]*(\\p{L}|\\d+)")
        ? Optional.empty()
        : exponent(key, rest.replaceFirst("^\\s*-(?=.)", "")).stream()
            .mapToObj(exponent -> new Meaning(key, exponent, false))
            .findFirst();
  }

  private static Optional<String> lookUp(String folded) {
    return Optional.ofNullable(KEYS.getOrDefault(folded, PHRASES.get(folded)));
  }

  /** Returns every plain name of a key, folded. */
  public static List<String> of(String key) {
    return KEYS.keySet().stream().filter(name -> key.equals(KEYS.get(name))).toList();
  }

  /** Returns the power of ten that a unit stands for in a key's column, if it suits that. */
  public static OptionalInt exponent(String key, String unit) {
    String own =
        Optional.ofNullable(PARAMETERS.get(key)).map(one -> one.wording().unit()).orElse("");
    return Units.isPhysical(own) ? Units.exponent(unit, own) : Units.exponent(unit, isCount(key));
  }

  /** Returns whether a key belongs to a link alone. */
  public static boolean isOfLink(String key) {
    return PARAMETERS.containsKey(key) && !Parameter.all().contains(PARAMETERS.get(key));
  }

  public static boolean isCount(String key) {
    return type(key) == Long.class;
  }

  /** Returns whether a key's values are numbers, and not words. */
  public static boolean isNumeric(String key) {
    return !type(key).isEnum() && !key.equals(SERIES);
  }

  private static Class<?> type(String key) {
    Parameter<?> parameter = PARAMETERS.get(key);
    return parameter == null ? Double.class : parameter.type();
  }
}
