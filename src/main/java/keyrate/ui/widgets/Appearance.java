package keyrate.ui.widgets;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import keyrate.chart.Theme;

/** How the window looks. It is no part of a scenario. */
public final class Appearance {
  private final BooleanProperty dark = new SimpleBooleanProperty();

  private final BooleanProperty sidePanel = new SimpleBooleanProperty(true);
  private final BooleanProperty presenting = new SimpleBooleanProperty();

  /** Whether the window fills the screen, with text and lines large enough for a lecture hall. */
  public BooleanProperty presentingProperty() {
    return presenting;
  }

  /** Whether the side panel shows. */
  public BooleanProperty sidePanelProperty() {
    return sidePanel;
  }

  /** Returns the factor for the text and lines of a plot of some size. */
  public double zoom(double width, double height) {
    if (presenting.get()) {
      return Math.max(1.1, Math.rint(10 * Math.min(2.2, Math.min(width / 470, height / 370))) / 10);
    }
    return width > 700 && height > 380 ? 1.2 : width < 440 && height < 250 ? 0.9 : 1;
  }

  public BooleanProperty darkProperty() {
    return dark;
  }

  public Theme theme() {
    return dark.get() ? Theme.DARK : Theme.LIGHT;
  }
}
