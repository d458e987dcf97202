package keyrate.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import keyrate.figure.Figure;
import keyrate.figure.View;
import keyrate.figure.draw.ColourBar;
import keyrate.figure.draw.HiddenSeries;
import keyrate.figure.draw.Legend;
import keyrate.figure.draw.Look;
import keyrate.figure.draw.OwnWords;
import keyrate.figure.draw.TitleBlock;
import org.jspecify.annotations.Nullable;

/** Draws any figure: its title, one or two ChartFX panels, a colour bar and a legend. */
public final class FigureView extends Region {
  private static final double KEY_STEP = 0.1;

  /** The x axis takes about half of this height. */
  private static final double LOWEST_PLOT = 85;

  private final Canvas title = new Canvas();
  private final Canvas legend = new Canvas();
  private final Canvas colourBar = new Canvas();
  private final DoubleProperty cursor = new SimpleDoubleProperty(Double.NaN);
  private final List<Panel> panels = new ArrayList<>();
  private final IntegerProperty litTerm = new SimpleIntegerProperty(-1);
  private final ObjectProperty<HiddenSeries> hidden = new SimpleObjectProperty<>(HiddenSeries.NONE);
  private @Nullable FormulaPane formula;
  private @Nullable Legend entries;
  private BiConsumer<String, Point2D> onReword = (place, where) -> {};
  private Look look;

  private double titleInset;
  private @Nullable Figure figure;

  /** What the title, the legend and the colour bar depend on. They are redrawn when it changes. */
  private List<?> framed = List.of();

  private boolean frameStale = true;

  public FigureView(Theme theme) {
    this.look = theme.look(1);
    getChildren().addAll(title, legend, colourBar);
    addPanel();
    setMinSize(0, 0);
    setPrefSize(100, 100);
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleHelp("Plus and minus zoom, Shift with an arrow key pans, and 0 resets the view.");
    addEventFilter(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
    setOnKeyPressed(this::navigate);
    title.setOnMouseClicked(event -> reword(event, OwnWords.TITLE));
    legend.setOnMouseMoved(
        event -> legend.setCursor(entryAt(event).isPresent() ? Cursor.HAND : null));
    legend.setOnMouseClicked(
        event -> {
          Legend.Entry entry = entryAt(event).orElse(null);
          if (event.getButton() == MouseButton.PRIMARY && entry != null) {
            hidden.set(hidden.get().toggled(entry, Objects.requireNonNull(figure)));
            // The second click of two has just undone the first.
            reword(event, OwnWords.placeOf(entry, figure));
          }
        });
    hidden.subscribe(
        (before, now) -> {
          Optional.ofNullable(figure).ifPresent(this::show);
          reframe();
        });
  }

  private Optional<Legend.Entry> entryAt(MouseEvent event) {
    return Optional.ofNullable(entries).flatMap(shown -> shown.at(event.getX(), event.getY()));
  }

  private void reword(MouseEvent event, String place) {
    if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
      onReword.accept(place, sceneToLocal(event.getSceneX(), event.getSceneY()));
    }
  }

  /**
   * Sets what a double click on some words does, given their place and the pointer's. It is for the
   * product's own use.
   */
  public void setOnReword(BiConsumer<String, Point2D> action) {
    onReword = action;
  }

  private void addPanel() {
    Panel panel = new Panel(look, cursor);
    String y = panels.isEmpty() ? OwnWords.Y : OwnWords.Y_BELOW;
    ((Node) panel.chart().getXAxis()).setOnMouseClicked(event -> reword(event, OwnWords.X));
    ((Node) panel.chart().getYAxis()).setOnMouseClicked(event -> reword(event, y));
    panels.add(panel);
    getChildren().add(panel);
  }

  public void show(Figure other) {
    figure = other;
    Figure drawn = hidden.get().from(other);
    if (other.formula().isEmpty()) {
      panels.get(0).show(drawn);
    } else {
      if (formula == null) {
        formula = new FormulaPane(look, litTerm);
        getChildren().add(formula);
        setAccessibleHelp("The left and right arrows point at each term in turn.");
      }
      formula.show(other.formula(), look);
    }
    if (drawn.below() != null) {
      if (panels.size() == 1) {
        addPanel();
      }
      panels.get(1).show(drawn.below());
    }
    setAccessibleText(other.title() + ". " + other.caption());
    List<?> frame =
        List.of(other.title(), other.note(), Legend.entries(other), ColourBar.cells(other));
    if (!frame.equals(framed)) {
      framed = frame;
      reframe();
    }
  }

  /** Sets the theme, and a factor for the size of all text and lines. */
  public void restyle(Theme theme, double size) {
    if (!theme.look(size).equals(look)) {
      look = theme.look(size);
      panels.forEach(panel -> panel.chart().style(look));
      if (formula != null && figure != null) {
        formula.show(figure.formula(), look);
      }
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

  /** The series that a click on the legend has hidden. It is for the product's own use. */
  public ObjectProperty<HiddenSeries> hiddenProperty() {
    return hidden;
  }

  /** The index of the formula's term that is pointed at, or −1. */
  public IntegerProperty litTermProperty() {
    return litTerm;
  }

  public void resetView() {
    panels.forEach(panel -> panel.zoomedProperty().set(null));
  }

  /** Returns how often the plot has been drawn. */
  public long redraws() {
    return panels.get(0).chart().redraws();
  }

  private void navigate(KeyEvent event) {
    if (formula != null) {
      if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
        formula.step(event.getCode() == KeyCode.LEFT ? -1 : 1);
        event.consume();
      }
      return;
    }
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
    panels.forEach(panel -> panel.setVisible(figure != null && formula == null));
    if (figure == null || width <= 0) {
      return;
    }
    if (frameStale) {
      frameStale = false;
      drawFrame(figure, width);
    }
    title.relocate(pad, 0);
    double bottom = getHeight() - legend.getHeight() - Math.rint(look.px(3));
    legend.relocate(pad, Math.rint(bottom));
    colourBar.relocate(getWidth() - colourBar.getWidth(), title.getHeight());
    double each = Math.floor(Math.max(0, bottom - title.getHeight()) / panels.size());
    if (formula != null) {
      formula.resizeRelocate(pad, title.getHeight(), width, each);
    }
    double panelWidth = Math.floor(getWidth() - pad - colourBar.getWidth());
    for (int i = 0; i < panels.size(); i++) {
      panels
          .get(i)
          .resizeRelocate(
              Math.floor(pad / 2), Math.rint(title.getHeight()) + i * each, panelWidth, each);
    }
  }

  private void drawFrame(Figure shown, double width) {
    CanvasSurface top = new CanvasSurface(title);
    TitleBlock heading = new TitleBlock(top, look, shown.title(), shown.note(), width, titleInset);
    top.blank(width, heading.height());
    heading.draw();
    CanvasSurface foot = new CanvasSurface(legend);
    entries = new Legend(foot, shown, look, width, getHeight(), heading.height());
    // In a very low card the legend gives way before the data does. The plot's menu still lists the
    // series.
    if (getHeight() - heading.height() - entries.height() < look.px(LOWEST_PLOT)) {
      entries = null;
      foot.blank(width, 0);
    } else {
      foot.blank(width, entries.height());
      entries.draw(entry -> hidden.get().hides(entry, shown));
    }
    CanvasSurface side = new CanvasSurface(colourBar);
    side.blank(ColourBar.width(shown, look), getHeight() - title.getHeight() - legend.getHeight());
    ColourBar.cells(shown)
        .ifPresent(cells -> ColourBar.draw(side, cells, look, colourBar.getHeight()));
  }
}
