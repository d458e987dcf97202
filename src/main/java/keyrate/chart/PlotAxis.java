package keyrate.chart;

import io.fair_acc.chartfx.axes.AxisLabelOverlapPolicy;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.List;
import java.util.Map;
import javafx.geometry.VPos;
import keyrate.figure.Axis;
import keyrate.figure.canvas.Face;
import keyrate.figure.canvas.RichText;
import keyrate.figure.draw.Look;
import keyrate.figure.draw.Ticks;
import org.jspecify.annotations.Nullable;

/** A ChartFX axis with our ticks. It is styled in code, so that it can be drawn at any zoom. */
final class PlotAxis extends DefaultNumericAxis {
  private static final long serialVersionUID = 1;

  private transient @Nullable Axis shown;
  private transient Ticks ticks = new Ticks(Map.of(), List.of());
  private double room = Double.MAX_VALUE;
  private transient Look look = Theme.LIGHT.look(1);

  PlotAxis() {
    super("", 1, 10, 1);
    setUnit(null);
    setAutoRanging(false);
  }

  void style(Look look) {
    this.look = look;
    getTickLabelStyle().setStyle(css(look.small()));
    getTickLabelStyle().setFill(CanvasSurface.colour(look.muted()));
    boolean second = getSide() == Side.TOP;
    styleTitle();
    getAxisLabel().setFill(CanvasSurface.colour(second ? look.muted() : look.ink()));
    // ChartFX sets an upright title on its baseline, so its descenders reach the tick labels.
    getAxisLabel().setTextOrigin(getSide() == Side.BOTTOM ? VPos.TOP : VPos.BOTTOM);
    for (var marks : List.of(getMajorTickStyle(), getMinorTickStyle())) {
      marks.setStroke(CanvasSurface.colour(look.axis()));
      marks.setStrokeWidth(look.px(1));
    }
    setTickLength(look.px(4));
    setMinorTickLength(look.px(2.5));
    setTickLabelGap(look.px(getSide().isHorizontal() ? 0 : 2));
    setAxisLabelGap(look.px(getSide().isHorizontal() ? 0 : 2));
    setAxisPadding(look.px(40));
    invalidateRange();
  }

  /** Makes the title smaller if it is longer than some room, where ChartFX would cut it off. */
  void fitTitle(double length) {
    if (length != room) {
      room = length;
      styleTitle();
    }
  }

  private void styleTitle() {
    Face face = getSide() == Side.TOP ? look.small() : look.normal();
    double needed = shown == null ? 0 : CanvasSurface.width(getName(), face);
    getAxisLabel()
        .setStyle(
            css(
                face.scaled(
                    Math.max(0.7, Math.min(1, Math.floor(20 * room / (needed + 1)) / 20)))));
  }

  /** ChartFX's style sheet would override the family of a font that is set directly. */
  private static String css(Face face) {
    FxRuntime.loadFonts();
    return "-fx-font-family: '" + Face.FAMILY + "'; -fx-font-size: " + face.size() + "px;";
  }

  void show(Axis axis) {
    if (!axis.equals(shown)) {
      shown = axis;
      if (!getName().equals(RichText.plain(axis.label()))) {
        setName(RichText.plain(axis.label()));
        styleTitle();
      }
      setLogAxis(axis.log());
      // Crowded numbers may be skipped, but the names of categories must all show.
      setOverlapPolicy(
          axis.categories().isEmpty()
              ? AxisLabelOverlapPolicy.SKIP_ALT
              : AxisLabelOverlapPolicy.DO_NOTHING);
      set(axis.min(), axis.max());
      getTickMarkValues().clear();
      invalidateRange();
    }
  }

  @Override
  protected void calculateMajorTickValues(AxisRange range, DoubleArrayList values) {
    if (shown != null && getLength() > 0) {
      ticks = Ticks.along(shown, getLength(), getSide().isHorizontal(), look);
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
