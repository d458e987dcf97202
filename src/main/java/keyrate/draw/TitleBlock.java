package keyrate.draw;

import java.util.List;

/** A plot's title, and under it any notes. */
public final class TitleBlock {
  private static final double LINE = 15;

  private final Surface surface;
  private final Look look;
  private final RichText title;
  private final List<RichText> notes;

  /** Lays out a title that keeps {@code inset} free on its right. */
  public TitleBlock(
      Surface surface, Look look, String title, String notes, double width, double inset) {
    this.surface = surface;
    this.look = look;
    this.title = RichText.of(title, look.title()).fitted(width - inset - look.px(2), surface);
    this.notes = RichText.wrapped(notes.strip(), look.small(), width - look.px(4), surface);
  }

  public double height() {
    return Math.rint(look.px(24 + LINE * notes.size() + (notes.isEmpty() ? 0 : 3)));
  }

  public void draw() {
    surface.text(title, look.px(2), look.px(19), look.ink());
    for (int i = 0; i < notes.size(); i++) {
      surface.text(notes.get(i), look.px(2), look.px(37 + LINE * i), look.muted());
    }
  }
}
