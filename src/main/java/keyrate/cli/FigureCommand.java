package keyrate.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import keyrate.draw.Typefaces;
import keyrate.explain.FixedCost;
import keyrate.export.PictureFormat;
import keyrate.export.PictureSize;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.Overlay;
import keyrate.figure.Scenario;
import keyrate.figure.Workbench;
import keyrate.io.FigureCsv;
import keyrate.io.OverlayFile;
import keyrate.io.ParameterText;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.text.StandardStreams;
import keyrate.text.Strings;

/** {@code figure}: any figure as a picture or as CSV. */
final class FigureCommand implements Command {
  @Override
  public Usage usage() {
    Usage usage =
        new Usage(
                "figure",
                "Draw a figure as PNG, SVG or PDF, or write its points as CSV. It needs no"
                    + " display.",
                "figure keyrate --out keyrate.png",
                "figure formula --size column --out formula.pdf",
                "figure envelope --n 1e5 --tangents 12 --out envelope.csv")
            .argument(
                "NAME",
                "The figure, such as envelope or keyrate. A wrong name lists them all. n is 1e5"
                    + " unless given.",
                true)
            .option(
                "--out",
                "FILE",
                "The .png, .svg, .pdf or .csv file to write, or - for standard output.")
            .option(
                "--format",
                "FORMAT",
                "png, svg, pdf or csv. Default: the ending of --out, and csv for -.");
    return PictureOptions.describe(usage, PictureSize.STANDARD)
        .option("--width", "W", "The width, in 1/96 inch. Default: 900, or that of --size.")
        .option("--height", "H", "The height. Default: 600, or that of --size.")
        .option("--scale", "S", "A PNG's pixels for each unit. Default: 2, or that of --size.")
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
    Optional<PictureFormat> format = format(invocation, out);
    PictureOptions picture = new PictureOptions(invocation, PictureSize.STANDARD);
    format.ifPresent(any -> Typefaces.loadInBackground());
    Scenario base = invocation.base(Parameters.DEFAULTS);
    Scenario asked = base.with(invocation.over(base.parameters()));
    Scenario scenario = asked.drawable().plus(overlays(invocation, base.overlays()));
    FixedCost.dropped(asked.parameters(), scenario.parameters()).ifPresent(invocation::remark);
    nameIgnored(invocation, kind, scenario, format);
    Figure figure = invocation.compute(work -> new Workbench().build(kind, scenario, work));
    format.ifPresentOrElse(
        chosen -> picture.write(chosen, out, figure, scenario), () -> FigureCsv.write(out, figure));
    figure.context().forEach(invocation::remark);
    figure.problems().forEach(invocation.terminal()::notice);
    return figure.problems().isEmpty() ? DONE : FAILED;
  }

  /** Returns the kind of picture, or none for CSV. */
  private static Optional<PictureFormat> format(Invocation invocation, Path out) {
    List<String> formats =
        Stream.concat(Stream.of(PictureFormat.values()).map(Object::toString), Stream.of("csv"))
            .toList();
    String name = out.toString().toLowerCase(Locale.ROOT);
    Optional<String> ending = formats.stream().filter(one -> name.endsWith("." + one)).findFirst();
    String format =
        invocation.choice(
            "format", formats, ending.orElse(StandardStreams.areMeant(out) ? "csv" : ""));
    if (format.isEmpty() || !ending.orElse(format).equals(format)) {
      throw new BadInputException(
          "out must end in "
              + (format.isEmpty() ? ".png, .svg, .pdf or .csv" : "." + format)
              + ", not "
              + Strings.quote(String.valueOf(out.getFileName())));
    }
    return Stream.of(PictureFormat.values())
        .filter(one -> one.toString().equals(format))
        .findFirst();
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
      Invocation invocation, FigureKind kind, Scenario scenario, Optional<PictureFormat> format) {
    invocation.ignore(kind.unused(scenario.parameters()));
    if (invocation.options("--overlay").isEmpty()) {
      invocation
          .option("--columns")
          .ifPresent(given -> invocation.ignore("--columns", "there is no --overlay"));
    } else if (kind.inputs(scenario).overlays().isEmpty()) {
      invocation.ignore("--overlay", "figure " + kind + " has no axes of n and rate to draw it on");
    }
    for (String name : PictureOptions.NAMES) {
      if (invocation.flag(name) && format.isEmpty()) {
        invocation.ignore(name, "a CSV file is no picture");
      } else if (invocation.flag(name)
          && name.equals("--scale")
          && format.orElseThrow() != PictureFormat.PNG) {
        invocation.ignore(name, "vectors have no pixels");
      }
    }
  }
}
