package keyrate.ui.files;

import java.nio.file.Path;
import java.util.function.Consumer;
import keyrate.chart.Theme;
import keyrate.figure.Figure;
import keyrate.figure.export.PictureFormat;
import keyrate.figure.export.PictureLayout;
import keyrate.figure.export.PictureSize;
import keyrate.scenario.SeenFigure;

/**
 * How to export a picture.
 *
 * @param settings whether it has the line of settings
 */
public record PictureChoice(PictureFormat format, PictureSize size, Theme theme, boolean settings) {
  /** Light whatever the window's theme, since most pictures end up on paper. */
  public static final PictureChoice FIRST =
      new PictureChoice(PictureFormat.PNG, PictureSize.STANDARD, Theme.LIGHT, true);

  public PictureLayout layout(Figure figure) {
    return size.picture(figure, theme == Theme.DARK);
  }

  public Figure withChosenSettings(Figure figure) {
    return settings ? figure : figure.withSettings("");
  }

  public void write(Path file, SeenFigure seen, Consumer<String> notices) {
    seen.write(file, format, layout(seen.plotted()), settings, notices);
  }
}
