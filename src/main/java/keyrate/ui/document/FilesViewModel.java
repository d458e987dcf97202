package keyrate.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import keyrate.csv.UnclearColumns;
import keyrate.explain.FixedCost;
import keyrate.figure.Numerals;
import keyrate.figure.Overlay;
import keyrate.figure.Scenario;
import keyrate.io.OverlayFile;
import keyrate.io.ScenarioFile;
import keyrate.search.Work;
import org.jspecify.annotations.Nullable;

/**
 * Opening, saving and importing. The work runs in the background, and a failure changes nothing.
 */
public final class FilesViewModel {
  private static final int MOST_RECENT = 8;

  private final ExplorerViewModel explorer;
  private final ExportViewModel exports;
  private final Prompts prompts;
  private final ObjectProperty<@Nullable Path> current = new SimpleObjectProperty<>();
  private final ObservableList<Path> recent = FXCollections.observableArrayList();

  public FilesViewModel(
      ExplorerViewModel explorer,
      ExportViewModel exports,
      Prompts prompts,
      List<String> recentFiles) {
    this.explorer = explorer;
    this.exports = exports;
    this.prompts = prompts;
    recent.addAll(recentFiles.stream().limit(MOST_RECENT).map(Path::of).toList());
  }

  /** The file that Save writes to, or null. */
  public ObjectProperty<@Nullable Path> currentProperty() {
    return current;
  }

  public ObservableList<Path> recent() {
    return recent;
  }

  public void open() {
    prompts
        .open("Open a Scenario or an Exported PNG", List.of(ScenarioFile.EXTENSION, "json", "png"))
        .ifPresent(this::open);
  }

  public void open(Path file) {
    List<String> notices = new CopyOnWriteArrayList<>();
    read(
        work -> ScenarioFile.read(file, notices::add),
        scenario -> {
          explorer.load(scenario);
          adopt(file);
          FixedCost.dropped(scenario.parameters(), explorer.parameters()).ifPresent(notices::add);
          explorer.notices().report("Opened " + file.getFileName() + ".", notices);
        });
  }

  /** Notes a file as recent. Save writes back only to a scenario file, never over a picture. */
  public void adopt(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    current.set(hasExtension(file, ScenarioFile.EXTENSION) ? absolute : null);
    recent.setAll(
        Stream.concat(Stream.of(absolute), recent.stream()).distinct().limit(MOST_RECENT).toList());
  }

  public void save() {
    Optional.ofNullable(current.get()).ifPresentOrElse(this::save, this::saveAs);
  }

  public void saveAs() {
    prompts.saveAs("Save Scenario", "scenario", ScenarioFile.EXTENSION).ifPresent(this::save);
  }

  private void save(Path file) {
    Scenario scenario = explorer.scenario();
    exports.write(
        file, (work, notices) -> ScenarioFile.write(file, scenario, notices), () -> adopt(file));
  }

  public void importOverlay() {
    prompts
        .open("Import a CSV of n and rate", List.of("csv", "tsv", "txt"))
        .ifPresent(this::importOverlay);
  }

  private void importOverlay(Path file) {
    importOverlay(file, "");
  }

  private void importOverlay(Path file, String columns) {
    List<String> notices = new CopyOnWriteArrayList<>();
    explorer
        .tasks()
        .<List<Overlay>>lane(
            overlays -> {
              int before = explorer.scenario().overlays().size();
              explorer.load(explorer.scenario().plus(overlays));
              int replaced = before + overlays.size() - explorer.scenario().overlays().size();
              if (replaced > 0) {
                notices.add(
                    Numerals.count(replaced, "overlay")
                        + " of the same name made way; Undo brings that back.");
              }
              explorer
                  .notices()
                  .report(
                      "Added "
                          + Numerals.count(overlays.size(), "overlay")
                          + " to the key-rate plot on Overview.",
                      notices);
            },
            e -> {
              if (e.getCause() instanceof UnclearColumns unclear
                  && unclear.headings().size() > 1
                  && columns.isEmpty()) {
                prompts
                    .columns(String.valueOf(file.getFileName()), unclear.headings())
                    .ifPresent(chosen -> importOverlay(file, chosen));
              } else {
                explorer.notices().fail(e);
              }
            })
        .request(work -> OverlayFile.read(file, columns, notices::add));
  }

  /** Opens or imports a dropped file, by its extension. */
  public void drop(Path file) {
    if (Stream.of("csv", "tsv", "txt").anyMatch(extension -> hasExtension(file, extension))) {
      importOverlay(file);
    } else {
      open(file);
    }
  }

  private <T> void read(Function<Work, T> reader, Consumer<T> use) {
    explorer.tasks().lane(use, explorer.notices()::fail).request(reader);
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }
}
