package keyrate.ui.export;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import keyrate.chart.Picture;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.Numerals;
import keyrate.figure.Scenario;
import keyrate.figure.View;
import keyrate.figure.Workbench;
import keyrate.io.CertificateFile;
import keyrate.io.FigureCsv;
import keyrate.io.PngFile;
import keyrate.io.ScenarioFile;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameters;
import keyrate.search.Work;
import keyrate.ui.document.Document;
import keyrate.ui.files.Prompts;
import keyrate.ui.notice.Notices;
import keyrate.ui.task.FileQueue;
import org.jspecify.annotations.Nullable;

/**
 * Exports through the queue of files. Each builds its figure for the settings at the moment it was
 * asked for, so it never writes a plot that is still catching up.
 */
public final class ExportViewModel {
  private final Document document;
  private final Workbench bench;
  private final FileQueue queue;
  private final Prompts prompts;
  private final Notices notices;

  public ExportViewModel(
      Document document, Workbench bench, FileQueue queue, Prompts prompts, Notices notices) {
    this.document = document;
    this.bench = bench;
    this.queue = queue;
    this.prompts = prompts;
    this.notices = notices;
  }

  private Scenario onScreen() {
    document.commitDrafts();
    return document.scenario();
  }

  public void png(FigureKind kind, @Nullable View zoomed) {
    Scenario scenario = onScreen();
    prompts
        .saveAs("Export PNG", kind.toString(), "png")
        .ifPresent(
            file ->
                write(
                    file,
                    (work, remarks) ->
                        PngFile.write(
                            file,
                            Picture.STANDARD.draw(figure(kind, scenario, zoomed, work, remarks)),
                            Picture.STANDARD.dpi(),
                            scenario,
                            remarks)));
  }

  public void csv(FigureKind kind) {
    Scenario scenario = onScreen();
    prompts
        .saveAs("Export CSV", kind.toString(), "csv")
        .ifPresent(
            file ->
                write(
                    file,
                    (work, remarks) ->
                        FigureCsv.write(file, figure(kind, scenario, null, work, remarks))));
  }

  public void copy(FigureKind kind, @Nullable View zoomed, Consumer<BufferedImage> clipboard) {
    Scenario scenario = onScreen();
    Set<String> remarks = new CopyOnWriteArraySet<>();
    queue.submit(
        work -> Picture.STANDARD.draw(figure(kind, scenario, zoomed, work, remarks::add)),
        image -> {
          clipboard.accept(image);
          notices.report("Copied the picture.", remarks);
        },
        notices::fail);
  }

  public void certificate() {
    Parameters parameters = onScreen().parameters();
    try {
      CertificateFile.requireCertified(parameters);
    } catch (BadInputException e) {
      notices.warn("There is " + e.getMessage() + ".");
      return;
    }
    prompts
        .saveAs("Save Certificate", "certificate", "json")
        .ifPresent(
            file ->
                write(
                    file,
                    (work, remarks) ->
                        CertificateFile.write(file, bench.today(parameters, work).result())));
  }

  private Figure figure(
      FigureKind kind,
      Scenario scenario,
      @Nullable View zoomed,
      Work work,
      Consumer<String> remarks) {
    Figure figure = bench.build(kind, scenario, work);
    List<String> problems = figure.problems();
    if (!problems.isEmpty()) {
      remarks.accept("The figure " + kind + " is not whole. " + figure.problemSummary());
    }
    return zoomed == null ? figure : figure.seenIn(zoomed);
  }

  /** Writes every figure as PNG and CSV, and the scenario, after asking about files in the way. */
  public void all() {
    Scenario scenario = onScreen();
    prompts.folder("Export All Figures").ifPresent(folder -> all(scenario, folder));
  }

  private void all(Scenario scenario, Path folder) {
    String scenarioName = "scenario." + ScenarioFile.EXTENSION;
    List<String> names =
        Stream.concat(
                FigureKind.all().stream().flatMap(kind -> Stream.of(kind + ".png", kind + ".csv")),
                Stream.of(scenarioName))
            .toList();
    long taken = names.stream().filter(name -> Files.exists(folder.resolve(name))).count();
    if (taken > 0
        && !prompts.mayReplace(Numerals.count(taken, "file") + " in " + folder.getFileName())) {
      return;
    }
    AtomicInteger written = new AtomicInteger();
    Set<String> remarks = new CopyOnWriteArraySet<>();
    queue.submit(
        work -> {
          ScenarioFile.write(folder.resolve(scenarioName), scenario, remarks::add);
          written.incrementAndGet();
          work.forEach(
              FigureKind.all().size(),
              i -> {
                FigureKind kind = FigureKind.all().get(i);
                Figure figure = figure(kind, scenario, null, work, remarks::add);
                // One picture at a time: each takes megabytes while it is made.
                synchronized (written) {
                  FigureCsv.write(folder.resolve(kind + ".csv"), figure);
                  written.incrementAndGet();
                  PngFile.write(
                      folder.resolve(kind + ".png"),
                      Picture.STANDARD.draw(figure),
                      Picture.STANDARD.dpi(),
                      scenario,
                      remarks::add);
                  written.incrementAndGet();
                }
              });
          return written.get();
        },
        count ->
            notices.report("Saved " + count + " files in " + folder.getFileName() + ".", remarks),
        e ->
            notices.warn(
                "Export All "
                    + (e instanceof CancellationException ? "was cancelled" : "failed")
                    + " after "
                    + written.get()
                    + " of "
                    + names.size()
                    + " files."
                    + (e instanceof CancellationException ? "" : " " + Notices.describe(e))));
  }

  /** Runs a job that writes, and reports its end in one message. */
  private void write(Path target, BiConsumer<Work, Consumer<String>> job) {
    queue.<Set<String>>submit(
        work -> {
          Set<String> remarks = new CopyOnWriteArraySet<>();
          job.accept(work, remarks::add);
          return remarks;
        },
        remarks -> notices.report("Saved " + target.getFileName() + ".", remarks),
        e ->
            notices.warn(
                e instanceof CancellationException
                    ? "Cancelled: " + target.getFileName() + " was not written."
                    : Notices.describe(e)));
  }
}
