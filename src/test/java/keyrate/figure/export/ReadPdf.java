package keyrate.figure.export;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.util.Matrix;

/** The text, fonts and corners of the paths on a page, in the SVG's units. */
final class ReadPdf extends PDFGraphicsStreamEngine {
  private final StringBuilder text = new StringBuilder();
  private final List<Point2D> corners = new ArrayList<>();
  private final Set<PDFont> fonts = new HashSet<>();
  private int images;

  ReadPdf(PDPage page) throws IOException {
    super(page);
    processPage(page);
  }

  String text() {
    return text.toString();
  }

  List<Point2D> corners() {
    return corners;
  }

  Set<PDFont> fonts() {
    return fonts;
  }

  int images() {
    return images;
  }

  @Override
  protected void showGlyph(
      Matrix matrix, PDFont font, int code, org.apache.pdfbox.util.Vector displacement) {
    text.append(font.toUnicode(code));
    fonts.add(font);
  }

  @Override
  public void drawImage(PDImage image) {
    images++;
  }

  @Override
  public void moveTo(float x, float y) {
    corners.add(new Point2D.Double(x / 0.75, (getPage().getMediaBox().getHeight() - y) / 0.75));
  }

  @Override
  public void lineTo(float x, float y) {
    moveTo(x, y);
  }

  @Override
  public void curveTo(float x1, float y1, float x2, float y2, float x, float y) {
    moveTo(x, y);
  }

  @Override
  public Point2D getCurrentPoint() {
    return new Point2D.Double();
  }

  @Override
  public void appendRectangle(Point2D p0, Point2D p1, Point2D p2, Point2D p3) {}

  @Override
  public void clip(int rule) {}

  @Override
  public void closePath() {}

  @Override
  public void endPath() {}

  @Override
  public void strokePath() {}

  @Override
  public void fillPath(int rule) {}

  @Override
  public void fillAndStrokePath(int rule) {}

  @Override
  public void shadingFill(COSName name) {}
}
