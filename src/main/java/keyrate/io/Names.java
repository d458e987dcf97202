package keyrate.io;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import keyrate.rate.Parameter;

/** Recognises the names of columns and keys, however they are written. */
final class Names {
  static final String ALPHA = "alpha";
  static final String RATE = "rate";
  static final String SERIES = "series";

  private static final Map<String, String> KEYS = new HashMap<>();
  private static final Pattern ASIDE = Pattern.compile("(.+?)[(\\[](.*)[)\\]]");
  private static final Set<String> HARMLESS_UNITS =
      Set.of("%", "rounds", "bits", "bits/round", "bitsperround");

  static {
    Parameter.all().forEach(parameter -> know(parameter.key()));
    know(ALPHA, "α");
    know(RATE, "key rate");
    know(SERIES);
    know("n", "rounds");
    know("gamma", "γ");
    know("delta_alpha", "Δα", "Δ alpha", "delta α");
    know("qber", "threshold");
    know("epsilon", "ε");
    know("ec_efficiency", "ξ", "xi");
    know("eps_perp", "ε⊥");
  }

  private Names() {}

  private static void know(String key, String... aliases) {
    KEYS.put(Texts.fold(key), key);
    for (String alias : aliases) {
      KEYS.put(Texts.fold(alias), key);
    }
  }

  /**
   * Returns the key that a name stands for. A unit that could scale the values makes it unknown.
   */
  static Optional<String> keyOf(String name) {
    if (name.length() > 80) {
      return Optional.empty();
    }
    String folded = Texts.fold(name);
    Matcher aside = ASIDE.matcher(folded);
    if (!aside.matches()) {
      return Optional.ofNullable(
          KEYS.get(folded.endsWith("%") ? folded.substring(0, folded.length() - 1) : folded));
    }
    return Optional.ofNullable(KEYS.get(aside.group(1)))
        .filter(
            key -> HARMLESS_UNITS.contains(aside.group(2)) || key.equals(KEYS.get(aside.group(2))));
  }
}
