package keyrate.figure.canvas;

import java.awt.image.BufferedImage;

/** A small image, row by row from the top. */
@SuppressWarnings("ArrayRecordComponent") // Images are never compared.
public record Pixels(int width, int[] argb) {

  public int height() {
    return argb.length / width;
  }

  public BufferedImage image() {
    BufferedImage image = new BufferedImage(width, height(), BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, height(), argb, 0, width);
    return image;
  }
}
