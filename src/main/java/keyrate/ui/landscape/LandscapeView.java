package keyrate.ui.landscape;

import javafx.scene.input.KeyCode;
import keyrate.figure.FigureKind;
import keyrate.ui.plot.PageLayout;
import keyrate.ui.plot.PlotView;

/** The Landscape tab. */
public final class LandscapeView {
  private LandscapeView() {}

  public static PageLayout layout(LandscapeViewModel model) {
    return new PageLayout(2, 56, 44)
        .explained(FigureKind.LANDSCAPE, 0, 0, 2)
        .explained(FigureKind.SLICE_GAMMA, 1, 0, 1)
        .plot(FigureKind.SLICE_ALPHA, 1, 1, 1)
        .then(page -> attach(page.card(FigureKind.LANDSCAPE), model));
  }

  private static void attach(PlotView map, LandscapeViewModel model) {
    map.view().setEditor(model);
    map.view().setAccessibleHelp("The arrow keys move γ and α.");
    map.onKey(() -> model.nudge(-1, 0), KeyCode.LEFT);
    map.onKey(() -> model.nudge(1, 0), KeyCode.RIGHT);
    map.onKey(() -> model.nudge(0, 1), KeyCode.UP);
    map.onKey(() -> model.nudge(0, -1), KeyCode.DOWN);
  }
}
