package keyrate;

import java.lang.reflect.InvocationTargetException;

/**
 * The jar's entry point. It is built for an old Java, so that it can tell one that it is too old.
 */
final class Launcher {
  private static final int NEEDED = 17;

  private Launcher() {}

  public static void main(String[] args) throws Throwable {
    String version = System.getProperty("java.specification.version");
    if (!isNewEnough(version)) {
      System.err.println(
          "error: Keyrate Explorer needs Java "
              + NEEDED
              + " or newer, but this is Java "
              + version);
      System.exit(1);
    }
    try {
      Class.forName("keyrate.Main").getMethod("main", String[].class).invoke(null, (Object) args);
    } catch (InvocationTargetException e) {
      throw e.getCause() == null ? e : e.getCause();
    }
  }

  /** Java 8 calls itself 1.8. */
  static boolean isNewEnough(String version) {
    return Integer.parseInt(version.replaceFirst("\\D.*", "")) >= NEEDED;
  }
}
