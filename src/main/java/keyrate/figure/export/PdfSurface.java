package keyrate.figure.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import keyrate.figure.canvas.Box;
import keyrate.figure.canvas.Outline;
import keyrate.figure.canvas.Pixels;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;
import keyrate.figure.canvas.Typefaces;
import keyrate.figure.draw.Sheet;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Draws one page of a PDF, with its fonts embedded. */
final class PdfSurface implements Surface {
  private static final float POINTS_PER_UNIT = 72f / 96;

  /** A step of drawing. The page is in memory, so none can really fail. */
  private interface Step {
    void take() throws IOException;
  }

  private final PDDocument document;
  private final PDPageContentStream page;
  private final PdfFonts fonts;
  private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

  private PdfSurface(PDDocument document, PDPageContentStream page) {
    this.document = document;
    this.page = page;
    this.fonts = new PdfFonts(document);
  }

  static void draw(Sheet sheet, OutputStream file) throws IOException {
    try (PDDocument document = new PDDocument()) {
      float height = (float) sheet.height() * POINTS_PER_UNIT;
      PDPage page = new PDPage(new PDRectangle((float) sheet.width() * POINTS_PER_UNIT, height));
      document.addPage(page);
      // pdfLaTeX warns of any version above 1.5, and a fixed id makes equal figures equal files.
      document.getDocument().setVersion(1.4f);
      document.setDocumentId(0L);
      document.getDocumentInformation().setTitle(RichText.plain(sheet.figure().title()));
      document.getDocumentInformation().setCreator("Keyrate Explorer");
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(new Matrix(POINTS_PER_UNIT, 0, 0, -POINTS_PER_UNIT, 0, height));
        content.setLineJoinStyle(2);
        sheet.paint(new PdfSurface(document, content));
      }
      document.save(file, CompressParameters.NO_COMPRESSION);
    }
  }

  private void withSavedState(Step step) {
    try {
      page.saveGraphicsState();
      step.take();
      page.restoreGraphicsState();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void paintWith(int argb, boolean stroking) throws IOException {
    java.awt.Color colour = new java.awt.Color(argb);
    if (stroking) {
      page.setStrokingColor(colour);
    } else {
      page.setNonStrokingColor(colour);
    }
    if (argb >>> 24 != 0xff) {
      page.setGraphicsStateParameters(opacities.computeIfAbsent(argb >>> 24, PdfSurface::opacity));
    }
  }

  private static PDExtendedGraphicsState opacity(int alpha) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setStrokingAlphaConstant(alpha / 255f);
    state.setNonStrokingAlphaConstant(alpha / 255f);
    return state;
  }

  @Override
  public void text(
      RichText text, double x, double baseline, double anchor, boolean upright, int colour) {
    double start = -anchor * width(text);
    withSavedState(
        () -> {
          paintWith(colour, false);
          page.transform(
              upright
                  ? new Matrix(0, -1, -1, 0, (float) x, (float) baseline)
                  : new Matrix(1, 0, 0, -1, (float) x, (float) baseline));
          for (Typefaces.Piece piece : Typefaces.pieces(text)) {
            page.beginText();
            page.newLineAtOffset((float) (start + piece.x()), (float) piece.rise());
            fonts.show(page, piece);
            page.endText();
          }
        });
  }

  @Override
  public void stroke(Outline outline, int colour, double width, double... dashes) {
    float[] pattern = Surface.floats(dashes);
    withSavedState(
        () -> {
          paintWith(colour, true);
          page.setLineWidth((float) width);
          page.setLineDashPattern(pattern, 0);
          trace(outline);
          page.stroke();
        });
  }

  @Override
  public void fill(Outline outline, int colour) {
    withSavedState(
        () -> {
          paintWith(colour, false);
          trace(outline);
          page.fill();
        });
  }

  private void trace(Outline outline) throws IOException {
    outline.trace(
        (step, points) -> {
          float[] p = Surface.floats(points);
          switch (step) {
            case MOVE -> page.moveTo(p[0], p[1]);
            case LINE -> page.lineTo(p[0], p[1]);
            case CURVE -> page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
            case CLOSE -> page.closePath();
          }
        });
  }

  @Override
  public void image(Pixels pixels, Box box) {
    withSavedState(
        () -> {
          PDImageXObject image = LosslessFactory.createFromImage(document, pixels.image());
          image.setInterpolate(true);
          float[] at = Surface.floats(box.x(), box.bottom(), box.width(), -box.height());
          page.drawImage(image, at[0], at[1], at[2], at[3]);
        });
  }

  @Override
  public void within(Box box, Runnable drawing) {
    withSavedState(
        () -> {
          page.transform(Matrix.getTranslateInstance((float) box.x(), (float) box.y()));
          page.addRect(0, 0, (float) box.width(), (float) box.height());
          page.clip();
          drawing.run();
        });
  }
}
