package keyrate.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import keyrate.io.Preferences;
import keyrate.support.Host;

/** Finds the settings folder. A new one starts as a copy of an earlier version's. */
public final class SettingsFolder {
  private SettingsFolder() {}

  /**
   * Returns this user's folder. Earlier versions ignored {@code $HOME}, so theirs may be elsewhere.
   */
  public static Path find() {
    Host host = Host.current();
    Path folder = Preferences.folder();
    if (host != Host.WINDOWS) {
      Stream.of(System.getProperty("user.home"), "?")
          .forEach(home -> adopt(host.settingsFolder(Path.of(home), System.getenv()), folder));
    }
    return folder;
  }

  /** Copies an old folder, unless the new one is in use. The old one stays for older versions. */
  static void adopt(Path old, Path folder) {
    if (Files.exists(folder) || !Files.isDirectory(old)) {
      return;
    }
    try (Stream<Path> files = Files.walk(old.toRealPath())) {
      Path from = old.toRealPath();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(from.relativize(file));
        Files.createDirectories(Objects.requireNonNull(copy.getParent()));
        Files.copy(file, copy);
      }
    } catch (IOException | UncheckedIOException e) {
      // The window opens all the same, and says so if it cannot write to its folder.
    }
  }
}
