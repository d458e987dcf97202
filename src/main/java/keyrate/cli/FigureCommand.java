package keyrate.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import keyrate.chart.Picture;
import keyrate.chart.Theme;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.Scenario;
import keyrate.figure.Workbench;
import keyrate.io.FigureCsv;
import keyrate.io.OverlayFile;
import keyrate.io.ParameterText;
import keyrate.io.PngFile;
import keyrate.io.Texts;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;

/** {@code figure}: any figure as PNG or CSV. */
final class FigureCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
            "figure",
            "Draw a figure as PNG, or write its points as CSV. It needs no display.",
            "figure keyrate --out keyrate.png",
            "figure envelope --n 1e5 --tangents 12 --out envelope.csv")
        .argument(
            "NAME",
            "The figure, such as envelope or keyrate. A wrong name lists them all. n is 1e5 unless"
                + " given.",
            true)
        .option("--out", "FILE", "The .png or .csv file to write.")
        .option("--width", "W", "The width before scaling. Default: 900.")
        .option("--height", "H", "The height before scaling. Default: 600.")
        .option("--scale", "S", "Pixels for each unit of width and height. Default: 2.")
        .option("--theme", "THEME", "light or dark. Default: light.")
        .option("--overlay", "FILE", "A CSV of n and rate to draw on keyrate.")
        .parameters(Parameter.all());
  }

  @Override
  public int run(Call call) {
    FigureKind kind =
        ParameterText.choice("figure", FigureKind.all(), call.argument().orElseThrow());
    Path out = call.requiredPath("--out");
    String name = out.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".png") && !name.endsWith(".csv")) {
      throw new BadInputException(
          "out must end in .png or .csv, not " + Texts.quote(String.valueOf(out.getFileName())));
    }
    Picture picture = picture(call);
    Scenario base = call.base(Parameters.DEFAULTS);
    Scenario scenario =
        base.with(ParameterText.apply(base.parameters(), call.typed()))
            .drawable()
            .plus(
                call.option("--overlay")
                    .map(file -> OverlayFile.read(Call.path(file)))
                    .orElse(List.of()));
    Figure figure = call.compute(work -> new Workbench().build(kind, scenario, work));
    if (name.endsWith(".csv")) {
      FigureCsv.write(out, figure);
    } else {
      PngFile.write(out, picture.draw(figure), picture.dpi(), scenario, call.terminal()::notice);
    }
    figure.problems().forEach(call.terminal()::notice);
    return figure.problems().isEmpty() ? DONE : FAILED;
  }

  private static Picture picture(Call call) {
    int width = side(call, "width", Picture.STANDARD.width());
    int height = side(call, "height", Picture.STANDARD.height());
    double scale =
        call.option("--scale")
            .map(
                typed ->
                    ParameterText.number(
                        "scale",
                        typed,
                        value -> value >= 0.1 && value <= 100,
                        "a number from 0.1 to 100"))
            .orElse(Picture.STANDARD.scale());
    Picture picture =
        Picture.sized(
            width, height, scale, call.choice("theme", List.of(Theme.values()), Theme.LIGHT));
    if ((long) picture.pixelWidth() * picture.pixelHeight() > PngFile.MOST_PIXELS) {
      throw new BadInputException(
          "width "
              + width
              + ", height "
              + height
              + " and scale "
              + ParameterText.print(scale)
              + " give "
              + picture.pixelWidth()
              + " x "
              + picture.pixelHeight()
              + " pixels, which is over the limit of 50 megapixels");
    }
    return picture;
  }

  private static int side(Call call, String name, int fallback) {
    return call.option("--" + name)
        .map(
            typed ->
                (int)
                    ParameterText.number(
                        name,
                        typed,
                        value -> value >= 50 && value <= 1e6 && value == Math.rint(value),
                        "a whole number from 50, within 50 megapixels"))
        .orElse(fallback);
  }
}
