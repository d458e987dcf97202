package keyrate.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import keyrate.io.table.layout.Heading;

/** The questions that the window asks about files. Tests answer them without a dialog. */
public interface Prompts {
  /** What to do with changes that would be lost. */
  enum Unsaved {
    SAVE,
    DISCARD,
    CANCEL
  }

  /**
   * Asks for a name to write to. It is an existing file only if the user agreed to replace that.
   */
  Optional<Path> chooseName(String title, String name, String extension);

  /** Asks for a file to write, and gives it the extension if its name lacks that. */
  default Optional<Path> saveAs(String title, String name, String extension) {
    Optional<Path> chosen = chooseName(title, name, extension);
    if (chosen.isEmpty() || FileNames.hasExtension(chosen.get(), extension)) {
      return chosen;
    }
    // The system asked about the name as typed, not about the one with its extension.
    Path full = chosen.get().resolveSibling(chosen.get().getFileName() + "." + extension);
    boolean allowed = !Files.exists(full) || mayReplace(full.getFileName().toString());
    return allowed ? Optional.of(full) : Optional.empty();
  }

  Unsaved unsaved(String name);

  /** Asks how a picture should look, starting from an earlier choice. */
  Optional<PictureChoice> picture(String title, PictureChoice last);

  Optional<Path> open(String title, List<String> extensions);

  Optional<Path> folder(String title);

  boolean mayReplace(String what);

  /**
   * Asks which columns hold x, the rate and the series. The answer is in the form of {@code
   * --columns}.
   */
  Optional<String> columns(String fileName, List<Heading> headings, List<String> axes);
}
