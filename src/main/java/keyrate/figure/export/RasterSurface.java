package keyrate.figure.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import keyrate.figure.canvas.Box;
import keyrate.figure.canvas.Outline;
import keyrate.figure.canvas.Pixels;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;
import keyrate.figure.canvas.Typefaces;
import keyrate.figure.draw.Sheet;

/**
 * Draws into an image with Java2D, which needs no display and starts no thread that outlives it.
 */
final class RasterSurface implements Surface {
  private Graphics2D graphics;

  private RasterSurface(Graphics2D graphics) {
    this.graphics = graphics;
  }

  /** Draws a sheet over so many pixels. */
  static BufferedImage draw(Sheet sheet, int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.scale(width / sheet.width(), height / sheet.height());
    sheet.paint(new RasterSurface(graphics));
    graphics.dispose();
    return image;
  }

  @Override
  public void text(
      RichText text, double x, double baseline, double anchor, boolean upright, int colour) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, baseline);
    graphics.rotate(upright ? -Math.PI / 2 : 0);
    graphics.translate(-anchor * width(text), 0);
    graphics.setColor(new Color(colour, true));
    for (Typefaces.Piece piece : Typefaces.pieces(text)) {
      graphics.setFont(piece.font());
      graphics.drawString(piece.text(), (float) piece.x(), (float) -piece.rise());
    }
    graphics.setTransform(before);
  }

  @Override
  public void stroke(Outline outline, int colour, double width, double... dashes) {
    float[] pattern = dashes.length == 0 ? null : Surface.floats(dashes);
    graphics.setColor(new Color(colour, true));
    graphics.setStroke(
        new BasicStroke(
            (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, pattern, 0));
    graphics.draw(outline.shape());
  }

  @Override
  public void fill(Outline outline, int colour) {
    graphics.setColor(new Color(colour, true));
    graphics.fill(outline.shape());
  }

  @Override
  public void image(Pixels pixels, Box box) {
    graphics.drawImage(
        pixels.image(),
        new AffineTransform(
            box.width() / pixels.width(), 0, 0, box.height() / pixels.height(), box.x(), box.y()),
        null);
  }

  @Override
  public void within(Box box, Runnable drawing) {
    Graphics2D outer = graphics;
    graphics = (Graphics2D) outer.create();
    graphics.clip(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
    graphics.translate(box.x(), box.y());
    drawing.run();
    graphics.dispose();
    graphics = outer;
  }
}
