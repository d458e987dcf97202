package keyrate.chart;

import io.fair_acc.chartfx.renderer.spi.utils.ColorGradient;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import keyrate.figure.Point;
import keyrate.figure.Series;

/**
 * Colours a map of rates with viridis, which is perceptually even. The colour follows the logarithm
 * of the shortfall from the best rate: on a linear scale the whole area near the top would be one
 * yellow. Cells with no key are grey.
 */
final class HeatScale {
  private static final double RANGE = 1000;

  private final double best;
  private final double widest;

  HeatScale(Series cells) {
    DoubleSummaryStatistics rates =
        cells.points().stream().mapToDouble(Point::z).filter(Double::isFinite).summaryStatistics();
    this.best = rates.getMax();
    this.widest = best - Math.max(0, rates.getMin());
  }

  boolean hasKey() {
    return best > 0;
  }

  double rateAt(double level) {
    return level >= 1 ? best : best - widest / Math.pow(RANGE, level);
  }

  static Color colourAt(double level) {
    return ColorGradient.VIRIDIS.getColor(Math.max(0, Math.min(1, level)));
  }

  /** Returns the map as one pixel per cell, with the first row at the bottom. */
  Image image(Series cells, Look look) {
    List<Point> points = cells.points();
    int columns = (int) points.stream().takeWhile(point -> point.y() == points.get(0).y()).count();
    int rows = points.size() / columns;
    WritableImage image = new WritableImage(columns, rows);
    for (int i = 0; i < points.size(); i++) {
      double rate = points.get(i).z();
      Color colour =
          rate > 0
              ? colourAt(rate == best ? 1 : Math.log(widest / (best - rate)) / Math.log(RANGE))
              : look.noKey();
      image.getPixelWriter().setColor(i % columns, rows - 1 - i / columns, colour);
    }
    return image;
  }
}
