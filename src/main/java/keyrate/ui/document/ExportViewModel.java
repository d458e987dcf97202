package keyrate.ui.document;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import keyrate.chart.Picture;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.Numerals;
import keyrate.figure.Scenario;
import keyrate.figure.View;
import keyrate.io.CertificateFile;
import keyrate.io.FigureCsv;
import keyrate.io.PngFile;
import keyrate.io.ScenarioFile;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameters;
import keyrate.search.Work;
import org.jspecify.annotations.Nullable;

/**
 * Exports in the background. Each builds its figure for the settings at the moment it was asked
 * for, so it never writes a plot that is still catching up.
 */
public final class ExportViewModel {
  private final ExplorerViewModel explorer;
  private final Prompts prompts;

  public ExportViewModel(ExplorerViewModel explorer, Prompts prompts) {
    this.explorer = explorer;
    this.prompts = prompts;
  }

  public void png(FigureKind kind, @Nullable View zoomed) {
    Scenario scenario = explorer.scenario();
    Picture picture = picture();
    prompts
        .saveAs("Export PNG", kind.toString(), "png")
        .ifPresent(
            file ->
                write(
                    file,
                    (work, notices) ->
                        PngFile.write(
                            file,
                            picture.draw(figure(kind, scenario, zoomed, work)),
                            picture.dpi(),
                            scenario,
                            notices)));
  }

  public void csv(FigureKind kind) {
    Scenario scenario = explorer.scenario();
    prompts
        .saveAs("Export CSV", kind.toString(), "csv")
        .ifPresent(
            file ->
                write(
                    file,
                    (work, notices) -> FigureCsv.write(file, figure(kind, scenario, null, work))));
  }

  public void copy(FigureKind kind, @Nullable View zoomed, Consumer<BufferedImage> clipboard) {
    Scenario scenario = explorer.scenario();
    Picture picture = picture();
    explorer
        .tasks()
        .<BufferedImage>lane(
            image -> {
              clipboard.accept(image);
              explorer.notices().tell("Copied the picture.");
            },
            explorer.notices()::fail)
        .request(work -> picture.draw(figure(kind, scenario, zoomed, work)));
  }

  public void certificate() {
    Parameters parameters = explorer.parameters();
    try {
      CertificateFile.requireCertified(parameters);
    } catch (BadInputException e) {
      explorer.notices().warn("There is " + e.getMessage() + ".");
      return;
    }
    prompts
        .saveAs("Save Certificate", "certificate", "json")
        .ifPresent(
            file ->
                write(
                    file,
                    (work, notices) ->
                        CertificateFile.write(
                            file, explorer.bench().today(parameters, work).result())));
  }

  private Picture picture() {
    return Picture.sized(
        Picture.STANDARD.width(),
        Picture.STANDARD.height(),
        Picture.STANDARD.scale(),
        explorer.themeProperty().get());
  }

  private Figure figure(FigureKind kind, Scenario scenario, @Nullable View zoomed, Work work) {
    Figure figure = explorer.bench().build(kind, scenario, work);
    return zoomed == null ? figure : figure.seenIn(zoomed);
  }

  /** Writes every figure as PNG and CSV, and the scenario, after asking about files in the way. */
  public void all() {
    Scenario scenario = explorer.scenario();
    Picture picture = picture();
    String scenarioName = "scenario." + ScenarioFile.EXTENSION;
    prompts
        .folder("Export All Figures")
        .ifPresent(
            folder -> {
              long taken =
                  Stream.concat(
                          FigureKind.all().stream()
                              .flatMap(kind -> Stream.of(kind + ".png", kind + ".csv")),
                          Stream.of(scenarioName))
                      .filter(name -> Files.exists(folder.resolve(name)))
                      .count();
              if (taken == 0
                  || prompts.mayReplace(
                      Numerals.count(taken, "file") + " in " + folder.getFileName())) {
                write(
                    folder,
                    (work, notices) -> {
                      ScenarioFile.write(folder.resolve(scenarioName), scenario, notices);
                      work.forEach(
                          FigureKind.all().size(),
                          i -> {
                            FigureKind kind = FigureKind.all().get(i);
                            Figure figure = figure(kind, scenario, null, work);
                            FigureCsv.write(folder.resolve(kind + ".csv"), figure);
                            // One picture at a time: each takes tens of megabytes while it is made.
                            synchronized (picture) {
                              PngFile.write(
                                  folder.resolve(kind + ".png"),
                                  picture.draw(figure),
                                  picture.dpi(),
                                  scenario,
                                  notices);
                            }
                          });
                    });
              }
            });
  }

  private void write(Path target, BiConsumer<Work, Consumer<String>> job) {
    write(target, job, () -> {});
  }

  /** Runs a job that writes, and reports its end in one message. */
  public void write(Path target, BiConsumer<Work, Consumer<String>> job, Runnable afterwards) {
    explorer
        .tasks()
        .<Set<String>>lane(
            notices -> {
              afterwards.run();
              explorer.notices().report("Saved " + target.getFileName() + ".", notices);
            },
            explorer.notices()::fail)
        .request(
            work -> {
              Set<String> notices = new CopyOnWriteArraySet<>();
              job.accept(work, notices::add);
              return notices;
            });
  }
}
