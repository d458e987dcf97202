package keyrate.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import keyrate.figure.Figure;
import keyrate.figure.export.PictureFormat;
import keyrate.figure.export.PictureSize;
import keyrate.io.AtomicFile;
import keyrate.io.input.StandardStreams;
import keyrate.qubit.QubitSchema;
import keyrate.qubit.figure.QubitCache;
import keyrate.qubit.paper.PaperFigure;
import keyrate.qubit.paper.PaperFigures;
import keyrate.qubit.paper.Report;
import keyrate.rate.BadInputException;
import keyrate.scenario.FigureCsv;
import keyrate.scenario.SeenFigure;
import keyrate.search.Work;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.ViewState;
import keyrate.text.Values;

/** {@code reproduce}: the paper's nine figures, and a report. */
final class ReproduceCommand implements Command {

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
    ResultCache cache = new ResultCache();
    BiFunction<PaperFigure, Work, List<String>> write =
        (paper, work) -> {
          Scenario scenario = Scenario.of(QubitSchema.INSTANCE, paper.settings());
          SeenFigure seen =
              SeenFigure.of(paper.kind(), scenario, ViewState.Plot.WHOLE, cache, work);
          Figure figure = seen.figure();
          FigureCsv.write(folder.resolve(paper.kind() + ".csv"), figure);
          for (PictureFormat format : formats) {
            Path file = folder.resolve(paper.kind() + "." + format);
            pictures.write(format, file, seen);
          }
          return figure.problems();
        };
    List<String> problems = new ArrayList<>();
    invocation
        .compute(work -> work.map(PaperFigures.ALL, paper -> write.apply(paper, work)))
        .forEach(problems::addAll);
    String report = invocation.compute(work -> Report.write(QubitCache.in(cache), work));
    AtomicFile.write(folder.resolve("report.md"), report);
    problems.forEach(invocation::notice);
    invocation.terminal().print("Wrote nine figures and " + folder.resolve("report.md") + "\n");
    return problems.isEmpty() ? DONE : FAILED;
  }

  private static List<PictureFormat> formats(Invocation invocation) {
    List<PictureFormat> formats =
        invocation.options("--format").stream()
            .flatMap(typed -> Stream.of(typed.split(",", -1)))
            .map(typed -> Values.choice("format", List.of(PictureFormat.values()), typed))
            .distinct()
            .toList();
    return formats.isEmpty() ? List.of(PictureFormat.PNG) : formats;
  }
}
