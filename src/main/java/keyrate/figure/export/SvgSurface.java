package keyrate.figure.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.text.Bidi;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import keyrate.figure.canvas.Box;
import keyrate.figure.canvas.Face;
import keyrate.figure.canvas.Outline;
import keyrate.figure.canvas.Pixels;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;
import keyrate.figure.draw.Sheet;

/** Draws as SVG 1.1. Text stays text. */
final class SvgSurface implements Surface {
  /**
   * Most viewers cannot load a font from the file, so common fonts are named instead. They have
   * equal widths, and every system has one of them.
   */
  private static final String FONTS = "'Liberation Sans', Arial, Helvetica, sans-serif";

  /**
   * At this share of the size, those fonts take about the same room as ours. Viewers that support
   * {@code textLength} make the width exact.
   */
  private static final double SAME_WIDTH = 0.91;

  private final OutputStream file;
  private int clips;

  private SvgSurface(OutputStream file) {
    this.file = file;
  }

  static void draw(Sheet sheet, String scenario, OutputStream file) {
    SvgSurface out = new SvgSurface(file);
    out.put("<?xml version='1.0' encoding='UTF-8'?>\n<svg xmlns='http://www.w3.org/2000/svg'");
    out.put(" xmlns:xlink='http://www.w3.org/1999/xlink'");
    out.put(" width='{}' height='{}'", sheet.width(), sheet.height());
    out.put(" viewBox='0 0 {} {}' font-family='{}'", sheet.width(), sheet.height(), FONTS);
    out.put(
        " stroke-linejoin='bevel'>\n<title>{}</title>\n", RichText.plain(sheet.figure().title()));
    out.put("<desc>{}</desc>\n<metadata>\n", RichText.plain(sheet.figure().caption()));
    out.put("<scenario xmlns='{}'>{}</scenario>\n</metadata>\n", Embedded.XML_NAMESPACE, scenario);
    sheet.paint(out);
    out.put("</svg>\n");
  }

  /**
   * Writes markup, with a number or some text for each {@code {}}. It is never held whole, since an
   * overlay can make 100,000 elements.
   */
  private void put(String markup, Object... values) {
    String[] parts = markup.replace('\'', '"').split("\\{}", -1);
    StringBuilder text = new StringBuilder(parts[0]);
    for (int i = 0; i < values.length; i++) {
      text.append(
          values[i] instanceof Double value ? number(value) : escaped(values[i].toString()));
      text.append(parts[i + 1]);
    }
    try {
      file.write(text.toString().getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The viewer places the runs, so that they cannot overlap if it has another font. */
  @Override
  public void text(
      RichText text, double x, double baseline, double anchor, boolean upright, int colour) {
    if (text.runs().isEmpty()) {
      return;
    }
    put("<text transform='translate({} {}){}'", x, baseline, upright ? " rotate(-90)" : "");
    put(" text-anchor='{}'", anchor == 0 ? "start" : anchor == 1 ? "end" : "middle");
    put(" textLength='{}' lengthAdjust='spacingAndGlyphs' xml:space='preserve'", width(text));
    paint("fill", colour);
    put(">");
    double rise = 0;
    for (RichText.Run run : text.runs()) {
      put("<tspan font-size='{}'", SAME_WIDTH * run.face().size());
      put(run.face().style() == Face.Style.BOLD ? " font-weight='bold'" : "");
      put(run.face().style() == Face.Style.ITALIC ? " font-style='italic'" : "");
      if (run.rise() != rise) {
        put(" dy='{}'", rise - run.rise());
        rise = run.rise();
      }
      put(">{}</tspan>", directed(run.text()));
    }
    put("</text>\n");
  }

  /** A viewer starts every line from the left, unless it is told otherwise. */
  private static String directed(String text) {
    return new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight()
        ? text
        : "\u202b" + text + "\u202c";
  }

  @Override
  public void stroke(Outline outline, int colour, double width, double... dashes) {
    put("<path d='{}' fill='none' stroke-width='{}'", steps(outline), width);
    paint("stroke", colour);
    if (dashes.length > 0) {
      put(" stroke-dasharray='{}'", numbers(dashes));
    }
    put("/>\n");
  }

  @Override
  public void fill(Outline outline, int colour) {
    put("<path d='{}'", steps(outline));
    paint("fill", colour);
    put("/>\n");
  }

  @Override
  public void image(Pixels pixels, Box box) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(pixels.image(), "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    put("<image x='{}' y='{}' width='{}' height='{}'", box.x(), box.y(), box.width(), box.height());
    String data = Base64.getEncoder().encodeToString(png.toByteArray());
    put(" preserveAspectRatio='none' xlink:href='data:image/png;base64,{}'/>\n", data);
  }

  @Override
  public void within(Box box, Runnable drawing) {
    String id = "clip" + ++clips;
    put("<clipPath id='{}'>\n", id);
    put("<rect width='{}' height='{}'/>", Math.max(0, box.width()), Math.max(0, box.height()));
    put("</clipPath>\n<g transform='translate({} {})'", box.x(), box.y());
    put(" clip-path='url(#{})'>\n", id);
    drawing.run();
    put("</g>\n");
  }

  private static String steps(Outline outline) {
    StringBuilder steps = new StringBuilder();
    outline.trace(
        (step, points) -> {
          steps.append(step == Outline.Step.CLOSE ? 'Z' : step.name().charAt(0));
          steps.append(numbers(points));
        });
    return steps.toString();
  }

  private void paint(String name, int colour) {
    put(" {}='#{}'", name, HexFormat.of().toHexDigits(colour).substring(2));
    if (colour >>> 24 != 0xff) {
      put(" {}-opacity='{}'", name, (colour >>> 24) / 255.0);
    }
  }

  private static String numbers(double... values) {
    return Arrays.stream(values).mapToObj(SvgSurface::number).collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]", " ");
  }
}
