package keyrate.chart;

import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import keyrate.figure.Figure;
import keyrate.figure.Point;
import keyrate.figure.View;
import keyrate.figure.draw.PlotArea;
import keyrate.figure.draw.Readings;

/** The label and rings that follow the pointer over a plot, and the cursor that plots share. */
final class Readout extends Group {
  private final PlotChart chart;
  private final Label label = new Label();
  private final Group rings = new Group();
  private final Line cursor = new Line();

  Readout(PlotChart chart) {
    this.chart = chart;
    label.getStyleClass().add("plot-readout");
    cursor.getStyleClass().add("plot-cursor");
    getChildren().addAll(cursor, rings, label);
    setManaged(false);
    setMouseTransparent(true);
    hide();
    cursor.setVisible(false);
  }

  void hide() {
    label.setVisible(false);
    rings.setVisible(false);
  }

  /** Shows the curves' values at a position on the canvas, if there are any. */
  void show(Figure figure, View view, double x, double y) {
    double width = chart.getCanvas().getWidth();
    double height = chart.getCanvas().getHeight();
    hide();
    Readings.Reading reading =
        new Readings(figure, new PlotArea(view, width, height)).at(x, y).orElse(null);
    if (reading != null) {
      label.setText(String.join("\n", reading.lines()));
      label.applyCss();
      label.autosize();
      label.layout();
      rings.getChildren().setAll(reading.points().stream().map(this::ring).toList());
      Point2D pointer = local(new Point2D(x, y));
      double left = x > width / 2 ? pointer.getX() - label.getWidth() - 14 : pointer.getX() + 14;
      double top = y > height / 2 ? pointer.getY() - label.getHeight() - 10 : pointer.getY() + 14;
      label.relocate(
          Math.rint(Math.max(0, left)),
          Math.rint(Math.max(0, Math.min(top, chart.getHeight() - label.getHeight()))));
      label.setVisible(true);
      rings.setVisible(true);
    }
  }

  private Circle ring(Point point) {
    double x = chart.getXAxis().getDisplayPosition(point.x());
    double y = chart.getYAxis().getDisplayPosition(point.y());
    Point2D at = local(new Point2D(x, y));
    Circle ring = new Circle(at.getX(), at.getY(), 5);
    ring.getStyleClass().add("plot-ring");
    return ring;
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

  private Point2D local(Point2D onCanvas) {
    return sceneToLocal(chart.getCanvas().localToScene(onCanvas));
  }
}
