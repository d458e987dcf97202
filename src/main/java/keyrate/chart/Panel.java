package keyrate.chart;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import keyrate.figure.Figure;
import keyrate.figure.Role;
import keyrate.figure.View;
import keyrate.figure.draw.Look;
import keyrate.figure.draw.PlotArea;
import keyrate.figure.draw.Zoom;
import keyrate.figure.kit.Axes;
import org.jspecify.annotations.Nullable;

/** One chart with its read-out, and the zooming and panning of its view. */
final class Panel extends Region {

  private static final double GRAB_PIXELS = 9;

  private final PlotChart chart;
  private final Readout readout;
  private final DoubleProperty cursor;
  private final ObjectProperty<@Nullable View> zoomed = new SimpleObjectProperty<>();
  private @Nullable Figure figure;
  private @Nullable View frozen;
  private @Nullable PlotEditor editor;
  private Point2D lastPointer = Point2D.ZERO;
  private boolean editing;

  Panel(Look look, DoubleProperty cursor) {
    this.chart = new PlotChart(look);
    this.readout = new Readout(chart);
    this.cursor = cursor;
    getChildren().addAll(chart, readout);
    cursor.subscribe((before, now) -> readout.showCursor(now.doubleValue()));
    zoomed.subscribe(
        (before, now) -> {
          readout.hide();
          draw();
        });
    Canvas canvas = chart.getCanvas();
    canvas.setOnMouseMoved(this::hover);
    canvas.setOnMouseExited(
        event -> {
          readout.hide();
          cursor.set(Double.NaN);
        });
    canvas.setOnMousePressed(this::press);
    canvas.setOnMouseDragged(this::drag);
    canvas.setOnMouseReleased(
        event -> {
          if (editing && editor != null) {
            editor.release();
          }
          editing = false;
        });
    canvas.setOnScroll(
        event ->
            zoom(
                Math.pow(0.995, event.getDeltaY()),
                event.getX() / canvas.getWidth(),
                1 - event.getY() / canvas.getHeight()));
  }

  PlotChart chart() {
    return chart;
  }

  ObjectProperty<@Nullable View> zoomedProperty() {
    return zoomed;
  }

  void setEditor(PlotEditor other) {
    editor = other;
    chart.getCanvas().setCursor(Cursor.CROSSHAIR);
  }

  void show(Figure other) {
    if (figure != null && !figure.view().x().quantity().equals(other.view().x().quantity())) {
      frozen = null;
    }
    // Held axes jump to keep the current point in view. They must not during a drag on the plot
    // itself, since that would change the value under the pointer.
    if (frozen != null
        && !editing
        && !showsCurrentPoint(frozen, other)
        && showsCurrentPoint(other.view(), other)) {
      frozen = other.view();
    }
    figure = other;
    readout.hide();
    draw();
  }

  private static boolean showsCurrentPoint(View view, Figure figure) {
    PlotArea area = new PlotArea(view, 1000, 1000);
    return figure.series().stream()
        .filter(series -> series.role() == Role.TODAY)
        .flatMap(series -> series.points().stream())
        .allMatch(area::shows);
  }

  /**
   * Freezes the axes for as long as they show the current point, or lets them follow the figure.
   */
  void hold(boolean still) {
    frozen = still && figure != null ? figure.view() : null;
    if (!still) {
      draw();
    }
  }

  private View view(Figure shown) {
    View own = zoomed.get();
    View ranges = own != null ? own : frozen != null ? frozen : shown.view();
    // The titles may have been reworded since the view was zoomed.
    return new View(
        Axes.titled(ranges.x(), shown.view().x().label()),
        Axes.titled(ranges.y(), shown.view().y().label()));
  }

  private void draw() {
    if (figure != null) {
      chart.show(figure.series(), view(figure));
      chart.showTop(figure.top(), view(figure));
    }
  }

  /** Scales the view about a point, given as fractions of the plot. */
  void zoom(double factor, double x, double y) {
    reframe(x * (1 - factor), y * (1 - factor), factor);
  }

  void pan(double x, double y) {
    reframe(x, y, 1);
  }

  private void reframe(double left, double bottom, double size) {
    if (figure != null) {
      View now = view(figure);
      View limits = Zoom.limits(figure);
      zoomed.set(
          new View(
              Zoom.part(now.x(), left, size, limits.x()),
              Zoom.part(now.y(), bottom, size, limits.y())));
    }
  }

  private void hover(MouseEvent event) {
    if (figure != null) {
      readout.show(figure, view(figure), event.getX(), event.getY());
      cursor.set(valueX(event.getX()));
    }
  }

  private void press(MouseEvent event) {
    lastPointer = new Point2D(event.getX(), event.getY());
    if (event.getButton() != MouseButton.PRIMARY || event.isPopupTrigger()) {
      return;
    }
    editing = editor != null && !event.isShiftDown();
    if (editing && editor != null) {
      cursor.set(Double.NaN);
      double x = valueX(event.getX());
      double reach = valueX(event.getX() + GRAB_PIXELS) - x;
      editor.press(x, valueY(event.getY()), reach, event.getClickCount() == 2);
    } else if (event.getClickCount() == 2) {
      zoomed.set(null);
    }
  }

  private void drag(MouseEvent event) {
    readout.hide();
    if (editing && editor != null) {
      editor.drag(valueX(event.getX()), valueY(event.getY()));
    } else if (!event.isSecondaryButtonDown()) {
      pan(
          (lastPointer.getX() - event.getX()) / chart.getCanvas().getWidth(),
          (event.getY() - lastPointer.getY()) / chart.getCanvas().getHeight());
    }
    lastPointer = new Point2D(event.getX(), event.getY());
  }

  private double valueX(double pixels) {
    return chart.getXAxis().getValueForDisplay(pixels);
  }

  private double valueY(double pixels) {
    return chart.getYAxis().getValueForDisplay(pixels);
  }

  @Override
  protected void layoutChildren() {
    chart.resizeRelocate(0, 0, getWidth(), getHeight());
  }
}
