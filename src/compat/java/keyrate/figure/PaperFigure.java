package keyrate.figure;

import java.util.List;
import keyrate.qubit.paper.PaperFigures;
import keyrate.rate.Parameters;

/**
 * One of the paper's figures.
 *
 * @param title its entry in a menu
 * @param settings the paper's settings for it
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public record PaperFigure(FigureKind kind, String title, Parameters settings) {
  private static final List<PaperFigure> ALL =
      PaperFigures.ALL.stream()
          .map(one -> new PaperFigure(new FigureKind(one.kind()), one.title(), one.settings()))
          .toList();

  public static List<PaperFigure> all() {
    return ALL;
  }
}
