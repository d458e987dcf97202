package keyrate.ui.help;

import java.util.List;
import keyrate.figure.FigureKind;
import keyrate.support.Resources;

/** What each plot's axes, series and colours mean. The text is in plots.tsv. */
public final class PlotHelp {
  private PlotHelp() {}

  public static String of(FigureKind kind) {
    return Resources.table(PlotHelp.class, "plots.tsv").stream()
        .filter(row -> List.of(row.get(0).split(" ", -1)).contains(kind.toString()))
        .map(row -> String.join("\n\n", row.subList(1, row.size())))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("plots.tsv has no text for " + kind));
  }
}
