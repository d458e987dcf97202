package keyrate.figure.draw;

import java.util.List;
import java.util.function.Function;
import keyrate.figure.canvas.RichText;
import keyrate.figure.canvas.Surface;

/** A plot's title, and under it any notes. */
public final class TitleBlock {
  private static final double LINE = 15;

  private final Surface surface;
  private final Look look;
  private final List<RichText> title;
  private final List<RichText> notes;

  /** Lays out a title that keeps {@code inset} free on its right. */
  public TitleBlock(
      Surface surface, Look look, String title, String notes, double width, double inset) {
    this.surface = surface;
    this.look = look;
    double room = width - inset - look.px(2);
    RichText whole = RichText.of(title, look.title());
    // A title that is much too long wraps, since it may end in a warning.
    this.title =
        surface.width(whole) < 1.25 * room
            ? List.of(whole.fitted(room, surface))
            : RichText.wrapped(
                title, line -> RichText.of(line, look.title().scaled(0.9)), room, surface);
    Function<String, RichText> small = line -> RichText.verbatim(line, look.small());
    this.notes = RichText.wrapped(notes.strip(), small, width - look.px(4), surface);
  }

  public double height() {
    return Math.rint(look.px(9 + LINE * (title.size() + notes.size()) + (notes.isEmpty() ? 0 : 3)));
  }

  public void draw() {
    for (int i = 0; i < title.size(); i++) {
      surface.text(title.get(i), look.px(2), look.px(19 + LINE * i), look.ink());
    }
    for (int i = 0; i < notes.size(); i++) {
      surface.text(notes.get(i), look.px(2), look.px(22 + LINE * (title.size() + i)), look.muted());
    }
  }
}
