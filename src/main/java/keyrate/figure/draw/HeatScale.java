package keyrate.figure.draw;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import keyrate.figure.Point;
import keyrate.figure.Series;
import keyrate.figure.canvas.Pixels;

/**
 * Colours a map of rates with viridis, which is perceptually even. The colour follows the logarithm
 * of the shortfall from the best rate: on a linear scale the whole area near the top would be one
 * yellow. Cells with no key are grey.
 */
final class HeatScale {
  private static final double RANGE = 1000;

  /** Eleven even stops of van der Walt and Smith's viridis, which is in the public domain. */
  private static final int[] VIRIDIS = {
    0x440154, 0x482576, 0x414487, 0x35608d, 0x2a788e, 0x21908c, 0x22a884, 0x43bf71, 0x7ad151,
    0xbbdf27, 0xfde725
  };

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

  static int colourAt(double level) {
    double place = Math.max(0, Math.min(1, level)) * (VIRIDIS.length - 1);
    int below = Math.min(VIRIDIS.length - 2, (int) place);
    int colour = Look.BLACK;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (VIRIDIS[below] >> shift) & 0xff;
      int to = (VIRIDIS[below + 1] >> shift) & 0xff;
      colour |= (int) Math.round(from + (place - below) * (to - from)) << shift;
    }
    return colour;
  }

  /** Returns the map as one pixel per cell, with the first row at the bottom. */
  Pixels image(Series cells, Look look) {
    List<Point> points = cells.points();
    int columns = (int) points.stream().takeWhile(point -> point.y() == points.get(0).y()).count();
    int rows = points.size() / columns;
    int[] argb = new int[columns * rows];
    for (int i = 0; i < argb.length; i++) {
      double rate = points.get(i).z();
      argb[(rows - 1 - i / columns) * columns + i % columns] =
          rate > 0
              ? colourAt(rate == best ? 1 : Math.log(widest / (best - rate)) / Math.log(RANGE))
              : look.noKey();
    }
    return new Pixels(columns, argb);
  }
}
