package keyrate.io.input;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** The file name {@code -}, which stands for standard input or standard output. */
public final class StandardStreams {
  private StandardStreams() {}

  public static boolean areMeant(Path file) {
    return file.toString().equals("-");
  }

  static InputStream input() {
    return new BufferedInputStream(System.in) {
      @Override
      public void close() {}
    };
  }

  public static void write(ByteArrayOutputStream content) throws IOException {
    content.writeTo(System.out);
    if (System.out.checkError()) {
      throw new IOException("standard output is closed");
    }
  }
}
