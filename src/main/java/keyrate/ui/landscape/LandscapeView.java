package keyrate.ui.landscape;

import java.util.Map;
import javafx.scene.input.KeyCode;
import keyrate.figure.FigureKind;
import keyrate.ui.plot.PageView;
import keyrate.ui.plot.PageViewModel;
import keyrate.ui.plot.PlotView;
import keyrate.ui.widgets.Appearance;

/** The Landscape tab. */
public final class LandscapeView {
  private LandscapeView() {}

  public static PageView of(PageViewModel plots, LandscapeViewModel model, Appearance appearance) {
    PageView page = new PageView(plots, appearance, 2, 56, 44);
    PlotView map = page.plot(FigureKind.LANDSCAPE, 0, 0, 2);
    map.view().setEditor(model);
    map.view().setAccessibleHelp("The arrow keys move γ and α.");
    map.onKeys(
        Map.of(
            KeyCode.LEFT, () -> model.nudge(-1, 0),
            KeyCode.RIGHT, () -> model.nudge(1, 0),
            KeyCode.UP, () -> model.nudge(0, 1),
            KeyCode.DOWN, () -> model.nudge(0, -1)));
    page.explain(map, page.plot(FigureKind.SLICE_GAMMA, 1, 0, 1));
    page.plot(FigureKind.SLICE_ALPHA, 1, 1, 1);
    return page;
  }
}
