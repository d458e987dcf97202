package keyrate.draw;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The bundled fonts in Java2D. Every export measures its text here, so all have one layout. */
public final class Typefaces {
  private static final float UNIT = 1000;
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final Map<Face.Style, Font> FONTS = new ConcurrentHashMap<>();

  /**
   * Text that one font shows.
   *
   * @param bundled whether that is ours. Otherwise it is the system's, as for a label in Chinese
   */
  public record Piece(
      String text, Face face, boolean bundled, double x, double rise, double width) {
    Font font() {
      return Typefaces.font(face.style(), bundled).deriveFont((float) face.size());
    }

    /** Returns its glyphs as shapes, for a file that cannot have its font. */
    public Outline outline() {
      return new Outline(new java.awt.font.TextLayout(text, font(), UNHINTED).getOutline(null));
    }
  }

  private Typefaces() {}

  private static Font font(Face.Style style, boolean bundled) {
    return bundled
        ? FONTS.computeIfAbsent(style, Typefaces::load)
        : new Font(Font.SANS_SERIF, style == Face.Style.BOLD ? Font.BOLD : Font.PLAIN, (int) UNIT);
  }

  private static Font load(Face.Style style) {
    try (InputStream in = style.resource().openStream()) {
      return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(UNIT);
    } catch (IOException
        | FontFormatException
        | RuntimeException
        | LinkageError
        | InternalError e) {
      throw new IllegalStateException(
          "cannot draw text: install freetype, fontconfig and a font, and let Java write to its"
              + " temporary folder ("
              + e
              + ")",
          e);
    }
  }

  /**
   * Loads the fonts, which takes a while the first time. Any failure comes again when they are
   * used.
   */
  public static void loadInBackground() {
    var unused =
        CompletableFuture.runAsync(
            () ->
                Stream.of(Face.Style.REGULAR, Face.Style.BOLD)
                    .forEach(style -> width(RichText.of("n", new Face(style, 1)))));
  }

  /** Splits a line where its font changes, and places each piece. */
  public static List<Piece> pieces(RichText line) {
    List<Piece> pieces = new ArrayList<>();
    double x = 0;
    for (RichText.Run run : line.runs()) {
      Font ours = font(run.face().style(), true);
      String text = run.text();
      for (int from = 0, to; from < text.length(); from = to) {
        boolean bundled = ours.canDisplay(text.codePointAt(from));
        to = from;
        // A space stays with the words before it, which keeps right-to-left text in one piece.
        while (to < text.length()
            && (ours.canDisplay(text.codePointAt(to)) == bundled || text.charAt(to) == ' ')) {
          to = text.offsetByCodePoints(to, 1);
        }
        String part = text.substring(from, to);
        double width =
            font(run.face().style(), bundled).getStringBounds(part, UNHINTED).getWidth()
                * run.face().size()
                / UNIT;
        pieces.add(new Piece(part, run.face(), bundled, x, run.rise(), width));
        x += width;
      }
    }
    return pieces;
  }

  public static double width(RichText line) {
    return pieces(line).stream().mapToDouble(Piece::width).sum();
  }
}
