package keyrate.chart;

import java.io.File;
import java.util.EnumSet;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.scene.text.Font;
import keyrate.draw.Face;

/** Prepares JavaFX for the window. */
public final class FxRuntime {
  /** Held here, or the logger would be collected and its level lost. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private static final Set<Face.Style> LOADED = EnumSet.noneOf(Face.Style.class);

  private FxRuntime() {}

  /** ChartFX is no module, so JavaFX runs from the class path, and would warn every user of it. */
  public static void silenceStartupWarning() {
    JAVAFX_LOG.setLevel(Level.SEVERE);
    // With no writable home JavaFX unpacks its native libraries here too, but complains of each
    // one.
    if (!new File(System.getProperty("user.home")).canWrite()) {
      System.getProperties()
          .putIfAbsent(
              "javafx.cachedir",
              new File(
                      System.getProperty("java.io.tmpdir"),
                      ".openjfx_" + System.getProperty("user.name") + "/cache")
                  .getPath());
    }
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
