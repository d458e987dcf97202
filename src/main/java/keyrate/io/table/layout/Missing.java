package keyrate.io.table.layout;

import java.util.regex.Pattern;

/** The ways in which tools write that they have no value. */
public final class Missing {
  private static final Pattern ABSENT =
      Pattern.compile(
          "(?i)|<?na>?|n/a|n\\.a\\.|#n/a|#nv|[+-]?nan(\\(ind\\))?|null|none|nil|missing(\\[.*])?|[-–—.?]+");
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[+−-]?(inf|infinity|∞)|indeterminate|complexinfinity");
  static final Pattern SHEET_ERROR =
      Pattern.compile("#(N/A|NV|NULL!|NUM!|REF!|NAME\\?|VALUE!|WERT!|DIV/0!|SPILL!|CALC!)");

  private Missing() {}

  /** Returns whether a cell says that no value was given. */
  public static boolean isAbsent(String cell) {
    return ABSENT.matcher(cell).matches();
  }

  /** Returns whether a cell is absent, or says that its value could not be computed. */
  public static boolean hasNoValue(String cell) {
    return isAbsent(cell)
        || NOT_FINITE.matcher(cell).matches()
        || SHEET_ERROR.matcher(cell).matches();
  }
}
