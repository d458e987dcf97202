package keyrate.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import keyrate.chart.Theme;
import keyrate.figure.Figure;
import keyrate.figure.export.PictureFormat;
import keyrate.figure.export.PictureLayout;
import keyrate.figure.export.PictureSize;
import keyrate.figure.export.PngFile;
import keyrate.rate.BadInputException;
import keyrate.scenario.SeenFigure;
import keyrate.text.Values;

/** The options that say how a picture looks. */
final class PictureOptions {
  static final List<String> NAMES =
      List.of("--size", "--width", "--height", "--scale", "--theme", "--no-settings");

  private final Invocation invocation;
  private final PictureSize size;
  private final boolean dark;
  private final Optional<Double> width;
  private final Optional<Double> height;
  private final Optional<Double> scale;

  /** Reads the options at once, so that a bad one stops a command before its work. */
  PictureOptions(Invocation invocation, PictureSize fallback) {
    this.invocation = invocation;
    this.size = invocation.choice("size", List.of(PictureSize.values()), fallback);
    this.dark = invocation.choice("theme", List.of(Theme.values()), Theme.LIGHT) == Theme.DARK;
    DoublePredicate side = value -> value >= 50 && value <= 1e6 && value == Math.rint(value);
    this.width = number("width", side, "a whole number from 50, within 50 megapixels");
    this.height = number("height", side, "a whole number from 50, within 50 megapixels");
    this.scale = number("scale", value -> value >= 0.1 && value <= 100, "a number from 0.1 to 100");
  }

  private Optional<Double> number(String name, DoublePredicate range, String allowed) {
    return invocation.number(name, typed -> Values.number(name, typed, range, allowed));
  }

  void write(PictureFormat format, Path file, SeenFigure seen) {
    seen.write(
        file,
        format,
        layout(seen.plotted(), format),
        !invocation.flag("--no-settings"),
        invocation::notice);
  }

  /**
   * Text grows with the picture at the standard size, and stays fixed at every other named size.
   */
  private PictureLayout layout(Figure figure, PictureFormat format) {
    // The PNGs of reproduce keep the 1800 × 1320 pixels that scripts may count on.
    if (format == PictureFormat.PNG && size == PictureSize.COLUMN && !invocation.flag("--size")) {
      return new PictureLayout(900, 660, 2, 2.1, dark);
    }
    PictureLayout named = size.picture(figure, dark);
    int across = width.map(Double::intValue).orElse(named.width());
    int down = height.map(Double::intValue).orElse(named.height());
    PictureLayout grown = PictureLayout.sized(across, down, scale.orElse(named.scale()), dark);
    if (format == PictureFormat.PNG
        && (long) grown.pixelWidth() * grown.pixelHeight() > PngFile.MOST_PIXELS) {
      String asked =
          "width %s, height %s and scale %s".formatted(across, down, Values.print(grown.scale()));
      throw new BadInputException(
          "%s give %s x %s pixels, which is over the limit of 50 megapixels"
              .formatted(asked, grown.pixelWidth(), grown.pixelHeight()));
    }
    return size == PictureSize.STANDARD
        ? grown
        : new PictureLayout(across, down, grown.scale(), named.textSize(), dark);
  }
}
