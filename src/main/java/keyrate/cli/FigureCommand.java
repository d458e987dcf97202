package keyrate.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import keyrate.chart.Picture;
import keyrate.chart.Theme;
import keyrate.explain.FixedCost;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.Overlay;
import keyrate.figure.Scenario;
import keyrate.figure.Workbench;
import keyrate.io.FigureCsv;
import keyrate.io.OverlayFile;
import keyrate.io.ParameterText;
import keyrate.io.PngFile;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.text.StandardStreams;
import keyrate.text.Strings;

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
        .option("--out", "FILE", "The .png or .csv file to write, or - for standard output.")
        .option("--format", "FORMAT", "csv or png. Default: the ending of --out, and csv for -.")
        .option("--width", "W", "The width before scaling. Default: 900.")
        .option("--height", "H", "The height before scaling. Default: 600.")
        .option("--scale", "S", "Pixels for each unit of width and height. Default: 2.")
        .option("--theme", "THEME", "light or dark. Default: light.")
        .repeatable(
            "--overlay", "FILE", "A CSV of n and rate to draw on keyrate. It can be repeated.")
        .columns("n=block size,rate=SKR")
        .parameters(Parameter.all());
  }

  @Override
  public int run(Invocation invocation) {
    FigureKind kind =
        ParameterText.choice("figure", FigureKind.all(), invocation.argument().orElseThrow());
    Path out = invocation.requiredPath("--out");
    boolean csv = format(invocation, out).equals("csv");
    Picture picture = picture(invocation);
    Scenario base = invocation.base(Parameters.DEFAULTS);
    Scenario asked = base.with(invocation.over(base.parameters()));
    Scenario scenario = asked.drawable().plus(overlays(invocation, base.overlays()));
    FixedCost.dropped(asked.parameters(), scenario.parameters()).ifPresent(invocation::remark);
    nameIgnored(invocation, kind, scenario, csv);
    Figure figure = invocation.compute(work -> new Workbench().build(kind, scenario, work));
    if (csv) {
      FigureCsv.write(out, figure);
    } else {
      PngFile.write(
          out, picture.draw(figure), picture.dpi(), scenario, invocation.terminal()::notice);
    }
    figure.context().forEach(invocation::remark);
    figure.problems().forEach(invocation.terminal()::notice);
    return figure.problems().isEmpty() ? DONE : FAILED;
  }

  private static String format(Invocation invocation, Path out) {
    List<String> formats = List.of("csv", "png");
    String name = out.toString().toLowerCase(Locale.ROOT);
    Optional<String> ending = formats.stream().filter(one -> name.endsWith("." + one)).findFirst();
    String format =
        invocation.choice(
            "format", formats, ending.orElse(StandardStreams.areMeant(out) ? "csv" : ""));
    if (format.isEmpty() || !ending.orElse(format).equals(format)) {
      throw new BadInputException(
          "out must end in "
              + (format.isEmpty() ? ".png or .csv" : "." + format)
              + ", not "
              + Strings.quote(String.valueOf(out.getFileName())));
    }
    return format;
  }

  /** Curves of one name in different files are all kept, and numbered. */
  private static List<Overlay> overlays(Invocation invocation, List<Overlay> inScenario) {
    Set<String> taken = new HashSet<>();
    List<Overlay> overlays = new ArrayList<>();
    for (String file : invocation.options("--overlay")) {
      OverlayFile.read(
              invocation.input(file),
              invocation.option("--columns").orElse(""),
              invocation.terminal()::notice)
          .forEach(
              one -> overlays.add(new Overlay(Strings.unique(one.name(), taken), one.points())));
    }
    List<String> replaced = inScenario.stream().map(Overlay::name).filter(taken::contains).toList();
    if (!replaced.isEmpty()) {
      invocation.terminal().notice("--overlay replaces the scenario's " + Strings.list(replaced));
    }
    return overlays;
  }

  private static void nameIgnored(
      Invocation invocation, FigureKind kind, Scenario scenario, boolean csv) {
    invocation.ignore(kind.unused(scenario.parameters()));
    if (invocation.options("--overlay").isEmpty()) {
      invocation
          .option("--columns")
          .ifPresent(given -> invocation.ignore("--columns", "there is no --overlay"));
    } else if (kind.inputs(scenario).overlays().isEmpty()) {
      invocation.ignore("--overlay", "figure " + kind + " has no axes of n and rate to draw it on");
    }
    Stream.of("--width", "--height", "--scale", "--theme")
        .filter(name -> csv && invocation.option(name).isPresent())
        .forEach(name -> invocation.ignore(name, "a CSV file is no picture"));
  }

  private static Picture picture(Invocation invocation) {
    int width = side(invocation, "width", Picture.STANDARD.width());
    int height = side(invocation, "height", Picture.STANDARD.height());
    double scale =
        invocation
            .option("--scale")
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
            width, height, scale, invocation.choice("theme", List.of(Theme.values()), Theme.LIGHT));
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

  private static int side(Invocation invocation, String name, int fallback) {
    return invocation
        .option("--" + name)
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
