package keyrate.io;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.function.Consumer;
import keyrate.figure.Scenario;

/**
 * PNG files that carry their resolution and their scenario.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class PngFile {
  public static final long MOST_PIXELS = keyrate.figure.export.PngFile.MOST_PIXELS;

  private PngFile() {}

  public static void write(
      Path file, BufferedImage image, double dpi, Scenario scenario, Consumer<String> notices) {
    write(file, image, dpi, ScenarioFile.embedded(scenario, notices));
  }

  public static void write(Path file, BufferedImage image, double dpi, String json) {
    keyrate.figure.export.PngFile.write(file, image, dpi, json);
  }
}
