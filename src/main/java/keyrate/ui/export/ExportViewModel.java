package keyrate.ui.export;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import keyrate.figure.Figure;
import keyrate.figure.Numerals;
import keyrate.figure.export.SimpleTable;
import keyrate.io.AtomicFile;
import keyrate.io.Json;
import keyrate.qubit.paper.PaperFigures;
import keyrate.rate.BadInputException;
import keyrate.scenario.CommandLines;
import keyrate.scenario.FigureCsv;
import keyrate.scenario.ScenarioFile;
import keyrate.scenario.SeenFigure;
import keyrate.scenario.Subjects;
import keyrate.scenario.TableFormat;
import keyrate.search.Work;
import keyrate.subject.FigureKind;
import keyrate.subject.ResultCache;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.subject.ViewState;
import keyrate.subject.sweep.Sweepable;
import keyrate.ui.document.Document;
import keyrate.ui.files.PictureChoice;
import keyrate.ui.files.Prompts;
import keyrate.ui.notice.Notices;
import keyrate.ui.notice.Notices.Topic;
import keyrate.ui.task.FileQueue;

/**
 * Exports figures through the file queue. Each is built for the settings at the moment it was asked
 * for, so an export never holds a plot that is out of date.
 */
public final class ExportViewModel {
  private final Document document;
  private final ResultCache cache;
  private final FileQueue queue;
  private final Prompts prompts;
  private final Notices notices;
  private PictureChoice last = PictureChoice.FIRST;

  public ExportViewModel(
      Document document, ResultCache cache, FileQueue queue, Prompts prompts, Notices notices) {
    this.document = document;
    this.cache = cache;
    this.queue = queue;
    this.prompts = prompts;
    this.notices = notices;
  }

  /** Applies any typed text, and returns the scenario to export. */
  private Scenario beginExport() {
    notices.clear(Topic.WRITING);
    document.commitDrafts();
    return document.scenario();
  }

  private Optional<PictureChoice> choose(String title) {
    Optional<PictureChoice> choice = prompts.picture(title, last);
    last = choice.orElse(last);
    return choice;
  }

  /** Exports a picture with the user's zoom and words, and without what they have hidden. */
  public void picture(FigureKind<?> kind) {
    Drawing drawing = drawing(kind, beginExport());
    PictureChoice choice = choose("Export Picture").orElse(null);
    if (choice != null) {
      save(
          "Export " + choice.format().title(),
          kind,
          choice.format(),
          (file, work, remarks) -> choice.write(file, drawing.make(work, remarks), remarks));
    }
  }

  /** Exports a picture, and a CSV file of the same name. */
  public void pictureAndTable(FigureKind<?> kind) {
    Drawing drawing = drawing(kind, beginExport());
    PictureChoice choice = choose("Save Picture and CSV").orElse(null);
    Path picture =
        choice == null
            ? null
            : prompts
                .saveAs("Save Picture and CSV", kind.name(), choice.format().toString())
                .orElse(null);
    if (choice == null || picture == null) {
      return;
    }
    Path table =
        picture.resolveSibling(String.valueOf(picture.getFileName()).replaceFirst("[^.]*$", "csv"));
    if (!Files.exists(table) || prompts.mayReplace(String.valueOf(table.getFileName()))) {
      save(
          picture,
          picture.getFileName() + " and " + table.getFileName(),
          (file, work, remarks) -> {
            SeenFigure seen = drawing.make(work, remarks);
            choice.write(file, seen, remarks);
            write(table, TableFormat.firstChoice(seen.figure()), seen, remarks);
          });
    }
  }

  public void table(FigureKind<?> kind, TableFormat format) {
    Drawing drawing = drawing(kind, beginExport());
    save(
        "Export Table",
        kind,
        format.extension(),
        (file, work, remarks) -> write(file, format, drawing.make(work, remarks), remarks));
  }

  /**
   * A simple table has no room for what a picture says under its title, so the user is told here.
   */
  private static void write(
      Path file, TableFormat format, SeenFigure seen, Consumer<String> remarks) {
    Figure figure = seen.figure();
    format.write(file, figure);
    if (format != TableFormat.DETAILED) {
      figure.context().forEach(remarks);
    }
  }

  /** Copies a picture, in the size and theme of the last export. */
  public void copyPicture(FigureKind<?> kind, Consumer<BufferedImage> clipboard) {
    PictureChoice choice = last;
    copy(
        kind,
        "picture",
        figure -> choice.layout(figure).draw(choice.withChosenSettings(figure)),
        clipboard);
  }

  public void copyTable(FigureKind<?> kind, Consumer<String> clipboard) {
    copy(
        kind,
        "data, as a table",
        figure ->
            TableFormat.firstChoice(figure) == TableFormat.SIMPLE
                ? SimpleTable.of(figure).text('\t')
                : FigureCsv.tabbed(figure),
        clipboard);
  }

  private <T> void copy(
      FigureKind<?> kind, String what, Function<Figure, T> render, Consumer<T> clipboard) {
    Drawing drawing = drawing(kind, beginExport());
    Set<String> remarks = new CopyOnWriteArraySet<>();
    queue.submit(
        work -> render.apply(drawing.make(work, remarks::add).figure()),
        content -> {
          clipboard.accept(content);
          notices.report(Topic.WRITING, "Copied the " + what + ".", remarks);
        },
        e -> notices.fail(Topic.WRITING, e));
  }

  public <V> void certificate(Subject<V> subject) {
    V values = beginExport().values(subject.schema());
    try {
      subject.requireCertified(values);
    } catch (BadInputException e) {
      notices.warn(Topic.WRITING, "There is " + e.getMessage() + ".");
      return;
    }

    save(
        "Save Certificate",
        subject.keys().certificate(),
        "json",
        (file, work, remarks) ->
            AtomicFile.write(file, Json.write(subject.certificate(values, cache, work))));
  }

  /** Saves a certificate that needs no solve. */
  public void certificate(String name, Supplier<Map<String, Object>> proof) {
    beginExport();
    try {
      String json = Json.write(proof.get());
      save("Save Certificate", name, "json", (file, work, remarks) -> AtomicFile.write(file, json));
    } catch (BadInputException e) {
      notices.warn(Topic.WRITING, "There is " + e.getMessage() + ".");
    }
  }

  public void copyLine(CommandLines.Line line, Consumer<String> clipboard) {
    clipboard.accept(line.text());
    String why =
        "Options cannot say all that is on screen, so the command reads the scenario: save that"
            + " first, and run it in the same folder.";
    notices.report(
        Topic.WRITING, "Copied the command.", line.needsFile() ? List.of(why) : List.of());
  }

  /** Makes a figure in the background, as it was seen when it was asked for. */
  private interface Drawing {
    SeenFigure make(Work work, Consumer<String> remarks);
  }

  private Drawing drawing(FigureKind<?> kind, Scenario scenario) {
    ViewState.Plot view = document.viewpoints().seen(kind);
    return (work, remarks) -> {
      SeenFigure seen = SeenFigure.of(kind, scenario, view, cache, work);
      // A figure that comes wholly from the cache never checks for Cancel itself.
      work.check();
      if (!seen.plotted().problems().isEmpty()) {
        remarks.accept(
            "The figure " + kind + " lacks some points. " + seen.plotted().problemSummary());
      }
      return seen;
    };
  }

  /**
   * Writes the scenario, and every figure as a picture and as CSV. It asks before replacing files.
   */
  public void all() {
    Scenario scenario = beginExport();
    PictureChoice choice = choose("Export All Figures").orElse(null);
    if (choice != null) {
      prompts.folder("Export All Figures").ifPresent(folder -> all(scenario, choice, folder));
    }
  }

  private void all(Scenario scenario, PictureChoice choice, Path folder) {
    // Only Save may overwrite the open file, since the scenario on screen could be a lesson's.
    Path usual = folder.resolve("scenario." + ScenarioFile.EXTENSION);
    boolean isOpen = document.file().filter(open -> AtomicFile.isSame(open, usual)).isPresent();
    String scenarioName = (isOpen ? "exported-" : "") + usual.getFileName();
    List<String> names = new ArrayList<>(List.of(scenarioName));
    List<FigureKind<?>> kinds = new ArrayList<>(Subjects.figures());
    List<FigureKind<?>> sweeps =
        Subjects.sweeps().stream().<FigureKind<?>>map(Sweepable::figure).toList();
    kinds.addAll(sweeps);
    for (FigureKind<?> kind : kinds) {
      names.addAll(List.of(kind + "." + choice.format(), kind + ".csv"));
    }
    long taken = names.stream().filter(name -> Files.exists(folder.resolve(name))).count();
    if (taken > 0
        && !prompts.mayReplace(Numerals.count(taken, "file") + " in " + folder.getFileName())) {
      return;
    }
    List<Drawing> drawings = kinds.stream().map(kind -> drawing(kind, scenario)).toList();
    AtomicInteger written = new AtomicInteger();
    Set<String> remarks = new CopyOnWriteArraySet<>();
    queue.submit(
        work -> {
          work.check();
          ScenarioFile.write(folder.resolve(scenarioName), scenario, remarks::add);
          written.incrementAndGet();
          work.forEach(
              drawings.size(),
              i -> {
                FigureKind<?> kind = kinds.get(i);
                SeenFigure seen;
                try {
                  seen = drawings.get(i).make(work, remarks::add);
                } catch (BadInputException e) {
                  // One figure that these settings rule out must not take the others with it.
                  remarks.add("The figure " + kind + " was left out: " + e.getMessage() + ".");
                  return;
                }
                // One picture at a time: each takes megabytes while it is made.
                synchronized (written) {
                  TableFormat format =
                      sweeps.contains(kind)
                          ? TableFormat.firstChoice(seen.figure())
                          : TableFormat.DETAILED;
                  format.write(folder.resolve(kind + ".csv"), seen.figure());
                  written.incrementAndGet();
                  Path picture = folder.resolve(kind + "." + choice.format());
                  choice.write(picture, seen, remarks::add);
                  written.incrementAndGet();
                }
              });
          return written.get();
        },
        count ->
            notices.report(
                Topic.WRITING,
                "Saved " + count + " files in " + folder.getFileName() + ".",
                remarks),
        e -> {
          String after = " after " + written.get() + " of " + names.size() + " files.";
          notices.warn(
              Topic.WRITING,
              e instanceof CancellationException
                  ? "Export All was cancelled" + after
                  : "Export All failed" + after + " " + Notices.describe(e));
        });
  }

  private interface Job {
    void write(Path file, Work work, Consumer<String> remarks);
  }

  /** Asks for a file, runs a job that writes it, and reports its end in one message. */
  private void save(String title, Object name, Object extension, Job job) {
    prompts
        .saveAs(title, name.toString(), extension.toString())
        .ifPresent(target -> save(target, String.valueOf(target.getFileName()), job));
  }

  private void save(Path target, String what, Job job) {
    queue.<Set<String>>submit(
        work -> {
          Set<String> remarks = new CopyOnWriteArraySet<>();
          work.check();
          job.write(target, work, remarks::add);
          return remarks;
        },
        remarks -> notices.report(Topic.WRITING, "Saved " + what + ".", remarks),
        e ->
            notices.warn(
                Topic.WRITING,
                e instanceof CancellationException
                    ? "Cancelled: " + target.getFileName() + " was not written."
                    : Notices.describe(e)));
  }

  /** Copies the command for a plot, as it is seen. */
  public void copyCommand(FigureKind<?> kind, Consumer<String> clipboard) {
    if (PaperFigures.ALL.stream().anyMatch(paper -> paper.kind().equals(kind))) {
      notices.tell(
          "The command reproduce draws the paper’s figures, but only with the paper’s own"
              + " settings.");
    } else {
      copyLine(
          CommandLines.ofFigure(kind, beginExport(), document.viewpoints().seen(kind), fileName()),
          clipboard);
    }
  }

  /** Copies the command for a tab's result. */
  public void copyCommand(String command, Consumer<String> clipboard) {
    copyLine(CommandLines.ofResult(command, beginExport(), fileName()), clipboard);
  }

  private String fileName() {
    return document.file().map(file -> String.valueOf(file.getFileName())).orElse("");
  }
}
