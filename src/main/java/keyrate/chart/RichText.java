package keyrate.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** Text on a canvas, with {@code _{…}} for subscripts and {@code ^{…}} for superscripts. */
final class RichText {
  private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^}]*)}");

  private record Run(String text, Font font, double rise, double width) {}

  private final List<Run> runs = new ArrayList<>();

  RichText(String markup, Font font) {
    Matcher script = SCRIPT.matcher(markup);
    int from = 0;
    while (script.find()) {
      add(markup.substring(from, script.start()), font, 0);
      add(
          script.group(2),
          new Font(font.getName(), 0.75 * font.getSize()),
          font.getSize() * (script.group(1).equals("^") ? 0.38 : -0.2));
      from = script.end();
    }
    add(markup.substring(from), font, 0);
  }

  /** Returns the text in a font that is made smaller if it must be, to fit a width. */
  static RichText fitted(String markup, Font font, double room) {
    RichText text = new RichText(markup, font);
    return text.width() <= room || room <= 0
        ? text
        : new RichText(
            markup, new Font(font.getName(), 0.98 * font.getSize() * room / text.width()));
  }

  /** Breaks text into lines that fit a width. */
  static List<RichText> wrapped(String markup, Font font, double room) {
    List<RichText> lines = new ArrayList<>();
    String line = "";
    for (String word : markup.split(" ", -1)) {
      if (!line.isEmpty() && new RichText(line + " " + word, font).width() > room) {
        lines.add(new RichText(line, font));
        line = "";
      }
      line += (line.isEmpty() ? "" : " ") + word;
    }
    if (!line.isEmpty()) {
      lines.add(new RichText(line, font));
    }
    return lines;
  }

  /** Returns the text without its markup. */
  static String plain(String markup) {
    return SCRIPT
        .matcher(markup)
        .replaceAll(
            script ->
                Matcher.quoteReplacement(
                    (script.group(1).equals("^") ? "^" : "") + script.group(2)));
  }

  /** JavaFX rounds glyphs to whole pixels, which can close up this font's narrow spaces. */
  private void add(String text, Font font, double rise) {
    Text measure = new Text();
    measure.setFont(font);
    for (String word : text.split("(?<= )", -1)) {
      measure.setText(word.strip());
      runs.add(
          new Run(
              word.strip(),
              font,
              rise,
              Math.rint(
                  measure.getLayoutBounds().getWidth()
                      + (word.endsWith(" ") ? 0.27 * font.getSize() : 0))));
    }
  }

  double width() {
    return runs.stream().mapToDouble(Run::width).sum();
  }

  void draw(GraphicsContext gc, double left, double baseline) {
    double x = left;
    for (Run run : runs) {
      gc.setFont(run.font());
      gc.fillText(run.text(), x, baseline - run.rise());
      x += run.width();
    }
  }
}
