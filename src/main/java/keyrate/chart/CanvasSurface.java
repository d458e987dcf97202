package keyrate.chart;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import keyrate.figure.canvas.Box;
import keyrate.figure.canvas.Face;
import keyrate.figure.canvas.Outline;
import keyrate.figure.canvas.Pixels;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;
import keyrate.support.Memo;

/** Lets the shared drawing code draw on a JavaFX canvas. It belongs to the UI thread. */
final class CanvasSurface implements Surface {
  private static final Memo<Face, Font> FONTS = new Memo<>(64);
  private static final Memo<List<Object>, Double> WIDTHS = new Memo<>(2048);

  private final Canvas canvas;
  private final GraphicsContext gc;

  CanvasSurface(Canvas canvas) {
    this.canvas = canvas;
    this.gc = canvas.getGraphicsContext2D();
  }

  static Color colour(int argb) {
    return Color.rgb((argb >> 16) & 0xff, (argb >> 8) & 0xff, argb & 0xff, (argb >>> 24) / 255.0);
  }

  private static Font font(Face face) {
    return FONTS.get(
        face,
        () -> {
          FxRuntime.load(face.style());
          return Font.font(
              Face.FAMILY,
              face.style() == Face.Style.BOLD ? FontWeight.BOLD : FontWeight.NORMAL,
              face.style() == Face.Style.ITALIC ? FontPosture.ITALIC : FontPosture.REGULAR,
              face.size());
        });
  }

  /** Gives the canvas a size, and wipes it. */
  void blank(double width, double height) {
    canvas.setWidth(Math.max(0, width));
    canvas.setHeight(Math.max(0, height));
    gc.clearRect(0, 0, Math.ceil(width), Math.ceil(height));
  }

  /**
   * Splits text to place each word, since JavaFX's rounding can close up this font's narrow spaces.
   */
  private static String[] words(RichText.Run run) {
    return run.hasRightToLeft() ? new String[] {run.text()} : run.text().split("(?<= )", -1);
  }

  static double width(String word, Face face) {
    return WIDTHS.get(
        List.of(word, face),
        () -> {
          Text measure = new Text(word.strip());
          measure.setFont(font(face));
          return Math.rint(
              measure.getLayoutBounds().getWidth() + (word.endsWith(" ") ? 0.27 * face.size() : 0));
        });
  }

  @Override
  public double width(RichText text) {
    return text.runs().stream()
        .mapToDouble(
            run -> Arrays.stream(words(run)).mapToDouble(word -> width(word, run.face())).sum())
        .sum();
  }

  @Override
  public void text(
      RichText text, double x, double baseline, double anchor, boolean upright, int colour) {
    gc.save();
    gc.translate(x, baseline);
    gc.rotate(upright ? -90 : 0);
    gc.setFill(colour(colour));
    double at = anchor == 0 ? 0 : -anchor * width(text);
    for (RichText.Run run : text.runs()) {
      gc.setFont(font(run.face()));
      for (String word : words(run)) {
        gc.fillText(word.strip(), at, -run.rise());
        at += width(word, run.face());
      }
    }
    gc.restore();
  }

  @Override
  public void stroke(Outline outline, int colour, double width, double... dashes) {
    trace(outline);
    gc.setStroke(colour(colour));
    gc.setLineWidth(width);
    gc.setLineCap(StrokeLineCap.BUTT);
    gc.setLineJoin(StrokeLineJoin.BEVEL);
    gc.setLineDashes(dashes);
    gc.stroke();
  }

  @Override
  public void fill(Outline outline, int colour) {
    trace(outline);
    gc.setFill(colour(colour));
    gc.fill();
  }

  @Override
  public void fill(Box box, int colour) {
    gc.setFill(colour(colour));
    gc.fillRect(box.x(), box.y(), box.width(), box.height());
  }

  private void trace(Outline outline) {
    gc.beginPath();
    outline.trace(
        (step, p) -> {
          switch (step) {
            case MOVE -> gc.moveTo(p[0], p[1]);
            case LINE -> gc.lineTo(p[0], p[1]);
            case CURVE -> gc.bezierCurveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
            case CLOSE -> gc.closePath();
          }
        });
  }

  @Override
  public void image(Pixels pixels, Box box) {
    int width = pixels.width();
    WritableImage image = new WritableImage(width, pixels.height());
    PixelFormat<IntBuffer> format = PixelFormat.getIntArgbInstance();
    image.getPixelWriter().setPixels(0, 0, width, pixels.height(), format, pixels.argb(), 0, width);
    // Without a GPU, blending the cells of a heat map takes longer than all the rest of a frame.
    gc.setImageSmoothing(false);
    gc.drawImage(image, box.x(), box.y(), box.width(), box.height());
  }

  @Override
  public void within(Box box, Runnable drawing) {
    gc.save();
    gc.beginPath();
    gc.rect(box.x(), box.y(), box.width(), box.height());
    gc.clip();
    gc.translate(box.x(), box.y());
    drawing.run();
    gc.restore();
  }
}
