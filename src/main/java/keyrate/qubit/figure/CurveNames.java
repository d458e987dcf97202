package keyrate.qubit.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import keyrate.curve.OwnCurve;
import keyrate.figure.canvas.RichText;
import keyrate.text.UserText;

/** What a figure calls a typed curve. */
final class CurveNames {
  private static final int LONGEST_NAME = 28;
  private static final int LONGEST_LINE = 80;
  private static final int LONGEST_FOOTER = 320;

  private CurveNames() {}

  /**
   * Names a curve by the one line in which it differs from the others, such as "d = 3", or else by
   * its first comment.
   */
  static String beside(OwnCurve curve, List<OwnCurve> others) {
    List<String> own =
        curve.statements().stream()
            .filter(line -> others.stream().anyMatch(other -> !other.statements().contains(line)))
            .toList();
    if (own.isEmpty()) {
      return curve.title();
    }
    boolean unlike =
        others.stream()
            .allMatch(other -> other.equals(curve) || !comment(other).equals(comment(curve)));
    if (unlike && !comment(curve).isEmpty()) {
      return "“" + comment(curve) + "”";
    }
    String line = own.get(0);
    OwnCurve other =
        others.stream().filter(one -> !one.statements().contains(line)).findFirst().orElseThrow();
    return line.length() <= LONGEST_NAME ? line : differingPart(line, other);
  }

  /** Returns the first few words of a comment in the first line. */
  private static String comment(OwnCurve curve) {
    String first =
        curve
            .toString()
            .lines()
            .findFirst()
            .filter(line -> line.startsWith("#"))
            .map(line -> line.substring(1).split("[,.:] |\\.$", 2)[0])
            .orElse("");
    String words = RichText.literal(UserText.printable(first));
    return words.length() <= LONGEST_NAME
        ? words
        : words.substring(0, Math.max(0, words.lastIndexOf(' ', LONGEST_NAME))) + "…";
  }

  private static String differingPart(String line, OwnCurve other) {
    int shared =
        other.statements().stream()
            .mapToInt(theirs -> Arrays.mismatch(line.toCharArray(), theirs.toCharArray()))
            .max()
            .orElse(0);
    int from = Math.max(0, Math.min(shared - 4, line.length() - LONGEST_NAME));
    return (from > 0 ? "…" : "")
        + line.substring(from, from + LONGEST_NAME)
        + (from + LONGEST_NAME < line.length() ? "…" : "");
  }

  /** Returns the curve's lines for the line of settings, if they fit there. */
  static List<String> inFooter(OwnCurve curve) {
    // The threshold in use has its own place in the line.
    List<String> lines =
        curve.statements().stream().filter(line -> !line.matches("threshold ?=.*")).toList();
    boolean fits =
        lines.stream().allMatch(line -> line.length() <= LONGEST_LINE)
            && String.join("", lines).length() <= LONGEST_FOOTER;
    return Stream.concat(Stream.of(curve.title()), lines.stream().filter(any -> fits)).toList();
  }
}
