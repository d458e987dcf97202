package keyrate.figure.export;

import java.util.Locale;
import keyrate.figure.Figure;
import keyrate.support.Described;

/**
 * Sizes for the places where a picture goes. A unit is 1/96 inch, so each prints at its true size.
 */
public enum PictureSize implements Described {
  STANDARD,
  COLUMN,
  PAGE,
  SLIDE;

  @Override
  public Description description() {
    return switch (this) {
      case STANDARD ->
          new Description("Standard", "900 × 600, with twice as many pixels each way.");
      case COLUMN ->
          new Description("Journal column", "8.6 cm wide, with text of 7 to 8 points, at 600 dpi.");
      case PAGE -> new Description("Page", "16 cm wide, with text of 9 to 10 points, at 300 dpi.");
      case SLIDE -> new Description("Slide", "16:9 with large text, at 1920 × 1080 pixels.");
    };
  }

  /**
   * Returns the picture for a figure. A formula needs less height than a plot, and two panels more.
   */
  public PictureLayout picture(Figure figure, boolean dark) {
    PictureLayout picture =
        switch (this) {
          case STANDARD -> PictureLayout.STANDARD;
          case COLUMN -> new PictureLayout(325, 270, 6.25, 0.76, false);
          case PAGE -> new PictureLayout(605, 420, 3.125, 1, false);
          case SLIDE -> new PictureLayout(1280, 720, 1.5, 2, false);
        };
    boolean onPaper = this == COLUMN || this == PAGE;
    double stretch =
        !onPaper ? 1 : !figure.formula().isEmpty() ? 0.85 : figure.below() != null ? 1.35 : 1;
    int height = (int) (stretch * picture.height());
    return new PictureLayout(picture.width(), height, picture.scale(), picture.textSize(), dark);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
