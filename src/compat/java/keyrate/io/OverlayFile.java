package keyrate.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import keyrate.cli.output.OptionAdvice;
import keyrate.compat.Convert;
import keyrate.figure.Overlay;
import keyrate.figure.Scenario;
import keyrate.rate.Parameter;

/**
 * Reads other people's rates from a table.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class OverlayFile {

  private OverlayFile() {}

  public static List<Overlay> read(Path file) {
    return read(file, "", notice -> {});
  }

  public static List<Overlay> read(Path file, String columns, Consumer<String> notices) {
    return read(file, List.of(Parameter.N.key()), columns, notices);
  }

  public static List<Overlay> read(
      Path file, List<String> axes, String columns, Consumer<String> notices) {
    return read(file, axes, columns, Scenario.START, notices);
  }

  public static List<Overlay> read(
      Path file, List<String> axes, String columns, Scenario scenario, Consumer<String> notices) {
    return Convert.withOptions(
        () ->
            keyrate.scenario.overlay.OverlayFile.read(
                file,
                axes,
                columns,
                Convert.in(scenario),
                remark -> notices.accept(OptionAdvice.on(remark))));
  }
}
