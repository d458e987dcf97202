package keyrate;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import keyrate.cli.output.OptionAdvice;
import keyrate.figure.Overlay;
import keyrate.rate.BadInputException;
import keyrate.scenario.overlay.OverlayFile;
import keyrate.subject.Scenario;

/** Reads overlays of rates against n, and words what it finds as the command line does. */
public final class Overlays {
  private Overlays() {}

  public static List<Overlay> read(Path file) {
    return read(file, "", notice -> {});
  }

  public static List<Overlay> read(Path file, String columns, Consumer<String> notices) {
    try {
      return OverlayFile.read(
          file,
          List.of("n"),
          columns,
          Scenario.EMPTY,
          remark -> notices.accept(OptionAdvice.on(remark)));
    } catch (BadInputException e) {
      throw new BadInputException(OptionAdvice.on(e), e);
    }
  }
}
