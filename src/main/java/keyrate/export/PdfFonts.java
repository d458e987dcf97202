package keyrate.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import keyrate.draw.Face;
import keyrate.draw.Outline;
import keyrate.draw.Typefaces;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;

/**
 * The fonts of one PDF. Ours are embedded as subsets. Text that they lack, such as a label in
 * Chinese, becomes a font of one glyph, shaped by the system and mapped back to its characters. So
 * it can be searched and copied, and needs no font of the reader's.
 */
final class PdfFonts {
  private static final int UNITS = 1000;
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  private static final Map<Outline.Step, String> OPERATORS =
      Map.of(
          Outline.Step.MOVE,
          "m",
          Outline.Step.LINE,
          "l",
          Outline.Step.CURVE,
          "c",
          Outline.Step.CLOSE,
          "h");

  private final PDDocument document;
  private final Map<Face.Style, PDFont> bundled = new EnumMap<>(Face.Style.class);

  PdfFonts(PDDocument document) {
    this.document = document;
  }

  @SuppressWarnings("deprecation") // PDFBox has no other way to show a glyph of a Type 3 font.
  void show(PDPageContentStream page, Typefaces.Piece piece) throws IOException {
    PDFont ours = bundled(piece.face().style());
    // PDFBox cannot place an accent over its letter.
    if (piece.bundled() && !ACCENT.matcher(piece.text()).find() && holds(ours, piece.text())) {
      page.setFont(ours, (float) piece.face().size());
      page.showText(piece.text());
    } else {
      page.setFont(oneGlyph(piece), (float) piece.face().size());
      page.appendRawCommands("<01> Tj\n");
    }
  }

  private static boolean holds(PDFont font, String text) throws IOException {
    try {
      return font.encode(text).length > 0;
    } catch (IllegalArgumentException e) {
      // Java2D claims to show invisible characters that the font has no glyph for.
      return false;
    }
  }

  private PDFont bundled(Face.Style style) throws IOException {
    PDFont font = bundled.get(style);
    if (font == null) {
      try (InputStream in = style.resource().openStream()) {
        TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(in));
        // The other formats have no ligatures.
        face.setEnableGsub(false);
        document.registerTrueTypeFontForClosing(face);
        font = PDType0Font.load(document, face, true);
      }
      bundled.put(style, font);
    }
    return font;
  }

  private PDFont oneGlyph(Typefaces.Piece piece) throws IOException {
    double scale = UNITS / piece.face().size();
    long width = Math.round(piece.width() * scale);
    COSName name = COSName.getPDFName("label");
    COSDictionary glyphs = new COSDictionary();
    glyphs.setItem(
        name, stream(width + " 0 0 -500 " + width + " 1200 d1\n" + path(piece.outline(), scale)));
    COSDictionary encoding = new COSDictionary();
    encoding.setItem(COSName.DIFFERENCES, new COSArray(List.of(COSInteger.ONE, name)));
    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, COSName.TYPE3);
    font.setItem(COSName.FONT_BBOX, new PDRectangle(0, -500, width, 1700));
    font.setItem(COSName.FONT_MATRIX, Matrix.getScaleInstance(1f / UNITS, 1f / UNITS).toCOSArray());
    font.setItem(COSName.CHAR_PROCS, glyphs);
    font.setItem(COSName.ENCODING, encoding);
    font.setInt(COSName.FIRST_CHAR, 1);
    font.setInt(COSName.LAST_CHAR, 1);
    font.setItem(COSName.WIDTHS, new COSArray(List.of(COSInteger.get(width))));
    font.setItem(
        COSName.TO_UNICODE,
        stream(
            """
            /CIDInit /ProcSet findresource begin 12 dict begin begincmap
            /CMapName /Label def /CMapType 2 def
            1 begincodespacerange <00> <ff> endcodespacerange
            1 beginbfchar <01> <%s> endbfchar
            endcmap CMapName currentdict /CMap defineresource pop end end
            """
                .formatted(
                    HexFormat.of().formatHex(piece.text().getBytes(StandardCharsets.UTF_16BE)))));
    return new PDType3Font(font);
  }

  /** A glyph's y runs upward. */
  private static String path(Outline outline, double scale) {
    StringBuilder steps = new StringBuilder();
    outline.trace(
        (step, points) -> {
          for (int i = 0; i < points.length; i++) {
            steps.append(Math.round(points[i] * (i % 2 == 0 ? scale : -scale))).append(' ');
          }
          steps.append(OPERATORS.get(step)).append('\n');
        });
    return steps.isEmpty() ? "" : steps + "f";
  }

  private COSStream stream(String text) throws IOException {
    return new PDStream(
            document, new ByteArrayInputStream(text.getBytes(US_ASCII)), COSName.FLATE_DECODE)
        .getCOSObject();
  }
}
