package keyrate.ui.widgets;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import keyrate.chart.Theme;

/** How the window looks. It is no part of a scenario. */
public final class Appearance {
  private final BooleanProperty dark = new SimpleBooleanProperty();

  public BooleanProperty darkProperty() {
    return dark;
  }

  public Theme theme() {
    return dark.get() ? Theme.DARK : Theme.LIGHT;
  }
}
