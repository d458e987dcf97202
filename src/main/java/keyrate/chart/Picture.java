package keyrate.chart;

import java.awt.image.BufferedImage;
import keyrate.draw.RasterSurface;
import keyrate.draw.Sheet;
import keyrate.figure.Figure;

/**
 * How a figure is drawn as an image.
 *
 * @param width the image is this times the scale, in pixels
 * @param textSize the size of text and lines, relative to the window's
 */
public record Picture(int width, int height, double scale, double textSize, Theme theme) {
  public static final Picture STANDARD = sized(900, 600, 2, Theme.LIGHT);

  /** Its text is 7 to 8 points when the picture is printed 8.6 cm wide, as one journal column. */
  public static final Picture COLUMN = new Picture(900, 660, 2, 2.1, Theme.LIGHT);

  /** Returns a picture whose text grows with its size, so that it stays readable when shrunk. */
  public static Picture sized(int width, int height, double scale, Theme theme) {
    double grown = Math.min(width / 600.0, height / 400.0);
    return new Picture(
        width,
        height,
        scale,
        Math.max(grown, Math.min(1, Math.min(width / 420.0, height / 280.0))),
        theme);
  }

  public int pixelWidth() {
    return (int) Math.round(width * scale);
  }

  public int pixelHeight() {
    return (int) Math.round(height * scale);
  }

  public double dpi() {
    return 96 * scale;
  }

  /**
   * Draws a figure, from any thread. It needs no display, and does not start JavaFX.
   *
   * @throws IllegalStateException if the picture cannot fit in memory
   */
  public BufferedImage draw(Figure figure) {
    long needed = 5L * pixelWidth() * pixelHeight();
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw new IllegalStateException(
          "a picture of "
              + pixelWidth()
              + " x "
              + pixelHeight()
              + " pixels needs "
              + (needed >> 20)
              + " MB of memory: make it smaller, or give Java more with -Xmx");
    }
    return RasterSurface.draw(
        new Sheet(figure, theme.look(textSize), width, height), pixelWidth(), pixelHeight());
  }
}
