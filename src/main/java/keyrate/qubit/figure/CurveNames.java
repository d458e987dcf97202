package keyrate.qubit.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import keyrate.curve.OwnCurve;

/** What a figure calls a typed curve. */
final class CurveNames {
  private static final int LONGEST_NAME = 28;
  private static final int LONGEST_LINE = 80;
  private static final int LONGEST_FOOTER = 320;

  private CurveNames() {}

  /** Names a curve by its first line that differs from another's, such as "d = 3". */
  static String beside(OwnCurve curve, List<OwnCurve> others) {
    for (String line : curve.statements()) {
      for (OwnCurve other : others) {
        if (!other.statements().contains(line)) {
          return line.length() <= LONGEST_NAME ? line : differingPart(line, other);
        }
      }
    }
    return curve.title();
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
