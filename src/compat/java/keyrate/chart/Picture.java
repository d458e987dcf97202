package keyrate.chart;

import java.awt.image.BufferedImage;
import keyrate.figure.Figure;
import keyrate.figure.export.PictureLayout;

/**
 * How a figure is drawn as an image.
 *
 * @param width the image is this times the scale, in pixels
 * @param textSize the size of text and lines, relative to the window's
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public record Picture(int width, int height, double scale, double textSize, Theme theme) {
  public static final Picture STANDARD = sized(900, 600, 2, Theme.LIGHT);

  /** Its text is 7 to 8 points when the picture is printed 8.6 cm wide, as one journal column. */
  public static final Picture COLUMN = new Picture(900, 660, 2, 2.1, Theme.LIGHT);

  /** Returns a picture whose text grows with its size, so that it stays readable when shrunk. */
  public static Picture sized(int width, int height, double scale, Theme theme) {
    double textSize = PictureLayout.sized(width, height, scale, false).textSize();
    return new Picture(width, height, scale, textSize, theme);
  }

  public int pixelWidth() {
    return layout().pixelWidth();
  }

  public int pixelHeight() {
    return layout().pixelHeight();
  }

  public double dpi() {
    return layout().dpi();
  }

  /**
   * Draws a figure, from any thread. It needs no display, and does not start JavaFX.
   *
   * @throws IllegalStateException if the picture cannot fit in memory
   */
  public BufferedImage draw(Figure figure) {
    return layout().draw(figure);
  }

  private PictureLayout layout() {
    return new PictureLayout(width, height, scale, textSize, theme == Theme.DARK);
  }
}
