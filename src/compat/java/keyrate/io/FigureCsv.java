package keyrate.io;

import java.nio.file.Path;
import keyrate.figure.Figure;

/**
 * A figure as CSV: one row for each plotted point, with the parameters behind it.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class FigureCsv {

  private FigureCsv() {}

  public static void write(Path file, Figure figure) {
    keyrate.scenario.FigureCsv.write(file, figure);
  }

  public static String tabbed(Figure figure) {
    return keyrate.scenario.FigureCsv.tabbed(figure);
  }
}
