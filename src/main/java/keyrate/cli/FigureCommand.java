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
import keyrate.explain.QubitSchema;
import keyrate.export.PictureFormat;
import keyrate.export.PictureSize;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.Overlay;
import keyrate.figure.Scenario;
import keyrate.figure.Workbench;
import keyrate.io.FigureCsv;
import keyrate.io.OverlayFile;
import keyrate.link.LinkParameters;
import keyrate.link.LinkResult;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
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
            "--overlay",
            "FILE",
            "A CSV of rates to draw on keyrate, distance or pulses. It can be repeated.")
        .columns("n=block size,rate=SKR")
        .parameters(
            Stream.concat(Parameter.all().stream(), LinkParameters.ALL.stream())
                .distinct()
                .toList());
  }

  @Override
  public int run(Invocation invocation) {
    FigureKind kind = FigureKind.named(invocation.argument().orElseThrow());
    Path out = invocation.requiredPath("--out");
    Optional<PictureFormat> format = format(invocation, out);
    PictureOptions picture = new PictureOptions(invocation, PictureSize.STANDARD);
    format.ifPresent(any -> Typefaces.loadInBackground());
    Scenario base =
        kind.showsLink() ? invocation.linkScenario(json -> {}) : invocation.qubitScenario();
    LinkOptions link = new LinkOptions(invocation);
    // The distance plot has every source, so it can use any option.
    Scenario asked =
        !kind.showsLink()
            ? base.with(invocation.over(base.parameters()))
            : base.withLink(
                kind == FigureKind.PHOTONS ? link.over(base.link()) : link.all(base.link()));
    if (kind.showsLink()) {
      link.ignore(LinkParameters.CLOCK.key()::equals, "this figure does not depend on it");
      invocation.typed().keySet().stream()
          .filter(key -> !link.keys().contains(key))
          .forEach(
              key ->
                  invocation.ignore(
                      Usage.optionName(key),
                      "this figure shows a link, which has parameters of its own"));
    } else {
      link.ignore(key -> !QubitSchema.INSTANCE.keys().contains(key), "this figure shows no link");
      invocation.ignore(kind.unused(asked.drawable().parameters()));
    }
    // A picture of a link must not carry an n that nobody gave.
    Scenario scenario =
        (kind.showsLink() ? asked : asked.drawable())
            .plus(overlays(invocation, kind, base.overlays()));
    FixedCost.dropped(asked.parameters(), scenario.parameters()).ifPresent(invocation::remark);
    nameIgnored(invocation, kind, scenario, format);
    Figure figure = invocation.compute(work -> new Workbench().build(kind, scenario, work));
    format.ifPresentOrElse(
        chosen -> picture.write(chosen, out, figure, kind, scenario),
        () -> FigureCsv.write(out, figure));
    // A picture bears the standing of our proof itself, and in CSV it is a column.
    figure.context().stream()
        .filter(line -> !line.equals(LinkResult.STANDING))
        .forEach(invocation::remark);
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
  private static List<Overlay> overlays(
      Invocation invocation, FigureKind kind, List<Overlay> inScenario) {
    List<String> axes = kind.overlayAxis().map(List::of).orElse(Overlay.AXES);
    Set<String> taken = new HashSet<>();
    List<Overlay> overlays = new ArrayList<>();
    for (String file : invocation.options("--overlay")) {
      OverlayFile.read(
              invocation.input(file),
              axes,
              invocation.option("--columns").orElse(""),
              invocation.terminal()::notice)
          .forEach(
              one ->
                  overlays.add(
                      new Overlay(Strings.unique(one.name(), taken), one.points(), one.axis())));
    }
    List<String> replaced =
        inScenario.stream()
            .filter(one -> axes.contains(one.axis()))
            .map(Overlay::name)
            .filter(taken::contains)
            .toList();
    if (!replaced.isEmpty()) {
      invocation.terminal().notice("--overlay replaces the scenario's " + Strings.list(replaced));
    }
    return overlays;
  }

  private static void nameIgnored(
      Invocation invocation, FigureKind kind, Scenario scenario, Optional<PictureFormat> format) {

    if (invocation.options("--overlay").isEmpty()) {
      invocation
          .option("--columns")
          .ifPresent(given -> invocation.ignore("--columns", "there is no --overlay"));
    } else if (kind.inputs(scenario).overlays().isEmpty()) {
      invocation.ignore(
          "--overlay", "figure " + kind + " takes no overlay; keyrate, distance and pulses do");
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
