package keyrate.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import keyrate.figure.Figure;
import keyrate.figure.Mark;
import keyrate.figure.Series;
import keyrate.figure.View;
import org.jspecify.annotations.Nullable;

/** Draws any figure: its title, one or two ChartFX panels, a colour bar and a legend. */
public final class FigureView extends Region {
  private static final double KEY_STEP = 0.1;

  private final Canvas title = new Canvas();
  private final Canvas legend = new Canvas();
  private final Canvas colourBar = new Canvas();
  private final DoubleProperty cursor = new SimpleDoubleProperty(Double.NaN);
  private final List<Panel> panels = new ArrayList<>();
  private Look look;
  private double zoom;
  private double titleInset;
  private @Nullable Figure figure;

  /** What the title, the legend and the colour bar depend on. They are redrawn when it changes. */
  private List<?> framed = List.of();

  private boolean frameStale = true;

  /** Whether there is no headline beside it, so that it must give its own context. */
  private boolean alone = true;

  public FigureView(Theme theme) {
    this(theme, 1);
    alone = false;
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleHelp("Plus and minus zoom, Shift with an arrow key pans, and 0 resets the view.");
    addEventFilter(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
    setOnKeyPressed(this::navigate);
  }

  FigureView(Theme theme, double zoom) {
    this.zoom = zoom;
    this.look = new Look(theme, zoom);
    getChildren().addAll(title, legend, colourBar);
    addPanel();
    setMinSize(0, 0);
    setPrefSize(100, 100);
  }

  private void addPanel() {
    Panel panel = new Panel(look, cursor);
    panels.add(panel);
    getChildren().add(panel);
  }

  public void show(Figure other) {
    figure = other;
    panels.get(0).show(other);
    if (other.below() != null) {
      if (panels.size() == 1) {
        addPanel();
      }
      panels.get(1).show(other.below());
    }
    setAccessibleText(other.title() + ". " + other.caption());
    List<?> frame = List.of(other.title(), other.note(), Legend.entries(other), heat(other));
    if (!frame.equals(framed)) {
      framed = frame;
      reframe();
    }
  }

  /** Sets the theme, and a factor for the size of all text and lines. */
  public void restyle(Theme theme, double size) {
    if (theme != look.theme() || size != zoom) {
      zoom = size;
      look = new Look(theme, size);
      panels.forEach(panel -> panel.chart().style(look));
      reframe();
    }
  }

  /** Keeps this many pixels to the right of the title free, for buttons. */
  public void setTitleInset(double pixels) {
    titleInset = pixels;
    reframe();
  }

  /** Keeps the axes still while a drag lasts. */
  public void hold(boolean still) {
    panels.forEach(panel -> panel.hold(still));
  }

  public void setEditor(PlotEditor editor) {
    panels.get(0).setEditor(editor);
  }

  /** The x under the pointer, or NaN. Bind two views' together to share a cursor. */
  public DoubleProperty cursorXProperty() {
    return cursor;
  }

  /** The view that the user has zoomed or panned to, or null while it is the figure's own. */
  public ObjectProperty<@Nullable View> zoomedProperty() {
    return panels.get(0).zoomedProperty();
  }

  public void resetView() {
    panels.forEach(panel -> panel.zoomedProperty().set(null));
  }

  /** Returns how often the plot has been drawn. */
  public long redraws() {
    return panels.get(0).chart().redraws();
  }

  private void navigate(KeyEvent event) {
    if (event.isShortcutDown() || (event.getCode().isArrowKey() && !event.isShiftDown())) {
      return;
    }
    switch (event.getCode()) {
      case PLUS, EQUALS, ADD -> panels.forEach(panel -> panel.zoom(0.8, 0.5, 0.5));
      case MINUS, SUBTRACT -> panels.forEach(panel -> panel.zoom(1.25, 0.5, 0.5));
      case DIGIT0, NUMPAD0 -> resetView();
      case LEFT -> panels.forEach(panel -> panel.pan(-KEY_STEP, 0));
      case RIGHT -> panels.forEach(panel -> panel.pan(KEY_STEP, 0));
      case UP -> panels.forEach(panel -> panel.pan(0, KEY_STEP));
      case DOWN -> panels.forEach(panel -> panel.pan(0, -KEY_STEP));
      default -> {
        return;
      }
    }
    event.consume();
  }

  private static Optional<Series> heat(Figure figure) {
    return figure.series().stream().filter(series -> series.mark() == Mark.HEAT).findFirst();
  }

  private void reframe() {
    frameStale = true;
    requestLayout();
  }

  @Override
  public void resize(double width, double height) {
    frameStale |= width != getWidth() || height != getHeight();
    super.resize(width, height);
  }

  @Override
  protected void layoutChildren() {
    double pad = Math.rint(look.px(8));
    double width = getWidth() - 2 * pad;
    panels.forEach(panel -> panel.setVisible(figure != null));
    if (figure == null || width <= 0) {
      return;
    }
    if (frameStale) {
      frameStale = false;
      drawFrame(figure, width);
    }
    title.relocate(pad, 0);
    double bottom = getHeight() - legend.getHeight() - Math.rint(look.px(3));
    legend.relocate(pad, bottom);
    colourBar.relocate(getWidth() - colourBar.getWidth(), title.getHeight());
    double each = Math.floor(Math.max(0, bottom - title.getHeight()) / panels.size());
    for (int i = 0; i < panels.size(); i++) {
      panels
          .get(i)
          .resizeRelocate(
              pad / 2,
              title.getHeight() + i * each,
              Math.floor(getWidth() - pad - colourBar.getWidth()),
              each);
    }
  }

  private void drawFrame(Figure shown, double width) {
    List<RichText> notes =
        RichText.wrapped(
            (String.join(" ", alone ? shown.context() : List.of()) + " " + shown.note()).strip(),
            look.small(),
            width - look.px(4));
    GraphicsContext gc =
        blank(title, width, Math.rint(look.px(24 + 15 * notes.size() + (notes.isEmpty() ? 0 : 3))));
    gc.setFill(look.muted());
    for (int i = 0; i < notes.size(); i++) {
      notes.get(i).draw(gc, look.px(2), look.px(37 + 15 * i));
    }
    gc.setFill(look.ink());
    RichText.fitted(shown.title(), look.title(), width - titleInset - look.px(2))
        .draw(gc, look.px(2), look.px(19));
    Legend entries = new Legend(Legend.entries(shown), look, width);
    entries.draw(blank(legend, width, entries.height()));
    Optional<Series> cells = heat(shown);
    blank(
        colourBar,
        cells.isPresent() ? Math.rint(look.px(ColourBar.WIDTH)) : 0,
        Math.max(0, getHeight() - title.getHeight() - legend.getHeight()));
    cells.ifPresent(series -> ColourBar.draw(colourBar, series, look));
  }

  private static GraphicsContext blank(Canvas canvas, double width, double height) {
    canvas.setWidth(width);
    canvas.setHeight(height);
    canvas.getGraphicsContext2D().clearRect(0, 0, width, height);
    return canvas.getGraphicsContext2D();
  }

  /** Lays out and draws without a window. */
  void drawNow() {
    // The first round sizes the axes; the second places ticks for those sizes.
    for (int round = 0; round < 2; round++) {
      panels.forEach(panel -> panel.chart().drawNow());
    }
  }
}
