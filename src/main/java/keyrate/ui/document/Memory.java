package keyrate.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import keyrate.figure.Scenario;
import keyrate.io.AtomicFile;
import keyrate.io.Preferences;
import keyrate.io.ScenarioFile;
import keyrate.rate.BadInputException;
import keyrate.ui.notice.Notices;

/** What is kept from one start to the next. Nothing that is wrong with it stops the window. */
public final class Memory {
  private final Path folder;
  private final List<String> problems = new ArrayList<>();
  private final Preferences preferences;
  private final Scenario scenario;
  private long newestSaved = -1;

  /** Reads the folder. A file to open, if one is given and sound, replaces the last scenario. */
  public Memory(Path folder, Optional<Path> given) {
    this.folder = folder;
    this.preferences =
        recall(Optional.of(preferencesFile()).filter(Files::exists), Preferences::read)
            .orElse(Preferences.FIRST_START);
    Function<Path, Scenario> reader = file -> ScenarioFile.read(file, problems::add);
    this.scenario =
        recall(given, reader)
            .or(() -> recall(Optional.of(scenarioFile()).filter(Files::exists), reader))
            .orElse(Scenario.START);
  }

  private <T> Optional<T> recall(Optional<Path> file, Function<Path, T> reader) {
    try {
      return file.map(reader);
    } catch (BadInputException e) {
      problems.add(Notices.describe(e));
      return Optional.empty();
    }
  }

  public Preferences preferences() {
    return preferences;
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Returns what could not be read. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** Saves from any thread. Of two saves that cross, the one with the higher number stands. */
  public synchronized void save(
      long number, Preferences newPreferences, Scenario last, Consumer<String> notices) {
    if (number > newestSaved) {
      newestSaved = number;
      AtomicFile.makeFolder(folder);
      newPreferences.write(preferencesFile(), notices);
      ScenarioFile.write(scenarioFile(), last, notices);
    }
  }

  private Path preferencesFile() {
    return folder.resolve("preferences.json");
  }

  private Path scenarioFile() {
    return folder.resolve("last." + ScenarioFile.EXTENSION);
  }
}
