package keyrate.export;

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
import keyrate.draw.Box;
import keyrate.draw.Outline;
import keyrate.draw.Pixels;
import keyrate.draw.RichText;
import keyrate.draw.Sheet;
import keyrate.draw.Surface;
import keyrate.io.ScenarioFile;

/** Draws as SVG 1.1. Text stays text. */
final class SvgSurface implements Surface {
  /**
   * Most viewers cannot load a font from the file. These have equal widths, and every system has
   * one.
   */
  private static final String FONTS = "'Liberation Sans', Arial, Helvetica, sans-serif";

  /**
   * At this share of our font's size they take the same room. Viewers that can make it exact do.
   */
  private static final double SAME_WIDTH = 0.91;

  private final StringBuilder out = new StringBuilder();
  private final OutputStream file;
  private int clips;

  private SvgSurface(OutputStream file) {
    this.file = file;
  }

  static void draw(Sheet sheet, String scenario, OutputStream file) {
    SvgSurface surface = new SvgSurface(file);
    surface.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    surface.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "xmlns:xlink",
        "http://www.w3.org/1999/xlink",
        "width",
        sheet.width(),
        "height",
        sheet.height(),
        "viewBox",
        "0 0 " + number(sheet.width()) + " " + number(sheet.height()),
        "font-family",
        FONTS,
        "stroke-linejoin",
        "bevel");
    surface.element("title", RichText.plain(sheet.figure().title()));
    surface.element("desc", RichText.plain(sheet.figure().caption()));
    surface.open("metadata");
    surface.element("scenario", scenario, "xmlns", ScenarioFile.XML_NAMESPACE);
    surface.out.append("</metadata>\n");
    sheet.paint(surface);
    surface.out.append("</svg>\n");
    surface.flush();
  }

  /** An overlay can make 100,000 elements, so the text is never held whole. */
  private void flush() {
    try {
      file.write(out.toString().getBytes(UTF_8));
      out.setLength(0);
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
    start(
        "text",
        "transform",
        "translate(" + number(x) + " " + number(baseline) + ")" + (upright ? " rotate(-90)" : ""),
        "text-anchor",
        anchor == 0 ? "start" : anchor == 1 ? "end" : "middle",
        "textLength",
        width(text),
        "lengthAdjust",
        "spacingAndGlyphs",
        "xml:space",
        "preserve");
    paint("fill", colour);
    out.append('>');
    double rise = 0;
    for (RichText.Run run : text.runs()) {
      start("tspan", "font-size", SAME_WIDTH * run.face().size());
      attributes(
          switch (run.face().style()) {
            case REGULAR -> new Object[0];
            case BOLD -> new Object[] {"font-weight", "bold"};
            case ITALIC -> new Object[] {"font-style", "italic"};
          });
      if (run.rise() != rise) {
        attributes("dy", rise - run.rise());
        rise = run.rise();
      }
      out.append('>').append(escaped(directed(run.text()))).append("</tspan>");
    }
    out.append("</text>\n");
  }

  /** A viewer starts every line from the left, unless it is told otherwise. */
  private static String directed(String text) {
    return new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight()
        ? text
        : "\u202b" + text + "\u202c";
  }

  @Override
  public void stroke(Outline outline, int colour, double width, double... dashes) {
    start("path", "d", steps(outline), "fill", "none", "stroke-width", width);
    paint("stroke", colour);
    if (dashes.length > 0) {
      attributes("stroke-dasharray", numbers(dashes));
    }
    out.append("/>\n");
  }

  @Override
  public void fill(Outline outline, int colour) {
    start("path", "d", steps(outline));
    paint("fill", colour);
    out.append("/>\n");
  }

  @Override
  public void image(Pixels pixels, Box box) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(pixels.image(), "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    start(
        "image",
        "x",
        box.x(),
        "y",
        box.y(),
        "width",
        box.width(),
        "height",
        box.height(),
        "preserveAspectRatio",
        "none",
        "xlink:href",
        "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
    out.append("/>\n");
  }

  @Override
  public void within(Box box, Runnable drawing) {
    String id = "clip" + ++clips;
    open("clipPath", "id", id);
    start("rect", "width", Math.max(0, box.width()), "height", Math.max(0, box.height()));
    out.append("/></clipPath>\n");
    open(
        "g",
        "transform",
        "translate(" + numbers(box.x(), box.y()) + ")",
        "clip-path",
        "url(#" + id + ")");
    drawing.run();
    out.append("</g>\n");
  }

  private static String steps(Outline outline) {
    StringBuilder steps = new StringBuilder();
    outline.trace(
        new Outline.Tracer<RuntimeException>() {
          @Override
          public void move(double x, double y) {
            steps.append('M').append(number(x)).append(' ').append(number(y));
          }

          @Override
          public void line(double x, double y) {
            steps.append('L').append(number(x)).append(' ').append(number(y));
          }

          @Override
          public void curve(double[] points) {
            steps.append('C').append(numbers(points));
          }

          @Override
          public void close() {
            steps.append('Z');
          }
        });
    return steps.toString();
  }

  private void paint(String name, int colour) {
    attributes(name, "#" + HexFormat.of().toHexDigits(colour).substring(2));
    if (colour >>> 24 != 0xff) {
      attributes(name + "-opacity", (colour >>> 24) / 255.0);
    }
  }

  private void element(String name, String text, Object... attributes) {
    start(name, attributes);
    out.append('>').append(escaped(text)).append("</").append(name).append(">\n");
  }

  private void open(String name, Object... attributes) {
    start(name, attributes);
    out.append(">\n");
  }

  private void start(String name, Object... attributes) {
    flush();
    out.append('<').append(name);
    attributes(attributes);
  }

  /** Takes names and values in turn. No value comes from a user. */
  private void attributes(Object... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      out.append(' ')
          .append(pairs[i])
          .append("=\"")
          .append(pairs[i + 1] instanceof Double value ? number(value) : pairs[i + 1])
          .append('"');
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
