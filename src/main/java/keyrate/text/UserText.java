package keyrate.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Small operations on text that came from a user. */
public final class UserText {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_NAME = 100;
  private static final int KEPT_END = 20;
  private static final String RISKY_STARTS = "=+-@#'\t\r";

  /** Control characters, halves of characters, and marks that change the direction of the text. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile(
          "[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF\\u202A-\\u202E\\u2066-\\u2069]+");

  private UserText() {}

  /** Strips white space, including the no-break and zero-width kinds that documents bring along. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  /** Returns a name without letter case, spaces, hyphens or underscores. */
  public static String fold(String name) {
    StringBuilder folded = new StringBuilder();
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if (!isBlank(c) && "_-‐‑–−".indexOf(c) < 0) {
        folded.append(c == '∆' ? 'δ' : c == 'µ' ? 'μ' : c);
      }
    }
    return folded.toString();
  }

  /** Returns a value as a one-line message shows it: in quotes, and short. */
  public static String quote(String value) {
    return "\""
        + oneLine(
            value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value)
        + "\"";
  }

  /** Returns the first twenty of some values, each in quotes. */
  public static String list(Collection<String> values) {
    return values.stream().limit(20).map(UserText::quote).collect(Collectors.joining(", "))
        + (values.size() > 20 ? " and more" : "");
  }

  /**
   * Returns text as a name: printable, on one line, and short. A long one is cut in the middle,
   * since similar names often differ only at the end.
   */
  public static String name(String text) {
    return shortened(printable(text));
  }

  /** Returns text on one line, with nothing in it that cannot be printed. */
  public static String printable(String text) {
    return trim(UNPRINTABLE.matcher(text).replaceAll(" "));
  }

  private static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - KEPT_END - 1))
            + "…"
            + name.substring(name.offsetByCodePoints(name.length(), -KEPT_END));
  }

  /**
   * Returns a name that is not yet taken, and takes it. It adds a number if needed, and shortens
   * the name to make room for it.
   */
  public static String unique(String name, Set<String> taken) {
    String free = name;
    for (int i = 2; !taken.add(free); i = i < 100 ? i + 1 : Math.max(i + 1, taken.size())) {
      free = shortened(name + " " + i);
    }
    return free;
  }

  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
  }

  /**
   * Keeps a spreadsheet from running user text as a formula, and us from taking it for a comment.
   */
  public static String guard(String text) {
    return isRisky(text) ? "'" + text : text;
  }

  public static String unguard(String text) {
    return text.startsWith("'") && isRisky(text.substring(1)) ? text.substring(1) : text;
  }

  /** Some spreadsheets drop the blanks before a formula. */
  private static boolean isRisky(String text) {
    return startsRiskily(text) || startsRiskily(trim(text));
  }

  private static boolean startsRiskily(String text) {
    return !text.isEmpty() && RISKY_STARTS.indexOf(text.charAt(0)) >= 0;
  }
}
