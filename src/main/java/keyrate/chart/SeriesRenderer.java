package keyrate.chart;

import io.fair_acc.chartfx.axes.spi.TickMark;
import io.fair_acc.chartfx.renderer.spi.AbstractRendererXY;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.DataSet;
import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import keyrate.figure.Series;
import keyrate.figure.View;
import keyrate.figure.draw.Look;
import keyrate.figure.draw.PlotArea;
import keyrate.figure.draw.PlotPainter;
import org.jspecify.annotations.Nullable;

/**
 * The ChartFX renderer that hands a panel to the shared drawing code. The stock renderers cannot
 * shade between two curves, leave cells of a heat map out, or draw an export.
 */
final class SeriesRenderer extends AbstractRendererXY<SeriesRenderer> {
  private Look look;
  private List<Series> series = List.of();
  private @Nullable View view;

  SeriesRenderer(Look look) {
    this.look = look;
    setShowInLegend(false);
  }

  void style(Look other) {
    look = other;
  }

  void show(List<Series> all, View seen) {
    series = all;
    view = seen;
  }

  @Override
  protected SeriesRenderer getThis() {
    return this;
  }

  @Override
  public void render() {
    Canvas canvas = getChart().getCanvas();
    canvas
        .getGraphicsContext2D()
        .clearRect(0, 0, Math.ceil(canvas.getWidth()), Math.ceil(canvas.getHeight()));
    if (view != null) {
      PlotArea area = new PlotArea(view, canvas.getWidth(), canvas.getHeight());
      new PlotPainter(new CanvasSurface(canvas), look, area)
          .paint(
              series,
              xAxis.getTickMarks().stream().map(TickMark::getValue).toList(),
              yAxis.getTickMarks().stream().map(TickMark::getValue).toList());
    }
  }

  @Override
  protected void render(GraphicsContext gc, DataSet data, DataSetNode style) {
    throw new UnsupportedOperationException(
        "series are painted together, since their order matters");
  }
}
