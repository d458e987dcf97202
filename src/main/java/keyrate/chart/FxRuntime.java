package keyrate.chart;

import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.EnumSet;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.scene.text.Font;
import keyrate.figure.canvas.Face;

/** Prepares JavaFX for the window. */
public final class FxRuntime {
  /** Held here, or the logger would be collected and its level lost. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private static final Set<Face.Style> LOADED = EnumSet.noneOf(Face.Style.class);

  private FxRuntime() {}

  /** ChartFX is no module, so JavaFX runs from the class path, and would warn every user of it. */
  public static void silenceStartupWarning() {
    JAVAFX_LOG.setLevel(Level.SEVERE);
    allowOffHeapMemory();
    // Without a writable home, JavaFX would use this folder anyway, but warn for each library.
    if (!new File(System.getProperty("user.home")).canWrite()) {
      String name = ".openjfx_" + System.getProperty("user.name") + "/cache";
      File cache = new File(System.getProperty("java.io.tmpdir"), name);
      System.getProperties().putIfAbsent("javafx.cachedir", cache.getPath());
    }
  }

  /**
   * JavaFX 21, the last for Java 17, draws with {@code sun.misc.Unsafe}, and from Java 24 on that
   * prints a warning. A flag silences it, but a jar cannot carry flags, so this marks it as given.
   */
  private static void allowOffHeapMemory() {
    if (Runtime.version().feature() < 24) {
      return;
    }
    try {
      unsafeField("memoryAccessWarned").setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException e) {
      JAVAFX_LOG.fine("This Java is laid out otherwise, which at worst leaves its warning: " + e);
    }
    try {
      Field instance = unsafeField("theUnsafe");
      // Freeing address 0 is harmless, and fails if this Java denies off-heap access.
      instance.getType().getMethod("freeMemory", long.class).invoke(instance.get(null), 0L);
    } catch (InvocationTargetException denied) {
      throw new IllegalStateException(
          "this Java keeps JavaFX from drawing: run it with java"
              + " --sun-misc-unsafe-memory-access=allow -jar, or use mvn javafx:run",
          denied);
    } catch (ReflectiveOperationException | RuntimeException e) {
      JAVAFX_LOG.fine("Cannot tell whether this Java lets JavaFX draw: " + e);
    }
  }

  private static Field unsafeField(String name) throws ReflectiveOperationException {
    Field field = Class.forName("sun.misc.Unsafe").getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  /** Loads the bundled typeface, so that text takes the same room on every system. */
  public static void loadFonts() {
    load(Face.Style.REGULAR);
    load(Face.Style.BOLD);
  }

  static synchronized void load(Face.Style style) {
    if (LOADED.add(style)) {
      Font.loadFont(style.resource().toExternalForm(), 12);
    }
  }

  /** Does nothing, since pictures are drawn without JavaFX. It stays for programs that call it. */
  public static void startedByWindow() {}
}
