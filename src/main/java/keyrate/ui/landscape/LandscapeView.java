package keyrate.ui.landscape;

import javafx.scene.input.KeyCode;
import keyrate.qubit.subject.QubitFigures;
import keyrate.ui.plot.PageView;
import keyrate.ui.plot.PlotView;

/** The Landscape tab. */
public final class LandscapeView {
  private LandscapeView() {}

  public static void attach(PageView page, LandscapeViewModel model) {
    PlotView map = page.card(QubitFigures.LANDSCAPE);
    // The map is centred on the optimum, so its axes must follow when another slider moves that.
    map.model().freeAxes();
    map.view().setEditor(model);
    map.view().setAccessibleHelp("The arrow keys move γ and α.");
    map.onKey(() -> model.nudge(-1, 0), KeyCode.LEFT);
    map.onKey(() -> model.nudge(1, 0), KeyCode.RIGHT);
    map.onKey(() -> model.nudge(0, 1), KeyCode.UP);
    map.onKey(() -> model.nudge(0, -1), KeyCode.DOWN);
  }
}
