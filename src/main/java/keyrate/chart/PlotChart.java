package keyrate.chart;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.renderer.Renderer;
import io.fair_acc.chartfx.ui.geometry.Side;
import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.events.ChartBits;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import keyrate.figure.Scale;
import keyrate.figure.Series;
import keyrate.figure.View;
import keyrate.figure.draw.Look;
import org.jspecify.annotations.Nullable;

/** The ChartFX chart that draws one panel of a figure. */
final class PlotChart extends XYChart {
  /**
   * ChartFX restyles all data sets whenever one is added, so series beyond this many get none. They
   * are still drawn.
   */
  private static final int MOST_DATA_SETS = 64;

  private final PlotAxis xAxis;
  private final PlotAxis yAxis;
  private final SeriesRenderer renderer;
  private @Nullable PlotAxis topAxis;
  private Look look;
  private long redraws;

  PlotChart(Look look) {
    this(new PlotAxis(), new PlotAxis(), look);
  }

  private PlotChart(PlotAxis xAxis, PlotAxis yAxis, Look look) {
    super(xAxis, yAxis);
    this.look = look;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
    this.renderer = new SeriesRenderer(look);
    getRenderers().setAll(List.of(renderer));
    setLegendVisible(false);
    getPlotBackground().setVisible(false);
    getTitleLabel().setVisible(false);
    // Otherwise an empty toolbar slides in near the edge.
    getMenuPane().setTriggerDistance(0);
    // These two would be invisible stops for the Tab key.
    getMenuPane().setFocusTraversable(false);
    getPlotArea().setFocusTraversable(false);
    // A canvas is already a texture; caching it again doubles the work and the memory.
    Stream.of(getCanvas(), xAxis.getCanvas(), yAxis.getCanvas())
        .forEach(canvas -> canvas.setCache(false));
    setMinSize(0, 0);
    setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    style(look);
  }

  void style(Look look) {
    this.look = look;
    if (topAxis != null) {
      topAxis.style(look);
    }
    xAxis.style(look);
    yAxis.style(look);
    renderer.style(look);
    // ChartFX hides a tick label that would stick out of this pane. Between two pixels, a canvas is
    // blurred.
    getAxesAndCanvasPane()
        .setPadding(
            new Insets(Math.rint(look.px(topAxis == null ? 10 : 0)), Math.rint(look.px(16)), 0, 0));
    invalidate();
  }

  @Override
  public void resize(double width, double height) {
    super.resize(width, height);
    // The x axis takes the rest of the height.
    yAxis.fitTitle(height - look.px(40));
  }

  void show(List<Series> series, View view) {
    xAxis.show(view.x());
    yAxis.show(view.y());
    renderer.show(series, view);
    // Data sets are reused: a new one costs a CSS pass.
    int own = Math.min(MOST_DATA_SETS, series.size());
    List<DataSet> data = renderer.getDatasets();
    if (data.size() < own) {
      data.addAll(Stream.generate(SeriesDataSet::new).limit(own - data.size()).toList());
    }
    for (int i = 0; i < data.size(); i++) {
      ((SeriesDataSet) data.get(i)).show(i < series.size() ? series.get(i) : SeriesDataSet.EMPTY);
    }
    fireInvalidated(ChartBits.ChartCanvas);
  }

  /** Shows a second scale along the top, or takes it away. */
  void showTop(@Nullable Scale scale, View view) {
    if (scale != null && topAxis == null) {
      topAxis = new PlotAxis();
      topAxis.setSide(Side.TOP);
      topAxis.getCanvas().setCache(false);
      getAxes().add(topAxis);
      style(look);
    } else if (scale == null && topAxis != null) {
      getAxes().remove(topAxis);
      topAxis = null;
      style(look);
    }
    if (scale != null && topAxis != null) {
      topAxis.show(scale.opposite(view.x()));
    }
  }

  /** Ranges come from the figure. ChartFX's own search for them would run on the common pool. */
  @Override
  public void updateAxisRange() {}

  /** The figure draws its own legend. ChartFX would build and style one even while it is hidden. */
  @Override
  protected void updateLegend(List<Renderer> renderers) {}

  @Override
  protected void redrawCanvas() {
    redraws++;
    renderer.updateAxes();
    renderer.render();
  }

  long redraws() {
    return redraws;
  }
}
