package keyrate.chart;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.text.Font;

/** Starts JavaFX quietly, with or without a display. */
public final class FxRuntime {
  /** Held here, or the logger would be collected and its level lost. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private static boolean started;
  private static boolean fontsLoaded;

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
  public static synchronized void loadFonts() {
    if (!fontsLoaded) {
      for (String name : List.of("SourceSans3-Regular.ttf", "SourceSans3-Bold.ttf")) {
        Font.loadFont(
            Objects.requireNonNull(FxRuntime.class.getResource(name)).toExternalForm(), 12);
      }
      fontsLoaded = true;
    }
  }

  /** Runs a task on the JavaFX thread, starting a toolkit with no display if there is none. */
  static <T> T call(Supplier<T> task) {
    startHeadless();
    try {
      return CompletableFuture.supplyAsync(task, Platform::runLater).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof LinkageError missing) {
        throw noGraphics(missing);
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Records that the window has started the toolkit. */
  public static synchronized void startedByWindow() {
    started = true;
  }

  private static synchronized void startHeadless() {
    if (started) {
      return;
    }
    silenceStartupWarning();
    Map.of(
            "glass.platform",
            "Monocle",
            "monocle.platform",
            "Headless",
            "prism.order",
            "sw",
            "prism.maxvram",
            "4g")
        .forEach(System.getProperties()::putIfAbsent);
    try {
      Platform.startup(() -> {});
    } catch (IllegalStateException alreadyRunning) {
      // A program that embeds us has its own toolkit, which will do.
    } catch (LinkageError | RuntimeException e) {
      throw noGraphics(e);
    }
    started = true;
  }

  private static IllegalStateException noGraphics(Throwable cause) {
    return new IllegalStateException(
        "cannot draw text: install pango, freetype, fontconfig and a font (" + cause + ")", cause);
  }
}
