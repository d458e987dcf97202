package keyrate.io;

import java.io.IOException;
import java.nio.file.Path;
import keyrate.io.input.Failures;

/** A file could not be written. The message is one line for the user; the old file is whole. */
public final class WriteException extends RuntimeException {
  private static final long serialVersionUID = 1;

  WriteException(Path file, IOException cause) {
    super("cannot write " + file + ": " + Failures.reason(cause), cause);
  }
}
