package keyrate.chart;

import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.spi.AbstractDataSet;
import java.util.List;
import keyrate.figure.Mark;
import keyrate.figure.Point;
import keyrate.figure.Role;
import keyrate.figure.Series;

/**
 * Presents an immutable series to ChartFX.
 *
 * <p>A layout outside a pulse leaves a chart's data sets read-locked until the next pulse, and
 * writing to a stock data set in that gap hangs the UI thread for good. This one swaps a reference
 * on the UI thread, and so never asks for the write lock.
 */
@SuppressWarnings("unchecked") // ChartFX's own lock() does not match its interface.
final class SeriesDataSet extends AbstractDataSet<SeriesDataSet> {
  static final Series EMPTY = new Series("", "", Role.REFERENCE, Mark.LINE, List.of());

  private static final long serialVersionUID = 1;

  private transient Series series = EMPTY;

  SeriesDataSet() {
    super("", 2);
  }

  void show(Series other) {
    series = other;
  }

  @Override
  public String getName() {
    return series.id();
  }

  @Override
  public double get(int dimension, int index) {
    Point point = series.points().get(index);
    return dimension == DIM_X ? point.x() : point.y();
  }

  @Override
  public int getDataCount() {
    return series.points().size();
  }

  @Override
  public DataSet set(DataSet other, boolean copy) {
    throw new UnsupportedOperationException("a series is replaced whole");
  }
}
