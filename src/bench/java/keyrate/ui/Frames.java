package keyrate.ui;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import com.sun.javafx.tk.quantum.QuantumToolkit;
import java.lang.reflect.Method;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import keyrate.chart.FxRuntime;

/** Waits, from outside the UI thread, until a frame has been painted. */
final class Frames {
  private static final long FRAME_NANOS = 1_000_000_000 / 60;
  private static final long POLL_NANOS = 500_000;

  private Frames() {}

  static void startToolkit() {
    FxRuntime.silenceStartupWarning();
    Platform.setImplicitExit(false);
    Platform.startup(() -> {});
  }

  static <T> T onFx(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, Platform::runLater).join();
  }

  /** Makes a change, and waits until a frame is painted in which all is ready. */
  static void await(Scene scene, Runnable change, BooleanSupplier ready) {
    Frame frame = new Frame(scene, ready);
    Platform.runLater(() -> frame.follow(change));
    frame.painted.join();
  }

  /**
   * Makes a change, and returns the milliseconds until a frame is painted in which all is ready,
   * with no wait for JavaFX's timer. A frame starts right after the change. If that is too early
   * for the result, another starts as soon as the result is there.
   */
  static double work(Scene scene, Runnable change, BooleanSupplier ready) {
    Frame frame = new Frame(scene, ready);
    long start =
        onFx(
            () -> {
              long now = System.nanoTime();
              frame.follow(change);
              frame.pulse();
              return now;
            });
    while (!frame.laidOut && !onFx(frame::pulseIfReady)) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    long end = frame.painted.join();
    // Changes in quick succession would leave less time for background work than a drag does.
    while (System.nanoTime() < start + FRAME_NANOS) {
      LockSupport.parkNanos(start + FRAME_NANOS - System.nanoTime());
    }
    return (end - start) / 1e6;
  }

  /** The first frame in which all is ready. It looks after the layout of each. */
  private static final class Frame implements Runnable {
    private final Scene scene;
    private final BooleanSupplier ready;
    private final CompletableFuture<Long> painted = new CompletableFuture<>();
    private volatile boolean laidOut;

    Frame(Scene scene, BooleanSupplier ready) {
      this.scene = scene;
      this.ready = ready;
    }

    void follow(Runnable change) {
      change.run();
      scene.addPostLayoutPulseListener(this);
      Platform.requestNextPulse();
    }

    @Override
    public void run() {
      if (ready.getAsBoolean()) {
        laidOut = true;
        scene.removePostLayoutPulseListener(this);
        Platform.runLater(this::notePainting);
      } else {
        Platform.requestNextPulse();
      }
    }

    /** Returns whether the frame is laid out. */
    boolean pulseIfReady() {
      if (!laidOut && ready.getAsBoolean()) {
        pulse();
      }
      return laidOut;
    }

    /** Does what JavaFX's timer does. The public firePulse would neither animate nor paint. */
    void pulse() {
      try {
        Method pulse = QuantumToolkit.class.getDeclaredMethod("pulse");
        pulse.setAccessible(true);
        pulse.invoke(Toolkit.getToolkit());
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot start a frame", e);
      }
      if (laidOut) {
        notePainting();
      }
    }

    /** After a pulse, a job for the render thread queues behind the frame's painting. */
    private void notePainting() {
      var unused =
          Toolkit.getToolkit()
              .addRenderJob(new RenderJob(() -> painted.complete(System.nanoTime())));
    }
  }

  /** Prints the clock's milliseconds, for the program that launched this one, and exits. */
  static void printTimeAndExit() {
    System.out.println(System.currentTimeMillis());
    System.exit(0);
  }
}
