package keyrate.ui;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import keyrate.chart.Picture;
import keyrate.figure.Figure;
import keyrate.figure.FigureKind;
import keyrate.figure.Scenario;
import keyrate.figure.View;
import keyrate.io.CertificateFile;
import keyrate.io.FigureCsv;
import keyrate.io.PngFile;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameters;
import keyrate.search.Work;
import org.jspecify.annotations.Nullable;

/**
 * Exports in the background. Each builds its figure for the settings at the moment it was asked
 * for, so it never writes a plot that is still catching up.
 */
final class ExportViewModel {
  private final ExplorerViewModel explorer;
  private final Prompts prompts;

  ExportViewModel(ExplorerViewModel explorer, Prompts prompts) {
    this.explorer = explorer;
    this.prompts = prompts;
  }

  void png(FigureKind kind, @Nullable View zoomed) {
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

  void csv(FigureKind kind) {
    Scenario scenario = explorer.scenario();
    prompts
        .saveAs("Export CSV", kind.toString(), "csv")
        .ifPresent(
            file ->
                write(
                    file,
                    (work, notices) -> FigureCsv.write(file, figure(kind, scenario, null, work))));
  }

  void copy(FigureKind kind, @Nullable View zoomed, Consumer<BufferedImage> clipboard) {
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

  void certificate() {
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

  /** Runs a job that writes, and reports its end in one message. */
  void write(Path target, BiConsumer<Work, Consumer<String>> job) {
    explorer
        .tasks()
        .<Set<String>>lane(
            notices -> {
              String saved = "Saved " + target.getFileName() + ".";
              if (notices.isEmpty()) {
                explorer.notices().tell(saved);
              } else {
                explorer.notices().warn(saved + " " + String.join(" ", notices));
              }
            },
            explorer.notices()::fail)
        .request(
            work -> {
              Set<String> notices = new LinkedHashSet<>();
              job.accept(work, notices::add);
              return notices;
            });
  }
}
