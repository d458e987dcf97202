package keyrate;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import keyrate.figure.Overlay;
import keyrate.scenario.overlay.OverlayFile;
import keyrate.subject.Scenario;

/** Reads overlays of rates against n, as the qubit figures take them. */
public final class Overlays {
  private Overlays() {}

  public static List<Overlay> read(Path file) {
    return read(file, "", notice -> {});
  }

  public static List<Overlay> read(Path file, String columns, Consumer<String> notices) {
    return OverlayFile.read(file, List.of("n"), columns, Scenario.EMPTY, notices);
  }
}
