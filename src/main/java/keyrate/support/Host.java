package keyrate.support;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * What depends on the operating system. Each rule is a plain function, so that any system can test
 * them all.
 */
public enum Host {
  LINUX,
  WINDOWS,
  MAC;

  /**
   * Returns this system. A test may name another in {@code keyrate.os}, since JavaFX reads {@code
   * os.name} too.
   */
  public static Host current() {
    return named(System.getProperty("keyrate.os", System.getProperty("os.name")));
  }

  static Host named(String osName) {
    return osName.startsWith("Windows") ? WINDOWS : osName.startsWith("Mac") ? MAC : LINUX;
  }

  /**
   * Returns the user's home, if they have one. Java's own idea of it ignores {@code $HOME}, and is
   * "?" for a user whom the system has no entry for.
   */
  public Optional<Path> home(String javasHome, Map<String, String> environment) {
    return Stream.of(this == WINDOWS ? "" : environment.getOrDefault("HOME", ""), javasHome)
        .filter(this::isAbsolute)
        .findFirst()
        .map(Path::of);
  }

  /** Returns the user's folder for the program's settings. */
  public Path settingsFolder(Path home, Map<String, String> environment) {
    BiFunction<String, String, Path> chosen =
        (variable, usual) -> {
          String folder = environment.getOrDefault(variable, "");
          // A relative folder would differ with where the program is started.
          return isAbsolute(folder) ? Path.of(folder) : home.resolve(usual);
        };
    return switch (this) {
      case LINUX -> chosen.apply("XDG_CONFIG_HOME", ".config").resolve("keyrate-explorer");
      case WINDOWS -> chosen.apply("APPDATA", "AppData/Roaming").resolve("Keyrate Explorer");
      case MAC -> home.resolve("Library/Application Support/Keyrate Explorer");
    };
  }

  private boolean isAbsolute(String folder) {
    return this == WINDOWS ? !folder.isEmpty() : folder.startsWith("/");
  }

  /** Returns whether a program that has a file open keeps others from replacing it. */
  public boolean locksOpenFiles() {
    return this == WINDOWS;
  }

  /**
   * Returns the encoding of a standard stream. It is UTF-8, but for a Windows console, which shows
   * only its own code page. Java 17 names that in a property, and only if the stream is a console.
   *
   * @param stream {@code stdout} or {@code stderr}
   */
  public Charset encodingOf(String stream, Properties properties, boolean anyConsole) {
    String usual = anyConsole ? properties.getProperty(stream + ".encoding", "UTF-8") : "UTF-8";
    String name = properties.getProperty("sun." + stream + ".encoding", usual);
    return this == WINDOWS && Charset.isSupported(name)
        ? Charset.forName(name)
        : StandardCharsets.UTF_8;
  }

  /**
   * Returns what to add to the error for a file name that came damaged from the command line, or
   * empty.
   */
  public String hintOnArgument(String typed) {
    return this == WINDOWS && typed.contains("?")
        ? ". Windows puts ? for letters outside its code page: rename the file, or pipe it in and"
            + " give -"
        : "";
  }

  /**
   * Returns whether the menu's Undo and Redo should act. On macOS they also fire for a key in a
   * dialog's text field.
   */
  public boolean menuMayUndo(boolean mainWindowFocused) {
    return this != MAC || mainWindowFocused;
  }

  /** Returns whether the system draws the menu bar, and brings its own Quit and its own keys. */
  public boolean hasSystemMenu() {
    return this == MAC;
  }

  public String redoKeys() {
    return this == WINDOWS ? "Shortcut+Y" : "Shortcut+Shift+Z";
  }

  /** Returns a function key, or another key on a Mac, whose system takes the function keys. */
  public String functionKey(String key, String onMac) {
    return this == MAC ? onMac : key;
  }
}
