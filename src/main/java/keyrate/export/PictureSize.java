package keyrate.export;

import java.util.Locale;
import keyrate.draw.PictureLayout;
import keyrate.figure.Figure;
import keyrate.support.Choice;

/**
 * Sizes for the places where a picture goes. A unit is 1/96 inch, so each prints at its true size.
 */
public enum PictureSize implements Choice {
  STANDARD("Standard", "900 × 600, with twice as many pixels each way.", PictureLayout.STANDARD),
  COLUMN(
      "Journal column",
      "8.6 cm wide, with text of 7 to 8 points, at 600 dpi.",
      new PictureLayout(325, 270, 6.25, 0.76, false)),
  PAGE(
      "Page",
      "16 cm wide, with text of 9 to 10 points, at 300 dpi.",
      new PictureLayout(605, 420, 3.125, 1, false)),
  SLIDE(
      "Slide",
      "16:9 with large text, at 1920 × 1080 pixels.",
      new PictureLayout(1280, 720, 1.5, 2, false));

  private final String title;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // It is a record of numbers and an enum.
  private final PictureLayout picture;

  PictureSize(String title, String meaning, PictureLayout picture) {
    this.title = title;
    this.meaning = meaning;
    this.picture = picture;
  }

  /**
   * Returns the picture for a figure. A formula needs less height than a plot, and two panels more.
   */
  public PictureLayout picture(Figure figure, boolean dark) {
    boolean onPaper = this == COLUMN || this == PAGE;
    double stretch =
        !onPaper ? 1 : !figure.formula().isEmpty() ? 0.85 : figure.below() != null ? 1.35 : 1;
    return new PictureLayout(
        picture.width(),
        (int) (stretch * picture.height()),
        picture.scale(),
        picture.textSize(),
        dark);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String meaning() {
    return meaning;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
