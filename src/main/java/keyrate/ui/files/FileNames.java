package keyrate.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import keyrate.rate.BadInputException;
import keyrate.scenario.ScenarioFile;
import org.jspecify.annotations.Nullable;

/** The rules for the names of files. */
public final class FileNames {
  private FileNames() {}

  static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  /** Returns a scenario file's name without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?i)\\." + ScenarioFile.EXTENSION + "$", "");
  }

  static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** Returns the file that Save may overwrite, or null for a picture or a certificate. */
  static @Nullable Path toSaveTo(Path opened) {
    return hasExtension(opened, ScenarioFile.EXTENSION) ? absolute(opened) : null;
  }

  /** Refuses a pipe or a device, since reading one could block the file queue for ever. */
  public static Path requireRegular(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new BadInputException("cannot read " + file + ": it is not a regular file");
    }
    return file;
  }

  /** Returns remarks on a file with its name in place of its whole path. */
  public static List<String> shortened(List<String> remarks, Path file) {
    return remarks.stream()
        .map(remark -> remark.replace(file.toString(), String.valueOf(file.getFileName())))
        .toList();
  }
}
