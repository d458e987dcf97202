package keyrate.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import keyrate.io.AtomicFile;
import keyrate.io.Preferences;
import keyrate.rate.BadInputException;
import keyrate.scenario.Opened;
import keyrate.scenario.ScenarioFile;
import keyrate.scenario.Subjects;
import keyrate.subject.Scenario;
import keyrate.subject.ViewState;
import keyrate.ui.document.Document;
import keyrate.ui.notice.Notices;
import org.jspecify.annotations.Nullable;

/**
 * The settings folder: preferences, the last scenario, and unsaved scenarios that were put aside. A
 * damaged folder never stops the window. After the start, every method except {@link #storeForGood}
 * must be called through the {@link FileQueue}.
 */
public final class StoredState {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH.mm.ss", Locale.ROOT);

  private final Path folder;
  private final List<String> problems = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final Preferences preferences;

  /**
   * The last scenario as this window read or wrote it. If the file holds another, that is unsaved
   * work from elsewhere and must be kept.
   */
  private @Nullable Scenario replaceable;

  private boolean ended;

  public StoredState(Path folder) {
    this.folder = folder;
    this.preferences =
        existing(preferencesFile())
            .flatMap(file -> tryToRead(() -> Preferences.read(file)))
            .orElse(Preferences.FIRST_START);
  }

  public Preferences preferences() {
    return preferences;
  }

  /** Opens and returns the given file if it can be read. Otherwise it opens what was open last. */
  Optional<Opened> restore(Document document, Optional<Path> given) {
    Optional<Opened> asked = given.flatMap(this::opened);
    if (asked.isPresent()) {
      Scenario scenario = asked.get().scenario();
      document.open(scenario, FileNames.toSaveTo(given.orElseThrow()), scenario);
      return asked;
    }
    Optional<Opened> left = existing(lastFile()).flatMap(this::opened);
    Optional<Scenario> last = left.map(Opened::scenario);
    replaceable = last.isPresent() ? scenarioIn(lastFile()).orElse(null) : null;
    Optional<Path> named =
        Optional.of(preferences.file()).filter(name -> !name.isEmpty()).map(Path::of);
    Optional<Opened> filed = named.flatMap(StoredState::existing).flatMap(this::opened);
    Optional<Scenario> inFile = filed.map(Opened::scenario);
    if (inFile.isPresent()) {
      // Without unsaved changes the file wins, since something else may have changed it.
      Scenario start = preferences.changed() ? last.orElse(inFile.get()) : inFile.get();
      document.open(start, named.orElseThrow(), inFile.get());
    } else {
      if (named.isPresent() && last.isPresent()) {
        problems.add(named.get() + " cannot be opened now. This is its scenario as you left it.");
      }
      document.open(last.orElse(Subjects.START), null, Subjects.START);
    }
    left.filter(one -> one.scenario().equals(document.scenario()))
        .or(() -> filed)
        .ifPresent(shown -> document.viewpoints().restore(shown.view().plots()));
    return Optional.empty();
  }

  static ViewState viewIn(Path file) {
    try {
      return Files.isRegularFile(file) ? Opened.read(file, remark -> {}).view() : ViewState.NONE;
    } catch (BadInputException e) {
      return ViewState.NONE;
    }
  }

  private Optional<Opened> opened(Path file) {
    // The last scenario's unknown keys were named when it was first opened.
    Consumer<String> said = file.equals(lastFile()) ? remark -> {} : remarks::add;
    return tryToRead(() -> Opened.read(file, said, remarks::add));
  }

  private <T> Optional<T> tryToRead(Supplier<T> reader) {
    try {
      return Optional.of(reader.get());
    } catch (RuntimeException | OutOfMemoryError e) {
      problems.add(Notices.describe(e));
      return Optional.empty();
    }
  }

  /** Returns the remarks on what was ignored in the file that is open at the start. */
  List<String> remarks() {
    return remarks;
  }

  /** Returns what could not be read at the start. */
  List<String> problems() {
    return problems.stream().distinct().toList();
  }

  /**
   * Stores the state for the next start. If that would overwrite unsaved work from an earlier start
   * or another window, that work is kept first.
   *
   * @return whether all of the scenario was stored
   */
  synchronized boolean store(
      Preferences now,
      Scenario last,
      ViewState view,
      Consumer<String> notices,
      Consumer<Path> onKept) {
    if (ended) {
      return true;
    }
    AtomicFile.makeFolder(folder);
    Scenario there = scenarioIn(lastFile()).orElse(null);
    if (there != null
        && !Arrays.asList(replaceable, last, Subjects.START).contains(there)
        && !isInItsFile(there)) {
      onKept.accept(keep(there, viewIn(lastFile())));
    }
    ScenarioFile.write(lastFile(), last, view.json(), notices);
    replaceable = scenarioIn(lastFile()).orElse(null);
    now.write(preferencesFile(), notices);
    return last.equals(replaceable);
  }

  /**
   * Stores the state as the process ends, and blocks any older write that is still in the queue.
   */
  synchronized void storeForGood(Preferences now, Scenario last, ViewState view) {
    try {
      store(now, last, view, notice -> {}, kept -> {});
    } finally {
      ended = true;
    }
  }

  private boolean isInItsFile(Scenario there) {
    try {
      return existing(preferencesFile())
          .flatMap(file -> scenarioIn(Path.of(Preferences.read(file).file())))
          .filter(saved -> Subjects.drawable(saved).equals(there))
          .isPresent();
    } catch (BadInputException e) {
      return false;
    }
  }

  /** Keeps a scenario that was never saved, under the time as its name. None is ever deleted. */
  Path keep(Scenario unsaved, ViewState view) {
    for (Path file : kept()) {
      if (scenarioIn(file).equals(Optional.of(unsaved))) {
        return file;
      }
    }
    AtomicFile.makeFolder(keptFolder());
    String stamp = STAMP.format(LocalDateTime.now(ZoneId.systemDefault()));
    Path file = keptFolder().resolve(stamp + "." + ScenarioFile.EXTENSION);
    for (int i = 2; Files.exists(file); i++) {
      file = keptFolder().resolve(stamp + " (" + i + ")." + ScenarioFile.EXTENSION);
    }
    ScenarioFile.write(
        file,
        unsaved,
        view.json(),
        leftOut -> {
          throw new IllegalStateException(
              "cannot keep the unsaved scenario: its overlays are too large");
        });
    return file;
  }

  /** Returns the latest of the kept scenarios, the newest first. */
  List<Path> kept() {
    try (Stream<Path> files = Files.list(keptFolder())) {
      return files
          .filter(file -> FileNames.hasExtension(file, ScenarioFile.EXTENSION))
          .sorted(Comparator.comparing(FileNames::stem).reversed())
          .limit(FilesViewModel.MOST_LISTED)
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  static Optional<Scenario> scenarioIn(Path file) {
    try {
      return existing(file).map(there -> ScenarioFile.read(there, notice -> {}));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private static Optional<Path> existing(Path file) {
    return Optional.of(file).filter(Files::isRegularFile);
  }

  private Path keptFolder() {
    return folder.resolve("unsaved");
  }

  private Path preferencesFile() {
    return folder.resolve("preferences.json");
  }

  private Path lastFile() {
    return folder.resolve("last." + ScenarioFile.EXTENSION);
  }
}
