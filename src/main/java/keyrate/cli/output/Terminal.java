package keyrate.cli.output;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import keyrate.support.Host;
import keyrate.text.UserText;

/**
 * Standard output and standard error.
 *
 * @param interactive whether standard error is a terminal, which alone gets progress
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  private static final long TICK_MILLIS = 250;
  private static final int BAR_WIDTH = 24;

  public static Terminal ofProcess() {
    return new Terminal(
        writer(FileDescriptor.out, "stdout"),
        writer(FileDescriptor.err, "stderr"),
        errorIsTerminal());
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on the Java that we ship.
  private static PrintWriter writer(FileDescriptor stream, String name) {
    Host host = Host.current();
    Charset encoding =
        host.encodingOf(
            name, System.getProperties(), host == Host.WINDOWS && System.console() != null);
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), encoding), 1 << 16));
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on the Java that we ship.
  private static boolean errorIsTerminal() {
    try {
      // Java can only tell whether standard input and output are both terminals. Linux can tell us
      // about standard error.
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts|tty).*");
    } catch (IOException e) {
      // Java 17, which we ship, sets this property only if standard error is a terminal too.
      return System.console() != null
          && (Runtime.version().feature() > 18
              || System.getProperty("sun.stderr.encoding") != null);
    }
  }

  public void print(String text) {
    out.print(text);
    if (out.checkError()) {
      throw new IllegalStateException("cannot write to standard output");
    }
  }

  public void notice(String message) {
    err.print(UserText.oneLine(message) + "\n");
    err.flush();
  }

  /** Returns a progress bar that is filled to some share. */
  public static String bar(double share) {
    int filled = (int) (BAR_WIDTH * share);
    return "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "]";
  }

  /** Runs a job. On a terminal, a slow one shows its status on a line that is wiped at the end. */
  public <T> T withProgress(Supplier<String> status, Supplier<T> job) {
    if (!interactive) {
      return job.get();
    }
    Semaphore finished = new Semaphore(0);
    Thread ticker = new Thread(() -> tick(status, finished), "progress");
    ticker.setDaemon(true);
    ticker.start();
    try {
      return job.get();
    } finally {
      finished.release();
      try {
        ticker.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void tick(Supplier<String> status, Semaphore finished) {
    String wipe = "";
    try {
      while (!finished.tryAcquire(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        String text = status.get();
        err.print(wipe + text + "\r");
        err.flush();
        wipe = " ".repeat(text.length()) + "\r";
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    err.print(wipe);
    err.flush();
  }
}
