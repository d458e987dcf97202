package keyrate.subject;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import keyrate.figure.Numerals;
import keyrate.rate.Parameter;
import keyrate.rate.Points;
import keyrate.support.Choice;
import keyrate.support.Dimension;

/** Settings in words: the line under an export, and the names of pins. */
public final class SettingsLine {

  private static final int MOST_IN_A_NAME = 3;

  private SettingsLine() {}

  /** Joins parts with dots. No-break spaces keep each part on one line. */
  public static String join(List<String> parts) {
    return parts.stream()
        .map(part -> part.replace(' ', '\u00a0'))
        .collect(Collectors.joining("\u00a0\u00a0·\u00a0 "));
  }

  static String pinName(Pin<?> pin, List<String> differences) {
    if (!pin.name().isEmpty()) {
      return pin.name();
    }
    return "pin "
        + (pin.style() + 1)
        + ": "
        + (differences.isEmpty() ? "no difference here" : name(differences));
  }

  /** Returns the first few of some differences, as a name. */
  static String name(List<String> differences) {
    return String.join(", ", differences.stream().limit(MOST_IN_A_NAME).toList())
        + (isCutShort(differences) ? ", …" : "");
  }

  static boolean isCutShort(List<String> differences) {
    return differences.size() > MOST_IN_A_NAME;
  }

  static String words(String name, Parameter<?> parameter, Object value) {
    if (value instanceof Choice choice) {
      return name + ": " + choice.title().toLowerCase(Locale.ROOT);
    }
    if (value instanceof Points points) {
      return points.values().size() > 6
          ? Numerals.count(points.values().size(), "custom tangent")
          : points.values().stream()
              .map(q -> Numerals.rounded(q, 4))
              .collect(Collectors.joining(", ", "tangents at ", ""));
    }
    double number = ((Number) value).doubleValue();
    String exact = Numerals.rounded(number, 6);
    boolean whole = value instanceof Long && (number < 1e4 || exact.length() > 9) && number < 1e12;
    String shown = whole ? Numerals.count((long) number) : exact;
    String unit = parameter.wording().unit();
    return name + " = " + shown + (Dimension.of(unit).isPhysical() ? " " + unit : "");
  }
}
