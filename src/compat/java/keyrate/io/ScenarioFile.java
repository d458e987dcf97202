package keyrate.io;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import keyrate.compat.Convert;
import keyrate.figure.FigureKind;
import keyrate.figure.Scenario;
import keyrate.figure.export.Embedded;

/**
 * A scenario as JSON, in a file of its own or inside an exported PNG or SVG.
 *
 * @deprecated It stays for programs that already use it. See docs/java.md.
 */
@Deprecated
public final class ScenarioFile {
  public static final String EXTENSION = keyrate.scenario.ScenarioFile.EXTENSION;
  public static final String XML_NAMESPACE = Embedded.XML_NAMESPACE;

  private ScenarioFile() {}

  public static Scenario read(Path file, Consumer<String> notices) {
    return Convert.out(keyrate.scenario.ScenarioFile.read(file, notices));
  }

  public static Map<String, Object> json(Path file) {
    return keyrate.scenario.ScenarioFile.json(file);
  }

  public static Scenario parse(Map<String, Object> json, String name, Consumer<String> notices) {
    return Convert.out(keyrate.scenario.ScenarioFile.parse(json, name, notices));
  }

  public static String embedded(Scenario scenario, Consumer<String> notices) {
    return keyrate.scenario.ScenarioFile.embedded(Convert.in(scenario), "", notices);
  }

  public static String embedded(Scenario scenario, FigureKind figure, Consumer<String> notices) {
    return keyrate.scenario.ScenarioFile.embedded(Convert.in(scenario), figure.toString(), notices);
  }

  public static void write(Path file, Scenario scenario, Consumer<String> notices) {
    write(file, scenario, Map.of(), notices);
  }

  public static void write(
      Path file, Scenario scenario, Map<String, Object> view, Consumer<String> notices) {
    keyrate.scenario.ScenarioFile.write(file, Convert.in(scenario), view, notices);
  }
}
