package keyrate.ui.run;

import javafx.scene.layout.Region;

/**
 * The size of text at which a story fills its tab. Everything else on the tab is measured in it.
 */
final class TextSize {
  private static final double SMALLEST = 13;
  private static final double LARGEST = 26;

  /** The width that the five steps need, in units of the text size. */
  private static final double LEAST_WIDTH = 54;

  private TextSize() {}

  static double filling(Region tab, double lines) {
    double fits = Math.floor(Math.min(tab.getWidth() / LEAST_WIDTH, tab.getHeight() / lines));
    return Math.max(SMALLEST, Math.min(LARGEST, fits));
  }
}
