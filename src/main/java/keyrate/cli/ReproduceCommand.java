package keyrate.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import keyrate.chart.Picture;
import keyrate.draw.PictureLayout;
import keyrate.export.PictureFormat;
import keyrate.export.PictureSize;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.PaperFigure;
import keyrate.figure.PaperReport;
import keyrate.figure.Scenario;
import keyrate.figure.Workbench;
import keyrate.io.AtomicFile;
import keyrate.io.FigureCsv;
import keyrate.io.ParameterText;
import keyrate.rate.BadInputException;
import keyrate.text.StandardStreams;

/** {@code reproduce}: the paper's nine figures, and a report. */
final class ReproduceCommand implements Command {
  @Override
  public Usage usage() {
    Usage usage =
        new Usage(
                "reproduce",
                "Compute the paper's nine figures afresh, with a report beside the published"
                    + " values.",
                "reproduce --out figures",
                "reproduce --out figures --format pdf,svg")
            .option(
                "--out", "DIR", "The folder for fig1 to fig9, as pictures and CSV, and report.md.")
            .repeatable(
                "--format", "FORMAT", "png, svg or pdf, or several with commas. Default: png.");
    return PictureOptions.describe(usage, PictureSize.COLUMN);
  }

  @Override
  public int run(Invocation invocation) {
    Path folder = invocation.requiredPath("--out");
    if (StandardStreams.areMeant(folder)) {
      throw new BadInputException(
          "reproduce writes many files, so --out must name a folder, not -");
    }
    invocation.ignoreScenario("reproduce uses the paper's settings");
    List<PictureFormat> formats = formats(invocation);
    PictureOptions pictures = new PictureOptions(invocation, PictureSize.COLUMN);
    AtomicFile.makeFolder(folder);
    Workbench bench = new Workbench();
    List<String> problems =
        invocation.compute(
            work -> {
              List<Figure> figures =
                  work.map(
                      PaperFigure.all(),
                      paper -> {
                        Scenario scenario = Scenario.of(paper.settings());
                        Figure figure = bench.build(paper.kind(), scenario, work);
                        FigureCsv.write(folder.resolve(paper.kind() + ".csv"), figure);
                        formats.forEach(
                            format ->
                                write(
                                    invocation,
                                    pictures,
                                    format,
                                    folder.resolve(paper.kind() + "." + format),
                                    figure,
                                    paper.kind(),
                                    scenario));
                        return figure;
                      });
              AtomicFile.write(folder.resolve("report.md"), PaperReport.write(bench, work));
              return figures.stream().flatMap(figure -> figure.problems().stream()).toList();
            });
    problems.forEach(invocation.terminal()::notice);
    invocation.terminal().print("Wrote nine figures and " + folder.resolve("report.md") + "\n");
    return problems.isEmpty() ? DONE : FAILED;
  }

  private static List<PictureFormat> formats(Invocation invocation) {
    List<PictureFormat> formats =
        invocation.options("--format").stream()
            .flatMap(typed -> Stream.of(typed.split(",", -1)))
            .map(typed -> ParameterText.choice("format", List.of(PictureFormat.values()), typed))
            .distinct()
            .toList();
    return formats.isEmpty() ? List.of(PictureFormat.PNG) : formats;
  }

  /** Unless a size is named, the PNGs keep the 1800 × 1320 pixels that scripts may count on. */
  private static void write(
      Invocation invocation,
      PictureOptions pictures,
      PictureFormat format,
      Path file,
      Figure figure,
      FigureKind kind,
      Scenario scenario) {
    Picture column = Picture.COLUMN;
    if (format == PictureFormat.PNG && !invocation.flag("--size")) {
      pictures.write(
          format,
          file,
          figure,
          kind,
          scenario,
          new PictureLayout(
              column.width(),
              column.height(),
              column.scale(),
              column.textSize(),
              pictures.isDark()));
    } else {
      pictures.write(format, file, figure, kind, scenario);
    }
  }
}
