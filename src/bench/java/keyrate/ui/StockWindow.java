package keyrate.ui;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.renderer.ErrorStyle;
import io.fair_acc.chartfx.renderer.spi.ErrorDataSetRenderer;
import io.fair_acc.dataset.spi.DoubleDataSet;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Scene;
import javafx.scene.layout.GridPane;
import javafx.stage.Stage;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Point;
import keyrate.figure.Series;

/** The baseline: four charts with ChartFX's own axes, data sets, legend and fastest renderer. */
final class StockWindow {
  private final List<XYChart> charts = new ArrayList<>();
  private final Stage stage = new Stage();

  StockWindow(double width, double height) {
    GridPane grid = new GridPane();
    for (int i = 0; i < 4; i++) {
      XYChart chart =
          new XYChart(new DefaultNumericAxis("x", 1, 10, 1), new DefaultNumericAxis("y", 1, 10, 1));
      ErrorDataSetRenderer renderer = (ErrorDataSetRenderer) chart.getRenderers().get(0);
      renderer.setErrorStyle(ErrorStyle.NONE);
      renderer.setAllowNaNs(true);
      renderer.setAssumeSortedData(false);
      renderer.setPointReduction(false);
      renderer.setDrawMarker(false);
      chart.setPrefSize(width / 2, height / 2);
      grid.add(chart, i % 2, i / 2);
      charts.add(chart);
    }
    stage.setScene(new Scene(grid, width, height));
  }

  Stage stage() {
    return stage;
  }

  /** Shows the figures' lines in their first views. Shading, heat maps and labels are left out. */
  void show(List<Figure> figures, boolean newAxes) {
    for (int i = 0; i < charts.size(); i++) {
      XYChart chart = charts.get(i);
      Figure figure = figures.get(i % figures.size());
      if (newAxes) {
        range((DefaultNumericAxis) chart.getXAxis(), figure.view().x());
        range((DefaultNumericAxis) chart.getYAxis(), figure.view().y());
      }
      List<Series> lines =
          figure.series().stream()
              .filter(series -> !series.mark().isTint() && series.mark() != Mark.HEAT)
              .toList();
      chart
          .getDatasets()
          .remove(Math.min(lines.size(), chart.getDatasets().size()), chart.getDatasets().size());
      while (chart.getDatasets().size() < lines.size()) {
        chart.getDatasets().add(new DoubleDataSet("series " + chart.getDatasets().size()));
      }
      for (int j = 0; j < lines.size(); j++) {
        Series series = lines.get(j);
        List<Point> points = new ArrayList<>();
        for (int k = 0; k < series.points().size(); k++) {
          points.add(series.points().get(k));
          if (series.mark().isSegments() && k % 2 == 1) {
            points.add(new Point(series.points().get(k).x(), Double.NaN));
          }
        }
        ((DoubleDataSet) chart.getDatasets().get(j))
            .set(
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream()
                    .mapToDouble(
                        point -> figure.view().y().log() && point.y() <= 0 ? Double.NaN : point.y())
                    .toArray());
      }
    }
  }

  private static void range(DefaultNumericAxis axis, Axis range) {
    axis.setAutoRanging(false);
    axis.setLogAxis(range.log());
    axis.set(range.min(), range.max());
  }

  /** Prints the time of the first frame of four empty charts. */
  public static void main(String[] args) {
    Frames.startToolkit();
    StockWindow window = Frames.onFx(() -> new StockWindow(1440, 900));
    Frames.await(window.stage.getScene(), window.stage::show, () -> true);
    Frames.printTimeAndExit();
  }
}
