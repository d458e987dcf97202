package keyrate.chart;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import keyrate.draw.RichText;
import keyrate.figure.Axis;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Numerals;
import keyrate.figure.Point;
import keyrate.figure.Series;

/** The label and ring that follow the pointer over a plot, and the cursor that plots share. */
final class Readout extends Group {
  private static final double SNAP_PIXELS = 30;

  private final PlotChart chart;
  private final Label label = new Label();
  private final Circle ring = new Circle(6);
  private final Line cursor = new Line();

  Readout(PlotChart chart) {
    this.chart = chart;
    label.getStyleClass().add("plot-readout");
    ring.getStyleClass().add("plot-ring");
    cursor.getStyleClass().add("plot-cursor");
    getChildren().addAll(cursor, ring, label);
    setManaged(false);
    setMouseTransparent(true);
    hide();
    cursor.setVisible(false);
  }

  void hide() {
    label.setVisible(false);
    ring.setVisible(false);
  }

  /** Shows the plotted point nearest to a position on the canvas, or else that position. */
  void show(Figure figure, double x, double y) {
    Series nearestSeries = SeriesDataSet.EMPTY;
    Point nearest =
        new Point(chart.getXAxis().getValueForDisplay(x), chart.getYAxis().getValueForDisplay(y));
    double distance = SNAP_PIXELS;
    for (Series series : figure.series()) {
      if (series.mark().isTint() || series.mark().isSegments() || series.mark().isGuide()) {
        continue;
      }
      for (Point point : series.points()) {
        Point2D at = position(point);
        double away = series.mark() == Mark.BARS ? Math.abs(at.getY() - y) : at.distance(x, y);
        if (away < distance) {
          distance = away;
          nearest = point;
          nearestSeries = series;
        }
      }
    }
    label.setText(describe(figure, nearestSeries, nearest));
    label.autosize();
    Point2D at = local(position(nearest));
    Point2D pointer = local(new Point2D(x, y));
    ring.setCenterX(at.getX());
    ring.setCenterY(at.getY());
    ring.setVisible(distance < SNAP_PIXELS);
    double left =
        x > chart.getCanvas().getWidth() / 2
            ? pointer.getX() - label.getWidth() - 14
            : pointer.getX() + 14;
    double top =
        y > chart.getCanvas().getHeight() / 2
            ? pointer.getY() - label.getHeight() - 10
            : pointer.getY() + 14;
    label.relocate(Math.rint(Math.max(0, left)), Math.rint(top));
    label.setVisible(true);
  }

  private static String describe(Figure figure, Series series, Point point) {
    List<String> lines = new ArrayList<>(List.of(RichText.plain(series.label())));
    Axis x = figure.view().x();
    Axis y = figure.view().y();
    lines.add(x.label() + ": " + x.show(point.x()));
    lines.add((y.label().isEmpty() ? "" : y.label() + ": ") + y.show(point.y()));
    if (Double.isFinite(point.z())) {
      lines.add(figure.zKey() + ": " + Numerals.down(point.z(), 6));
    }
    return String.join("\n", lines).strip();
  }

  /** Draws the shared cursor at an x in the plot's units; NaN hides it. */
  void showCursor(double value) {
    double x = chart.getXAxis().getDisplayPosition(value);
    cursor.setVisible(x >= 0 && x <= chart.getCanvas().getWidth());
    if (cursor.isVisible()) {
      Point2D top = local(new Point2D(x, 0));
      cursor.setStartX(top.getX());
      cursor.setEndX(top.getX());
      cursor.setStartY(top.getY());
      cursor.setEndY(top.getY() + chart.getCanvas().getHeight());
    }
  }

  private Point2D position(Point point) {
    return new Point2D(
        chart.getXAxis().getDisplayPosition(point.x()),
        chart.getYAxis().getDisplayPosition(point.y()));
  }

  private Point2D local(Point2D onCanvas) {
    return sceneToLocal(chart.getCanvas().localToScene(onCanvas));
  }
}
