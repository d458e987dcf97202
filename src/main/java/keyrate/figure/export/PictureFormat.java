package keyrate.figure.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import keyrate.figure.Figure;
import keyrate.figure.canvas.Typefaces;
import keyrate.figure.draw.OwnWords;
import keyrate.figure.draw.Sheet;
import keyrate.io.AtomicFile;
import keyrate.support.Described;
import keyrate.text.UserText;

/** The kinds of picture. {@code toString} gives the extension. */
public enum PictureFormat implements Described {
  PNG,
  SVG,
  PDF;

  @Override
  public Description description() {
    return switch (this) {
      case PNG ->
          new Description(name(), "Pixels, for slides and the web. It reopens as its scenario.");
      case SVG ->
          new Description(
              name(), "Vectors, for the web and for editing. It reopens as its scenario.");
      case PDF -> new Description(name(), "Vectors with their fonts, for LaTeX and for print.");
    };
  }

  /**
   * Draws a figure and writes it, whole or not at all. Only a PNG or an SVG asks for the JSON of
   * its scenario.
   */
  public void write(
      Path file,
      Figure figure,
      PictureLayout picture,
      Supplier<String> scenario,
      Consumer<String> notices) {
    Sheet sheet = picture.sheet(figure);
    switch (this) {
      case PNG -> PngFile.write(file, picture.draw(figure), picture.dpi(), scenario.get());
      case SVG -> AtomicFile.write(file, out -> SvgSurface.draw(sheet, scenario.get(), out));
      case PDF -> AtomicFile.write(file, out -> PdfSurface.draw(sheet, out));
    }
    List<String> unreadable =
        OwnWords.in(figure).values().stream().filter(words -> !Typefaces.canShow(words)).toList();
    if (!unreadable.isEmpty()) {
      notices.accept(
          "No font on this computer has all the characters of "
              + UserText.list(unreadable)
              + ", so some show as boxes. Install a font for that script, or change the name.");
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
