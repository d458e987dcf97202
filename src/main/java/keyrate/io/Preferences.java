package keyrate.io;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import keyrate.rate.BadInputException;
import keyrate.support.Host;

/**
 * What the window remembers, apart from the last scenario.
 *
 * @param width the size of the window; 0 until it has been open once
 * @param recent scenario files, the latest first
 * @param file the file that the last scenario belongs to, or empty
 * @param changed whether the last scenario has changes that its file lacks
 * @param tab the open tab, or empty
 */
public record Preferences(
    double width,
    double height,
    boolean maximized,
    boolean dark,
    boolean tourOffered,
    List<String> recent,
    String file,
    boolean changed,
    String tab) {
  public static final Preferences FIRST_START =
      new Preferences(0, 0, false, false, false, List.of());

  public Preferences {
    recent = List.copyOf(recent);
  }

  /** Makes preferences with no file and no tab. */
  public Preferences(
      double width,
      double height,
      boolean maximized,
      boolean dark,
      boolean tourOffered,
      List<String> recent) {
    this(width, height, maximized, dark, tourOffered, recent, "", false, "");
  }

  /** Returns this user's folder for the program's settings, where each system expects it. */
  public static Path folder() {
    Host host = Host.current();
    String javasHome = System.getProperty("user.home");
    return host.settingsFolder(
        host.home(javasHome, System.getenv()).orElseGet(() -> Path.of(javasHome)), System.getenv());
  }

  public static Preferences read(Path file) {
    Map<String, Object> json = Json.read(file);
    Json.checkFormat(json, file.toString(), "preferences");
    if (json.getOrDefault("width", BigDecimal.ZERO) instanceof BigDecimal width
        && isSize(width)
        && json.getOrDefault("height", BigDecimal.ZERO) instanceof BigDecimal height
        && isSize(height)
        && json.getOrDefault("maximized", false) instanceof Boolean maximized
        && json.getOrDefault("theme", "light") instanceof String theme
        && theme.matches("light|dark")
        && json.getOrDefault("tour_offered", false) instanceof Boolean offered
        && json.getOrDefault("recent", List.of()) instanceof List<?> recent
        && recent.stream().allMatch(String.class::isInstance)
        && json.getOrDefault("file", "") instanceof String named
        && json.getOrDefault("changed", false) instanceof Boolean changed
        && json.getOrDefault("tab", "") instanceof String tab) {
      return new Preferences(
          width.doubleValue(),
          height.doubleValue(),
          maximized,
          theme.equals("dark"),
          offered,
          recent.stream().map(Object::toString).filter(Preferences::isPath).toList(),
          isPath(named) ? named : "",
          changed,
          tab);
    }
    throw new BadInputException(file + " is damaged: one of its values is of the wrong kind");
  }

  private static boolean isSize(BigDecimal size) {
    return size.signum() >= 0 && size.doubleValue() < 1e6;
  }

  /**
   * A name saved in one locale may be an invalid path in another. Only that name is then dropped.
   */
  private static boolean isPath(String text) {
    try {
      return Path.of(text).getFileName() != null;
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Saves the preferences. If the old file cannot be read, a copy of it is kept. */
  public void write(Path file, Consumer<String> notices) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    json.put("width", width);
    json.put("height", height);
    json.put("maximized", maximized);
    json.put("theme", dark ? "dark" : "light");
    json.put("tour_offered", tourOffered);
    json.put("recent", recent);
    json.put("file", this.file);
    json.put("changed", changed);
    json.put("tab", tab);
    AtomicFile.keepIfUnreadable(file, Preferences::read, notices);
    AtomicFile.write(file, Json.write(json));
  }
}
