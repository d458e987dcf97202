package keyrate.figure.export;

import java.awt.image.BufferedImage;
import keyrate.figure.Figure;
import keyrate.figure.draw.Look;
import keyrate.figure.draw.Sheet;

/**
 * The size and the look of a picture.
 *
 * @param width in units of 1/96 inch. An image has this times the scale, in pixels
 * @param textSize the size of text and lines, relative to the window's
 */
public record PictureLayout(int width, int height, double scale, double textSize, boolean dark) {
  public static final PictureLayout STANDARD = sized(900, 600, 2, false);

  /** Returns a layout whose text grows with its size, so that it stays readable when shrunk. */
  public static PictureLayout sized(int width, int height, double scale, boolean dark) {
    double grown = Math.min(width / 600.0, height / 400.0);
    double least = Math.min(1, Math.min(width / 420.0, height / 280.0));
    return new PictureLayout(width, height, scale, Math.max(grown, least), dark);
  }

  public Sheet sheet(Figure figure) {
    return new Sheet(figure, new Look(dark, textSize), width, height);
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

  public BufferedImage draw(Figure figure) {
    long needed = 5L * pixelWidth() * pixelHeight();
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw new IllegalStateException(
          ("a picture of %s x %s pixels needs %s MB of memory: make it smaller, or give Java more"
                  + " with -Xmx")
              .formatted(pixelWidth(), pixelHeight(), needed >> 20));
    }
    return RasterSurface.draw(sheet(figure), pixelWidth(), pixelHeight());
  }
}
