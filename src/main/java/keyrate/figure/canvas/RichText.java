package keyrate.figure.canvas;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import keyrate.figure.Role;

/** A line of text, with {@code _{…}} for subscripts and {@code ^{…}} for superscripts. */
public record RichText(List<Run> runs) {
  private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^}]*)}");

  /** Stands between characters that would otherwise be markup. It is never drawn. */
  private static final String KEEP_APART = "\u2060";

  /** Text, and any remark in brackets at its end. */
  private static final Pattern REMARK = Pattern.compile("(?s)(.*?)…?((?: \\([^()]{1,40}\\))?)");

  /** Text is never shrunk below this share of its size, but cut short. */
  private static final double SMALLEST = 0.7;

  /**
   * Text in one font.
   *
   * @param rise how far above the baseline it stands
   */
  public record Run(String text, Face face, double rise) {
    public Run {
      text = text.replace(KEEP_APART, "");
    }

    /** Returns whether some of it reads from right to left, so that it must be set as a whole. */
    public boolean hasRightToLeft() {
      return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }
  }

  /** Returns the user's text in a form that shows as it was typed, wherever markup is read. */
  public static String literal(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replace("_{", "_" + KEEP_APART + "{")
        .replace("^{", "^" + KEEP_APART + "{");
  }

  public static RichText of(String markup, Face face) {
    List<Run> runs = new ArrayList<>();
    Matcher script = SCRIPT.matcher(markup);
    int from = 0;
    while (script.find()) {
      runs.add(new Run(markup.substring(from, script.start()), face, 0));
      double rise = face.size() * (script.group(1).equals("^") ? 0.38 : -0.2);
      runs.add(new Run(script.group(2), face.scaled(0.75), rise));
      from = script.end();
    }
    runs.add(new Run(markup.substring(from), face, 0));
    runs.removeIf(run -> run.text().isEmpty());
    return new RichText(List.copyOf(runs));
  }

  /**
   * Returns a series' label. An overlay's or a pin's can be the user's own text, and has no markup.
   */
  public static RichText label(String label, Role role, Face face) {
    return isUsers(role) ? verbatim(label, face) : of(label, face);
  }

  /** Returns text that may hold the user's own words, and so has no markup. */
  public static RichText verbatim(String text, Face face) {
    return new RichText(List.of(new Run(plain(text, Role.IMPORTED), face, 0)));
  }

  /**
   * Returns this text made smaller, and then shorter, until it fits a width. A number is dropped
   * whole, since it would mislead without its exponent. A closing remark in brackets is kept, since
   * it may be a warning.
   */
  public RichText fitted(double room, Surface surface) {
    double width = surface.width(this);
    if (width <= room || room <= 0) {
      return this;
    }
    double factor = Math.max(SMALLEST, 0.98 * room / width);
    List<Run> kept = new ArrayList<>();
    runs.forEach(
        run -> kept.add(new Run(run.text(), run.face().scaled(factor), run.rise() * factor)));
    RichText text = new RichText(List.copyOf(kept));
    while (!kept.isEmpty() && surface.width(text) > room) {
      Run last = kept.remove(kept.size() - 1);
      Matcher parts = REMARK.matcher(last.text());
      String shorter =
          parts.matches()
              ? parts.group(1).replaceFirst("(?s)(?<=\\S) +\\S*\\d\\S*$|.\\p{M}*$", "")
              : "";
      if (!shorter.isEmpty()) {
        kept.add(new Run(shorter + "…" + parts.group(2), last.face(), last.rise()));
        text = new RichText(List.copyOf(kept));
      }
    }
    return text;
  }

  /** Breaks text into lines that fit a width. A no-break space holds its words together. */
  public static List<RichText> wrapped(
      String text, Function<String, RichText> set, double room, Surface surface) {
    List<RichText> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && surface.width(set.apply(line + " " + word)) > room) {
        lines.add(set.apply(line.replaceFirst("[ ·]+$", "")));
        line = "";
      }
      line += (line.isEmpty() ? "" : " ") + word.replace('\u00a0', ' ');
    }
    if (!line.isEmpty()) {
      lines.add(set.apply(line));
    }
    return lines;
  }

  private static boolean isUsers(Role role) {
    return role == Role.IMPORTED || role == Role.PINNED;
  }

  /** Returns the text without its markup. */
  public static String plain(String markup) {
    Function<MatchResult, String> bare =
        script -> (script.group(1).equals("^") ? "^" : "") + script.group(2);
    return SCRIPT
        .matcher(markup)
        .replaceAll(bare.andThen(Matcher::quoteReplacement))
        .replace(KEEP_APART, "");
  }

  /** Returns a series' label for a place that shows plain text. */
  public static String plain(String label, Role role) {
    // Fonts set a composed letter better than a letter and a loose accent.
    return isUsers(role)
        ? Normalizer.normalize(label, Normalizer.Form.NFC).replace(KEEP_APART, "")
        : plain(label);
  }
}
