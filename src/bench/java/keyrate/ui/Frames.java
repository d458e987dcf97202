package keyrate.ui;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import keyrate.chart.FxRuntime;

/** Waits, from outside the UI thread, until a frame has been painted. */
final class Frames {
  private Frames() {}

  static void startToolkit() {
    FxRuntime.silenceStartupWarning();
    Platform.setImplicitExit(false);
    Platform.startup(() -> {});
  }

  static <T> T onFx(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, Platform::runLater).join();
  }

  /**
   * Makes a change, and returns the milliseconds until a frame is painted in which all is ready.
   */
  static double time(Scene scene, Runnable change, BooleanSupplier ready) {
    CompletableFuture<Long> painted = new CompletableFuture<>();
    long start = System.nanoTime();
    Platform.runLater(
        () -> {
          change.run();
          scene.addPostLayoutPulseListener(
              new Runnable() {
                @Override
                public void run() {
                  if (ready.getAsBoolean()) {
                    scene.removePostLayoutPulseListener(this);
                    // After this pulse, a job for the render thread queues behind the frame's
                    // painting.
                    Platform.runLater(
                        () -> {
                          var unused =
                              Toolkit.getToolkit()
                                  .addRenderJob(
                                      new RenderJob(() -> painted.complete(System.nanoTime())));
                        });
                  } else {
                    Platform.requestNextPulse();
                  }
                }
              });
          Platform.requestNextPulse();
        });
    return (painted.join() - start) / 1e6;
  }

  /** Prints the clock's milliseconds, for the program that launched this one, and exits. */
  static void printTimeAndExit() {
    System.out.println(System.currentTimeMillis());
    System.exit(0);
  }
}
