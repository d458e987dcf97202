package keyrate.chart;

import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.text.Font;
import keyrate.figure.Axis;
import keyrate.figure.Role;
import org.jspecify.annotations.Nullable;

/** A ChartFX axis with our ticks. It is styled in code, so that it can be drawn at any zoom. */
final class PlotAxis extends DefaultNumericAxis {
  private static final long serialVersionUID = 1;

  private transient @Nullable Axis shown;
  private transient Ticks ticks = new Ticks(Map.of(), List.of());
  private double labelRoom = 50;

  PlotAxis() {
    super("", 1, 10, 1);
    setUnit(null);
    setAutoRanging(false);
  }

  void style(Look look) {
    labelRoom = look.px(getSide().isHorizontal() ? 50 : 24);
    getTickLabelStyle().setStyle(css(look.small()));
    getTickLabelStyle().setFill(look.muted());
    getAxisLabel().setStyle(css(look.normal()));
    getAxisLabel().setFill(look.ink());
    for (var marks : List.of(getMajorTickStyle(), getMinorTickStyle())) {
      marks.setStroke(look.of(Role.PINNED));
      marks.setStrokeWidth(look.px(1));
    }
    setTickLength(look.px(4));
    setMinorTickLength(look.px(2.5));
    setTickLabelGap(look.px(getSide().isHorizontal() ? 0 : 2));
    setAxisLabelGap(look.px(getSide().isHorizontal() ? 0 : 2));
    setAxisPadding(look.px(40));
    invalidateRange();
  }

  /** ChartFX's style sheet would override the family of a font that is set directly. */
  private static String css(Font font) {
    return "-fx-font-family: '" + font.getFamily() + "'; -fx-font-size: " + font.getSize() + "px;";
  }

  void show(Axis axis) {
    if (!axis.equals(shown)) {
      shown = axis;
      setName(axis.label());
      setLogAxis(axis.log());
      set(axis.min(), axis.max());
      getTickMarkValues().clear();
      invalidateRange();
    }
  }

  @Override
  protected void calculateMajorTickValues(AxisRange range, DoubleArrayList values) {
    if (shown != null && getLength() > 0) {
      ticks = Ticks.of(shown, (int) Math.min(14, getLength() / labelRoom));
      int longest = ticks.major().values().stream().mapToInt(String::length).max().orElse(0);
      if (getSide().isHorizontal() && longest > 5) {
        ticks = Ticks.of(shown, (int) Math.min(14, 6 * getLength() / (labelRoom * longest)));
      }
      ticks.major().keySet().forEach(value -> values.add(value.doubleValue()));
      // ChartFX keeps the old labels when the values are the same, though ours may have changed.
      getTickMarkValues().clear();
    }
  }

  @Override
  protected void calculateMinorTickValues(DoubleArrayList values) {
    ticks.minor().forEach(value -> values.add(value.doubleValue()));
  }

  @Override
  public String getTickMarkLabel(double value) {
    return ticks.major().getOrDefault(value, "");
  }
}
