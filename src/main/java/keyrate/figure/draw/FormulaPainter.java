package keyrate.figure.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import keyrate.figure.Role;
import keyrate.figure.Term;
import keyrate.figure.canvas.Box;
import keyrate.figure.canvas.Face;
import keyrate.figure.canvas.Outline;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;

/** Lays a formula out in a box, on as many lines as let it be largest, with the numbers beneath. */
public final class FormulaPainter {
  private static final double LINE_EMS = 4.9;
  private static final double TRIAL_EM = 40;

  private final Surface surface;
  private final Look look;
  private final List<Term> terms;
  private final List<Box> places = new ArrayList<>();
  private final double em;

  public FormulaPainter(Surface surface, Look look, List<Term> terms, Box box) {
    this.surface = surface;
    this.look = look;
    this.terms = terms;
    double[] widths = terms.stream().mapToDouble(this::widthInEms).toArray();
    // A line may end only before a minus sign.
    int[] minuses =
        IntStream.range(1, terms.size()).filter(i -> terms.get(i).math().equals("−")).toArray();
    List<Integer> best = List.of(0, terms.size());
    for (int start : minuses) {
      List<Integer> starts = List.of(0, start, terms.size());
      best = emFor(starts, widths, box) > 1.15 * emFor(best, widths, box) ? starts : best;
    }
    this.em = emFor(best, widths, box);
    double top = box.y() + (box.height() - (best.size() - 1) * LINE_EMS * em) / 2;
    for (int line = 0; line + 1 < best.size(); line++) {
      double lineEms = Arrays.stream(widths, best.get(line), best.get(line + 1)).sum();
      double x = box.x() + (box.width() - em * lineEms) / 2;
      for (int i = best.get(line); i < best.get(line + 1); i++) {
        places.add(new Box(x, top + line * LINE_EMS * em, widths[i] * em, LINE_EMS * em));
        x += widths[i] * em;
      }
    }
  }

  private double emFor(List<Integer> starts, double[] widths, Box box) {
    double widest =
        IntStream.range(1, starts.size())
            .mapToDouble(i -> Arrays.stream(widths, starts.get(i - 1), starts.get(i)).sum())
            .max()
            .orElseThrow();
    double across = box.width() / (widest + 0.6);
    double down = box.height() / (LINE_EMS * (starts.size() - 1));
    return Math.max(1, Math.min(look.px(26), Math.min(across, down)));
  }

  private double widthInEms(Term term) {
    double math = new MathLine(surface, term.math(), TRIAL_EM, 0).width();
    double words =
        Math.max(surface.width(value(term, TRIAL_EM)), surface.width(name(term, TRIAL_EM)));
    return Math.max(math, words) / TRIAL_EM + (term.value().isEmpty() ? 0.25 : 0.4);
  }

  private static RichText value(Term term, double em) {
    return RichText.of(term.value(), new Face(Face.Style.BOLD, 0.8 * em));
  }

  private static RichText name(Term term, double em) {
    return RichText.of(term.name(), new Face(Face.Style.REGULAR, 0.66 * em));
  }

  /** Returns the index of the term with a number at a point, or −1. */
  public int termAt(double x, double y) {
    return IntStream.range(0, terms.size())
        .filter(i -> !terms.get(i).value().isEmpty() && places.get(i).contains(x, y))
        .findFirst()
        .orElse(-1);
  }

  /** Draws the formula, with the term at an index lit. */
  public void draw(int lit) {
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      Box place = places.get(i);
      double middle = place.x() + place.width() / 2;
      if (i == lit) {
        surface.fill(place, Look.faded(look.of(Role.TODAY, 0), 0.35));
      }
      MathLine math = new MathLine(surface, term.math(), em, look.ink());
      math.draw(middle - math.width() / 2, place.y() + 1.6 * em);
      if (!term.value().isEmpty()) {
        double brace = place.y() + 2.65 * em;
        double left = place.x() + 0.15 * em;
        double right = place.right() - 0.15 * em;
        Outline bracket = new Outline().move(left, brace - 0.15 * em).line(left, brace);
        bracket.line(right, brace).line(right, brace - 0.15 * em);
        surface.stroke(bracket, look.axis(), 0.05 * em);
        surface.text(
            value(term, em), middle, brace + 0.95 * em, 0.5, false, look.of(Role.RESULT, 0));
        surface.text(name(term, em), middle, brace + 1.8 * em, 0.5, false, look.muted());
      }
    }
  }
}
