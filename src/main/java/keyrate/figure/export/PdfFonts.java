package keyrate.figure.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import keyrate.figure.canvas.Face;
import keyrate.figure.canvas.Outline;
import keyrate.figure.canvas.Typefaces;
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
 * Chinese, becomes a font of its own, shaped by the system and mapped back to its characters. So it
 * can be searched and copied, and needs no font of the reader's. Its glyphs go from left to right
 * even in Hebrew, because readers turn such text round themselves.
 */
final class PdfFonts {
  private static final int UNITS = 1000;

  /** A block of a font's character map may have no more entries. */
  private static final int MOST_GLYPHS = 100;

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

  void show(PDPageContentStream page, Typefaces.Piece piece) throws IOException {
    PDFont ours = bundled(piece.face().style());
    // PDFBox cannot place an accent over its letter.
    if (piece.bundled() && !ACCENT.matcher(piece.text()).find() && holds(ours, piece.text())) {
      page.setFont(ours, (float) piece.face().size());
      page.showText(piece.text());
    } else {
      showShaped(page, piece);
    }
  }

  @SuppressWarnings("deprecation") // PDFBox has no other way to show a glyph of a Type 3 font.
  private void showShaped(PDPageContentStream page, Typefaces.Piece piece) throws IOException {
    double scale = UNITS / piece.face().size();
    List<Typefaces.Letter> letters = piece.letters();
    for (int from = 0; from < letters.size(); from += MOST_GLYPHS) {
      List<Typefaces.Letter> some =
          letters.subList(from, Math.min(from + MOST_GLYPHS, letters.size()));
      // Letters can join and overlap, so the first glyph draws them all and the others are blank.
      String ink = from == 0 ? path(piece.outline(), scale) : "";
      page.setFont(
          type3(some, ink, Math.round(piece.width() * scale), scale), (float) piece.face().size());
      page.appendRawCommands(
          IntStream.rangeClosed(1, some.size())
              .mapToObj("%02x"::formatted)
              .collect(Collectors.joining("", "<", "> Tj\n")));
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
        // Ligatures are turned off, so that the text looks as it does in PNG and SVG.
        face.setEnableGsub(false);
        document.registerTrueTypeFontForClosing(face);
        font = PDType0Font.load(document, face, true);
      }
      bundled.put(style, font);
    }
    return font;
  }

  /** Returns a font whose codes, from 1, stand for these letters. */
  private PDFont type3(List<Typefaces.Letter> letters, String ink, long width, double scale)
      throws IOException {
    COSDictionary glyphs = new COSDictionary();
    COSArray names = new COSArray(List.of(COSInteger.ONE));
    COSArray advances = new COSArray();
    StringJoiner characters = new StringJoiner("\n");
    for (int code = 1; code <= letters.size(); code++) {
      Typefaces.Letter letter = letters.get(code - 1);
      long advance = Math.round(letter.width() * scale);
      COSName name = COSName.getPDFName("letter" + code);
      String metrics = advance + " 0 0 -500 " + (code == 1 ? width : advance) + " 1200 d1\n";
      glyphs.setItem(name, stream(code == 1 ? metrics + ink : metrics));
      names.add(name);
      advances.add(COSInteger.get(advance));
      String hex = HexFormat.of().formatHex(letter.text().getBytes(StandardCharsets.UTF_16BE));
      characters.add("<%02x> <%s>".formatted(code, hex));
    }
    COSDictionary encoding = new COSDictionary();
    encoding.setItem(COSName.DIFFERENCES, names);
    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, COSName.TYPE3);
    font.setItem(COSName.FONT_BBOX, new PDRectangle(0, -500, width, 1700));
    font.setItem(COSName.FONT_MATRIX, Matrix.getScaleInstance(1f / UNITS, 1f / UNITS).toCOSArray());
    font.setItem(COSName.CHAR_PROCS, glyphs);
    font.setItem(COSName.ENCODING, encoding);
    font.setInt(COSName.FIRST_CHAR, 1);
    font.setInt(COSName.LAST_CHAR, letters.size());
    font.setItem(COSName.WIDTHS, advances);
    font.setItem(
        COSName.TO_UNICODE,
        stream(
            """
            /CIDInit /ProcSet findresource begin 12 dict begin begincmap
            /CMapName /Label def /CMapType 2 def
            1 begincodespacerange <00> <ff> endcodespacerange
            %s beginbfchar
            %s
            endbfchar
            endcmap CMapName currentdict /CMap defineresource pop end end
            """
                .formatted(letters.size(), characters)));
    return new PDType3Font(font);
  }

  /** Returns an outline as PDF operators. It flips y, which runs upward in a glyph. */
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
    InputStream bytes = new ByteArrayInputStream(text.getBytes(US_ASCII));
    return new PDStream(document, bytes, COSName.FLATE_DECODE).getCOSObject();
  }
}
