package keyrate.ui.landscape;

import java.math.BigDecimal;
import java.math.MathContext;
import keyrate.chart.PlotEditor;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.ui.document.ExplorerViewModel;

/** Sets γ and α together from a point on the heat map. */
public final class LandscapeViewModel implements PlotEditor {
  private static final double STEP = Math.pow(10, 0.05);

  private final ExplorerViewModel explorer;

  public LandscapeViewModel(ExplorerViewModel explorer) {
    this.explorer = explorer;
  }

  @Override
  public void press(double x, double y, double reach, boolean doubleClick) {
    explorer.setDragging(true);
    drag(x, y);
  }

  @Override
  public void drag(double x, double y) {
    explorer.change(explorer.parameters().open().at(allowed(x, 1e-9), allowed(y, 1e-12)));
  }

  @Override
  public void release() {
    explorer.setDragging(false);
  }

  public void nudge(int right, int up) {
    Parameters held = explorer.held(explorer.parameters());
    if (held.has(Parameter.GAMMA) && held.has(Parameter.DELTA_ALPHA)) {
      drag(
          held.get(Parameter.GAMMA) * Math.pow(STEP, right),
          held.get(Parameter.DELTA_ALPHA) * Math.pow(STEP, up));
    }
  }

  private static double allowed(double value, double least) {
    return BigDecimal.valueOf(Math.max(least, Math.min(0.99, value)))
        .round(new MathContext(3))
        .doubleValue();
  }
}
