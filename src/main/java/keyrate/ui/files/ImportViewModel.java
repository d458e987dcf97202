package keyrate.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import keyrate.figure.Numerals;
import keyrate.figure.Overlay;
import keyrate.io.table.UnclearColumns;
import keyrate.lesson.Lesson;
import keyrate.lesson.LessonFile;
import keyrate.qubit.CurveFile;
import keyrate.refusal.Remedy;
import keyrate.scenario.ScenarioFile;
import keyrate.scenario.Subjects;
import keyrate.scenario.overlay.OverlayFile;
import keyrate.subject.Scenario;
import keyrate.subject.Subject;
import keyrate.ui.document.Document;
import keyrate.ui.notice.Notices;
import keyrate.ui.notice.Notices.Topic;
import keyrate.ui.task.FileQueue;

/**
 * Imports other people's curves, and decides what to do with a dropped file.
 *
 * @param otherTables imports a dropped table if it is no overlay, and otherwise runs its second
 *     argument
 */
public record ImportViewModel(
    Document document,
    FileQueue queue,
    FilesViewModel files,
    Prompts prompts,
    Notices notices,
    ObservableValue<Subject<?>> shown,
    BiConsumer<Path, Runnable> otherTables,
    Consumer<Path> curves,
    Consumer<Lesson> lessons) {
  public static final List<String> TABLES = List.of("csv", "tsv", "txt", "dat");

  /** Returns whether a file is used beside the user's scenario, and does not replace it. */
  public static boolean isImported(Path file) {
    return Stream.concat(TABLES.stream(), Stream.of(CurveFile.EXTENSION, LessonFile.EXTENSION))
        .anyMatch(extension -> FileNames.hasExtension(file, extension));
  }

  /** Asks for a file, and takes it as if it were dropped. */
  public void open() {
    List<String> extensions =
        List.of(ScenarioFile.EXTENSION, LessonFile.EXTENSION, "json", "png", "svg");
    prompts
        .open("Open a Scenario, a Lesson or an Exported Picture", extensions)
        .ifPresent(this::drop);
  }

  /** Opens or imports a dropped file, by its extension. */
  public void drop(Path file) {
    notices.clear(Topic.READING);
    if (TABLES.stream().anyMatch(extension -> FileNames.hasExtension(file, extension))) {
      otherTables.accept(file, () -> importOverlay(file, ""));
    } else if (FileNames.hasExtension(file, CurveFile.EXTENSION)) {
      curves.accept(file);
    } else if (FileNames.hasExtension(file, LessonFile.EXTENSION)) {
      queue.submit(
          work -> LessonFile.read(FileNames.requireRegular(file)),
          lessons,
          e -> notices.fail(Topic.READING, e));
    } else {
      files.open(file);
    }
  }

  public void importOverlay() {
    notices.clear(Topic.READING);
    prompts.open("Import a Table of Rates", TABLES).ifPresent(file -> importOverlay(file, ""));
  }

  private void importOverlay(Path file, String columns) {
    List<String> remarks = new CopyOnWriteArrayList<>();
    // A file that does not name its x axis is taken to be for the plot in view.
    List<String> axes =
        Stream.concat(shown.getValue().rules().overlayAxes().stream(), Overlay.AXES.stream())
            .distinct()
            .toList();
    Scenario own = document.own();
    queue.submit(
        work ->
            OverlayFile.read(
                FileNames.requireRegular(file),
                axes,
                columns,
                own,
                remark -> remarks.add(remark.worded(". ", ImportViewModel::words))),
        overlays -> add(overlays, new ArrayList<>(FileNames.shortened(remarks, file))),
        e -> {
          if (e.getCause() instanceof UnclearColumns unclear
              && unclear.headings().size() > 1
              && columns.isEmpty()) {
            prompts
                .columns(String.valueOf(file.getFileName()), unclear.headings(), axes)
                .ifPresent(chosen -> importOverlay(file, chosen));
          } else {
            notices.fail(Topic.READING, e);
          }
        });
  }

  private void add(List<Overlay> overlays, List<String> remarks) {
    // Leave the lesson first, or the overlays would be lost when it ends.
    document.leaveCopy();
    int before = document.scenario().overlays().size();
    document.edit(document.scenario().plus(overlays));
    int replaced = before + overlays.size() - document.scenario().overlays().size();
    if (replaced > 0) {
      String count = Numerals.count(replaced, "overlay");
      remarks.add("This replaced " + count + " of the same name, which Undo brings back.");
    }
    Overlay first = overlays.get(0);
    String axis = first.axis();
    String plot = Subjects.overlaidAlong(axis).say("overlay on " + axis);
    notices.report(
        "Added " + Numerals.count(overlays.size(), "overlay") + " to " + plot + ".",
        remarks,
        () -> document.scenario().overlays().contains(first));
  }

  /** Words a remedy as a change to the file, since the window has no option for naming columns. */
  private static String words(Remedy remedy) {
    return switch (remedy.action()) {
      case DRAW_SEVERAL ->
          "To draw a column of rates as well, import a file in which it is the only one";
      case SPLIT -> "To split it, add a column called series";
      default -> "";
    };
  }
}
