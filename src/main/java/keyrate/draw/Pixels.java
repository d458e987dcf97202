package keyrate.draw;

import java.awt.image.BufferedImage;

/** A small image, row by row from the top. */
public final class Pixels {
  private final int width;
  private final int[] argb;

  Pixels(int width, int[] argb) {
    this.width = width;
    this.argb = argb;
  }

  public int width() {
    return width;
  }

  public int height() {
    return argb.length / width;
  }

  public int[] argb() {
    return argb.clone();
  }

  public BufferedImage image() {
    BufferedImage image = new BufferedImage(width, height(), BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, height(), argb, 0, width);
    return image;
  }
}
