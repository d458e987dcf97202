package keyrate.cli;

import java.nio.file.Path;
import java.util.List;
import keyrate.chart.Picture;
import keyrate.figure.Figure;
import keyrate.figure.PaperFigure;
import keyrate.figure.PaperReport;
import keyrate.figure.Scenario;
import keyrate.figure.Workbench;
import keyrate.io.AtomicFile;
import keyrate.io.FigureCsv;
import keyrate.io.PngFile;
import keyrate.rate.BadInputException;
import keyrate.text.StandardStreams;

/** {@code reproduce}: the paper's nine figures, and a report. */
final class ReproduceCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
            "reproduce",
            "Compute the paper's nine figures afresh, with a report beside the published values.",
            "reproduce --out figures")
        .option("--out", "DIR", "The folder for fig1 to fig9, as .png and .csv, and report.md.");
  }

  @Override
  public int run(Invocation invocation) {
    Path folder = invocation.requiredPath("--out");
    if (StandardStreams.areMeant(folder)) {
      throw new BadInputException(
          "reproduce writes many files, so --out must name a folder, not -");
    }
    invocation.ignoreScenario("reproduce uses the paper's settings");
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
                        PngFile.write(
                            folder.resolve(paper.kind() + ".png"),
                            Picture.COLUMN.draw(figure),
                            Picture.COLUMN.dpi(),
                            scenario,
                            invocation.terminal()::notice);
                        return figure;
                      });
              AtomicFile.write(folder.resolve("report.md"), PaperReport.write(bench, work));
              return figures.stream().flatMap(figure -> figure.problems().stream()).toList();
            });
    problems.forEach(invocation.terminal()::notice);
    invocation.terminal().print("Wrote nine figures and " + folder.resolve("report.md") + "\n");
    return problems.isEmpty() ? DONE : FAILED;
  }
}
