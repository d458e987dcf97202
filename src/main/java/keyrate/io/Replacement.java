package keyrate.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import keyrate.support.Host;

/**
 * Puts a finished file in the place of an old one. Windows refuses that while a viewer or a virus
 * scanner has either file open, so the move is tried several times.
 */
final class Replacement {
  /** The pauses double from this, and come to about a second and a quarter. */
  private static final long FIRST_PAUSE_MILLIS = 10;

  private static final int TRIES = 8;

  /** An operation on a file, which may fail. */
  interface Attempt {
    void run() throws IOException;
  }

  private Replacement() {}

  static void move(Path draft, Path target) throws IOException {
    retry(
        Host.current(),
        () -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE),
        millis -> LockSupport.parkNanos(millis * 1_000_000));
  }

  static void retry(Host host, Attempt attempt, LongConsumer pause) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        attempt.run();
        return;
      } catch (FileSystemException e) {
        // Java has no class of its own for a sharing violation, and its text is in the system's
        // language.
        boolean inUse =
            host.locksOpenFiles()
                && (e instanceof AccessDeniedException
                    || e.getClass() == FileSystemException.class);
        if (!inUse) {
          throw e;
        }
        if (tries == TRIES) {
          String reason = Objects.requireNonNullElse(e.getReason(), "access is denied").strip();
          IOException busy =
              new IOException(
                  "it seems that another program has it open, so close it there and try again"
                      + " (Windows says: %s)".formatted(reason));
          busy.addSuppressed(e);
          throw busy;
        }
        pause.accept(FIRST_PAUSE_MILLIS << (tries - 1));
      }
    }
  }
}
