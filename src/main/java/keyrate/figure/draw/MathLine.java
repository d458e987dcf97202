package keyrate.figure.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import keyrate.figure.canvas.Face;
import keyrate.figure.canvas.Outline;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;

/**
 * Typesets one term of a formula: italic variables, fractions, and brackets that grow around them.
 */
final class MathLine {
  private static final Pattern PART =
      Pattern.compile("⟨([^|]*)\\|([^⟩]*)⟩|⟦([^|]*)\\|([^⟧]*)⟧|[⊥‖\\[\\]]|\\((?=⟨)|(?<=⟩)\\)");
  private static final Pattern VARIABLE = Pattern.compile("(?<!\\p{L})\\p{L}(?!\\p{L})");

  /** Draws a part with its left end at x, on a baseline. */
  private interface Drawing {
    void at(double x, double baseline);
  }

  private record Part(double width, Drawing drawing) {}

  private final Surface surface;
  private final double em;
  private final int colour;
  private final List<Part> parts = new ArrayList<>();

  MathLine(Surface surface, String math, double em, int colour) {
    this.surface = surface;
    this.em = em;
    this.colour = colour;
    Matcher special = PART.matcher(math);
    int from = 0;
    while (special.find()) {
      plain(math.substring(from, special.start()));
      if (special.group(1) != null) {
        stack(symbols(special.group(1), 0.92), symbols(special.group(2), 0.92), true);
      } else if (special.group(3) != null) {
        stack(symbols(special.group(3), 1), symbols(special.group(4), 0.65), false);
      } else {
        stroked(special.group().charAt(0));
      }
      from = special.end();
    }
    plain(math.substring(from));
  }

  double width() {
    return parts.stream().mapToDouble(Part::width).sum();
  }

  void draw(double x, double baseline) {
    double at = x;
    for (Part part : parts) {
      part.drawing().at(at, baseline);
      at += part.width();
    }
  }

  private RichText symbols(String markup, double size) {
    List<RichText.Run> runs = new ArrayList<>();
    for (RichText.Run run : RichText.of(markup, new Face(Face.Style.REGULAR, em * size)).runs()) {
      Matcher variable = VARIABLE.matcher(run.text());
      int from = 0;
      while (variable.find()) {
        String before = run.text().substring(from, variable.start());
        Face italic = new Face(Face.Style.ITALIC, run.face().size());
        runs.add(new RichText.Run(before, run.face(), run.rise()));
        runs.add(new RichText.Run(variable.group(), italic, run.rise()));
        from = variable.end();
      }
      runs.add(new RichText.Run(run.text().substring(from), run.face(), run.rise()));
    }
    runs.removeIf(run -> run.text().isEmpty());
    return new RichText(runs);
  }

  private void plain(String markup) {
    if (!markup.isEmpty()) {
      RichText text = symbols(markup, 1);
      parts.add(new Part(surface.width(text), (x, y) -> surface.text(text, x, y, colour)));
    }
  }

  /** Sets a fraction, or a word with its limits under it. */
  private void stack(RichText top, RichText bottom, boolean fraction) {
    double width =
        Math.max(surface.width(top), surface.width(bottom)) + (fraction ? 0.4 : 0.2) * em;
    Drawing drawing =
        (x, y) -> {
          surface.text(top, x + width / 2, y - (fraction ? 0.6 : 0) * em, 0.5, false, colour);
          surface.text(bottom, x + width / 2, y + (fraction ? 0.5 : 0.6) * em, 0.5, false, colour);
          if (fraction) {
            double bar = y - 0.32 * em;
            stroke(new Outline().move(x + 0.1 * em, bar).line(x + width - 0.1 * em, bar));
          }
        };
    parts.add(new Part(width, drawing));
  }

  /** The font has no tall brackets and no ⊥, so they are drawn. Their points are in ems. */
  private void stroked(char symbol) {
    double width = symbol == '⊥' ? 0.7 : symbol == '‖' ? 0.55 : 0.42;
    parts.add(new Part(width * em, (x, y) -> stroke(shape(symbol, width, x, y))));
  }

  private Outline shape(char symbol, double width, double x, double y) {
    DoubleUnaryOperator across = u -> x + em * (symbol == ']' || symbol == ')' ? width - u : u);
    double near = across.applyAsDouble(0.1);
    double far = across.applyAsDouble(0.36);
    double bulge = across.applyAsDouble(0.02);
    double top = y - 1.45 * em;
    double bottom = y + 0.85 * em;
    double middle = x + width * em / 2;
    Outline outline = new Outline();
    if (symbol == '⊥') {
      outline.move(x + 0.08 * em, y - 0.03 * em).line(x + 0.62 * em, y - 0.03 * em);
      outline.move(middle, y - 0.03 * em).line(middle, y - 0.66 * em);
    } else if (symbol == '‖') {
      outline.move(middle - 0.07 * em, y - 0.75 * em).line(middle - 0.07 * em, y + 0.2 * em);
      outline.move(middle + 0.07 * em, y - 0.75 * em).line(middle + 0.07 * em, y + 0.2 * em);
    } else if (symbol == '[' || symbol == ']') {
      outline.move(far, top).line(near, top).line(near, bottom).line(far, bottom);
    } else {
      outline.move(far, top + 0.1 * em);
      outline.curve(bulge, y - 0.8 * em, bulge, y + 0.2 * em, far, bottom - 0.1 * em);
    }
    return outline;
  }

  private void stroke(Outline outline) {
    surface.stroke(outline, colour, 0.055 * em);
  }
}
