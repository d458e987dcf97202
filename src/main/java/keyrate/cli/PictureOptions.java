package keyrate.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import keyrate.chart.Theme;
import keyrate.draw.PictureLayout;
import keyrate.export.PictureFormat;
import keyrate.export.PictureSize;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.Scenario;
import keyrate.io.ParameterText;
import keyrate.io.PngFile;
import keyrate.rate.BadInputException;

/** The options that say how a picture looks. */
final class PictureOptions {
  static final String NO_SETTINGS = "--no-settings";
  static final List<String> NAMES =
      List.of("--size", "--width", "--height", "--scale", "--theme", NO_SETTINGS);

  private final Invocation invocation;
  private final PictureSize size;
  private final boolean dark;
  private final OptionalInt width;
  private final OptionalInt height;
  private final Optional<Double> scale;

  /** Reads the options at once, so that a bad one stops a command before its work. */
  PictureOptions(Invocation invocation, PictureSize fallback) {
    this.invocation = invocation;
    this.size = invocation.choice("size", List.of(PictureSize.values()), fallback);
    this.dark = invocation.choice("theme", List.of(Theme.values()), Theme.LIGHT) == Theme.DARK;
    this.width = side(invocation, "width");
    this.height = side(invocation, "height");
    this.scale =
        invocation
            .option("--scale")
            .map(
                typed ->
                    ParameterText.number(
                        "scale",
                        typed,
                        value -> value >= 0.1 && value <= 100,
                        "a number from 0.1 to 100"));
  }

  static Usage describe(Usage usage, PictureSize fallback) {
    return usage
        .option(
            "--size",
            "SIZE",
            "standard, column (8.6 cm), page (16 cm) or slide. Default: " + fallback + ".")
        .option("--theme", "THEME", "light or dark. Default: light.")
        .flag(NO_SETTINGS, "Leave out the line of settings under the picture.");
  }

  void write(PictureFormat format, Path file, Figure figure, FigureKind kind, Scenario scenario) {
    write(format, file, figure, kind, scenario, picture(figure, format));
  }

  void write(
      PictureFormat format,
      Path file,
      Figure figure,
      FigureKind kind,
      Scenario scenario,
      PictureLayout picture) {
    format.write(
        file,
        invocation.flag(NO_SETTINGS) ? figure.withSettings("") : figure,
        picture,
        kind,
        scenario,
        invocation.terminal()::notice);
  }

  boolean isDark() {
    return dark;
  }

  /** A named size keeps the size of its text. The standard one's grows with the picture. */
  private PictureLayout picture(Figure figure, PictureFormat format) {
    PictureLayout named = size.picture(figure, dark);
    PictureLayout grown =
        PictureLayout.sized(
            width.orElse(named.width()),
            height.orElse(named.height()),
            scale.orElse(named.scale()),
            dark);
    if (format == PictureFormat.PNG
        && (long) grown.pixelWidth() * grown.pixelHeight() > PngFile.MOST_PIXELS) {
      throw new BadInputException(
          ("width %s, height %s and scale %s give %s x %s pixels, which is over the limit of 50"
               + " megapixels")
              .formatted(
                  grown.width(),
                  grown.height(),
                  ParameterText.print(grown.scale()),
                  grown.pixelWidth(),
                  grown.pixelHeight()));
    }
    return size == PictureSize.STANDARD
        ? grown
        : new PictureLayout(grown.width(), grown.height(), grown.scale(), named.textSize(), dark);
  }

  private static OptionalInt side(Invocation invocation, String name) {
    return invocation.option("--" + name).stream()
        .mapToInt(
            typed ->
                (int)
                    ParameterText.number(
                        name,
                        typed,
                        value -> value >= 50 && value <= 1e6 && value == Math.rint(value),
                        "a whole number from 50, within 50 megapixels"))
        .findFirst();
  }
}
