package keyrate.ui.landscape;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Consumer;
import keyrate.chart.PlotEditor;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.ui.document.ParameterEditor;

/** Sets γ and α together from a point on the heat map. */
public record LandscapeViewModel(ParameterEditor editor) implements PlotEditor {
  private static final double STEP = Math.pow(10, 0.05);

  @Override
  public void press(double x, double y, double reach, boolean doubleClick) {
    editor.document().setDragging(true);
    drag(x, y);
  }

  @Override
  public void drag(double x, double y) {
    editor.change(
        editor
            .values()
            .open()
            .at(
                allowed(x, Parameter.GAMMA),
                allowed(Math.max(y, editor.values().round().leastOrder()), Parameter.DELTA_ALPHA)));
  }

  @Override
  public void release() {
    editor.document().setDragging(false);
  }

  void nudge(int right, int up) {
    Parameters now = editor.values();
    Consumer<Parameters> from =
        held ->
            drag(
                held.get(Parameter.GAMMA) * Math.pow(STEP, right),
                held.get(Parameter.DELTA_ALPHA) * Math.pow(STEP, up));
    if (now.has(Parameter.GAMMA) && now.has(Parameter.DELTA_ALPHA)) {
      from.accept(now);
    } else {
      editor.whenCurrent(best -> from.accept(best.parameters()));
    }
  }

  private static double allowed(double value, Parameter<Double> parameter) {
    double inside = Math.max(parameter.least(), Math.min(parameter.most(), value));
    double rounded = BigDecimal.valueOf(inside).round(new MathContext(3)).doubleValue();
    return parameter.allows(rounded)
        ? rounded
        : BigDecimal.valueOf(inside).round(new MathContext(3, RoundingMode.DOWN)).doubleValue();
  }
}
