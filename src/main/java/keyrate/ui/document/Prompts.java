package keyrate.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import keyrate.csv.Heading;

/** The questions that the window asks about files. Tests answer them without a dialog. */
public interface Prompts {
  /** Asks for a file to write. The answer may exist only if the user agreed to replace it. */
  Optional<Path> saveAs(String title, String name, String extension);

  Optional<Path> open(String title, List<String> extensions);

  Optional<Path> folder(String title);

  boolean mayReplace(String what);

  /**
   * Asks which of a file's columns are n, the rate and the series, as {@code --columns} takes them.
   */
  Optional<String> columns(String fileName, List<Heading> headings);
}
