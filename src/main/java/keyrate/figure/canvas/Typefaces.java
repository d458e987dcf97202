package keyrate.figure.canvas;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The bundled fonts in Java2D. Every export measures its text here, so all have one layout. */
public final class Typefaces {
  private static final float UNIT = 1000;
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final Pattern LETTER = Pattern.compile("\\X *");
  private static final Map<Face.Style, Font> FONTS = new ConcurrentHashMap<>();

  /**
   * Text that one font shows.
   *
   * @param bundled whether that is ours. Otherwise it is the system's, as for a label in Chinese
   */
  public record Piece(
      String text, Face face, boolean bundled, double x, double rise, double width) {
    public Font font() {
      return Typefaces.font(face.style(), bundled).deriveFont((float) face.size());
    }

    /** Returns its glyphs as shapes, for a file that cannot have its font. */
    public Outline outline() {
      return new Outline(layout().getOutline(null));
    }

    /** Returns its characters as they stand from left to right, whichever way they are read. */
    public List<Letter> letters() {
      TextLayout layout = layout();
      Letter[] letters = new Letter[text.codePointCount(0, text.length())];
      byte[] levels = new byte[letters.length];
      for (int i = 0, start = 0; i < letters.length; i++) {
        int end = text.offsetByCodePoints(start, 1);
        double room = layout.getLogicalHighlightShape(start, end).getBounds2D().getWidth();
        letters[i] = new Letter(text.substring(start, end), room);
        levels[i] = layout.getCharacterLevel(start);
        start = end;
      }
      Bidi.reorderVisually(levels, 0, letters, 0, letters.length);
      return List.of(letters);
    }

    private TextLayout layout() {
      return new TextLayout(text, font(), UNHINTED);
    }
  }

  /** One character, and the room that it takes in its line. */
  public record Letter(String text, double width) {}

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
   * Starts loading the fonts, which is slow the first time. A failure is ignored here, because it
   * recurs when they are used.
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
      for (String part : parts(run, ours)) {
        boolean bundled = ours.canDisplayUpTo(part) < 0;
        Font font = font(run.face().style(), bundled);
        double width = font.getStringBounds(part, UNHINTED).getWidth() * run.face().size() / UNIT;
        pieces.add(new Piece(part, run.face(), bundled, x, run.rise(), width));
        x += width;
      }
    }
    return pieces;
  }

  /**
   * Splits text where our font stops or starts to cover it. An accent stays with its letter, and a
   * space with the word before it.
   */
  private static List<String> parts(RichText.Run run, Font ours) {
    String text = run.text();
    if (run.hasRightToLeft() || ours.canDisplayUpTo(text) < 0) {
      return List.of(text);
    }
    List<String> parts = new ArrayList<>();
    boolean before = false;
    for (Matcher letter = LETTER.matcher(text); letter.find(); ) {
      boolean bundled = ours.canDisplayUpTo(letter.group()) < 0;
      String start = parts.isEmpty() || bundled != before ? "" : parts.remove(parts.size() - 1);
      parts.add(start + letter.group());
      before = bundled;
    }
    return parts;
  }

  /** Returns whether our font and the system's together have every character of some text. */
  public static boolean canShow(String text) {
    RichText.Run run = new RichText.Run(text, new Face(Face.Style.REGULAR, 1), 0);
    return pieces(new RichText(List.of(run))).stream()
        .allMatch(piece -> piece.font().canDisplayUpTo(piece.text()) < 0);
  }

  public static double width(RichText line) {
    return pieces(line).stream().mapToDouble(Piece::width).sum();
  }
}
