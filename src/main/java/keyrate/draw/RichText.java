package keyrate.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of text, with {@code _{…}} for subscripts and {@code ^{…}} for superscripts. */
public record RichText(List<Run> runs) {
  private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^}]*)}");

  /** Text is never shrunk below this share of its size, but cut short. */
  private static final double SMALLEST = 0.7;

  /**
   * Text in one font.
   *
   * @param rise how far above the baseline it stands
   */
  public record Run(String text, Face face, double rise) {}

  static RichText of(String markup, Face face) {
    List<Run> runs = new ArrayList<>();
    Matcher script = SCRIPT.matcher(markup);
    int from = 0;
    while (script.find()) {
      runs.add(new Run(markup.substring(from, script.start()), face, 0));
      runs.add(
          new Run(
              script.group(2),
              face.scaled(0.75),
              face.size() * (script.group(1).equals("^") ? 0.38 : -0.2)));
      from = script.end();
    }
    runs.add(new Run(markup.substring(from), face, 0));
    runs.removeIf(run -> run.text().isEmpty());
    return new RichText(List.copyOf(runs));
  }

  /** Returns the text made smaller, and then shorter, until it fits a width. */
  static RichText fitted(String markup, Face face, double room, Surface surface) {
    RichText text = of(markup, face);
    double width = surface.width(text);
    if (width <= room || room <= 0) {
      return text;
    }
    Face smaller = face.scaled(Math.max(SMALLEST, 0.98 * room / width));
    text = of(markup, smaller);
    for (int kept = markup.codePointCount(0, markup.length()) - 2;
        kept > 0 && surface.width(text) > room;
        kept -= 2) {
      text = of(markup.substring(0, markup.offsetByCodePoints(0, kept)) + "…", smaller);
    }
    return text;
  }

  /** Breaks text into lines that fit a width. A no-break space holds its words together. */
  static List<RichText> wrapped(String markup, Face face, double room, Surface surface) {
    List<RichText> lines = new ArrayList<>();
    String line = "";
    for (String word : markup.split(" ", -1)) {
      if (!line.isEmpty() && surface.width(of(line + " " + word, face)) > room) {
        lines.add(of(line.replaceFirst("[ ·]+$", ""), face));
        line = "";
      }
      line += (line.isEmpty() ? "" : " ") + word.replace('\u00a0', ' ');
    }
    if (!line.isEmpty()) {
      lines.add(of(line, face));
    }
    return lines;
  }

  /** Returns the text without its markup. */
  public static String plain(String markup) {
    return SCRIPT
        .matcher(markup)
        .replaceAll(
            script ->
                Matcher.quoteReplacement(
                    (script.group(1).equals("^") ? "^" : "") + script.group(2)));
  }
}
