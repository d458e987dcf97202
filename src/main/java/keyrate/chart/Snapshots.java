package keyrate.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import keyrate.figure.Figure;

/** Turns a figure into pixels on the JavaFX thread. */
final class Snapshots {
  private Snapshots() {}

  /**
   * A scaled snapshot of a canvas is blurry, so the figure is laid out at its full size in pixels.
   * It is then read in strips, to spare memory.
   */
  static BufferedImage take(Figure figure, Picture picture, int stripPixels) {
    int width = picture.pixelWidth();
    int height = picture.pixelHeight();
    FigureView view = new FigureView(picture.theme(), picture.scale() * picture.textSize());
    Scene scene = new Scene(view, width, height);
    view.setStyle("-fx-background-color: transparent;");
    view.resize(width, height);
    view.show(figure);
    view.drawNow();

    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    SnapshotParameters strip = new SnapshotParameters();
    strip.setFill(Color.web(picture.theme().background()));
    int rows = Math.max(1, stripPixels / width);
    for (int top = 0; top < height; top += rows) {
      int count = Math.min(rows, height - top);
      strip.setViewport(new Rectangle2D(0, top, width, count));
      view.snapshot(strip, null)
          .getPixelReader()
          .getPixels(
              0, 0, width, count, PixelFormat.getIntArgbInstance(), pixels, top * width, width);
    }
    // Leaving the scene unhooks the charts from it.
    scene.setRoot(new Group());
    return image;
  }
}
