package keyrate.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The forms that numbers and symbols take in a sentence. */
public final class Prose {
  private static final Pattern GROUPING = Pattern.compile("(?<=\\d),(?=\\d{3})");
  private static final Map<String, String> SPELT =
      Map.of(
          "Δ", "delta_", "α", "alpha", "γ", "gamma", "ξ", "xi", "ε", "epsilon", "’", "'", "é", "e");

  private Prose() {}

  /** Spells out our symbols in ASCII, for any terminal, and removes digit grouping, for scripts. */
  public static String ascii(String sentence) {
    String text = GROUPING.matcher(sentence).replaceAll("");
    for (Map.Entry<String, String> symbol : SPELT.entrySet()) {
      text = text.replace(symbol.getKey(), symbol.getValue());
    }
    return text;
  }

  /** Returns "a", "a and b" or "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Returns a count with its digits grouped. */
  public static String count(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns a count with its digits grouped and its noun, such as "1,200 key bits". */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Returns a share in percent, rounded down to so many digits. */
  public static String percent(double share, int digits) {
    return BigDecimal.valueOf(share)
            .movePointRight(2)
            .round(new MathContext(digits, RoundingMode.FLOOR))
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }

  /** Returns a share in percent, to three digits. */
  public static String percent(double share) {
    return percent(BigDecimal.valueOf(share).round(new MathContext(3)).doubleValue(), 3);
  }

  public static String number(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(4))
        .stripTrailingZeros()
        .toString()
        .replace('E', 'e');
  }

  /** Returns a number in five digits, with no exponent. */
  public static String plain(double value) {
    return new BigDecimal(value).round(new MathContext(5)).stripTrailingZeros().toPlainString();
  }

  public static String sentence(String text) {
    // A Greek symbol keeps its case.
    return (text.charAt(0) <= 'z'
        ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
        : text);
  }
}
