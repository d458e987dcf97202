package keyrate.io.input;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import keyrate.rate.BadInputException;
import keyrate.support.Host;
import keyrate.text.UserText;

/** Opens text in any encoding that people save in: UTF-8, UTF-16, UTF-32 or Windows-1252. */
public final class TextInput {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private TextInput() {}

  /** Reads the name of a file. */
  public static Path path(String typed) {
    try {
      if (typed.isEmpty()) {
        throw new InvalidPathException(typed, "it is empty");
      }
      return Path.of(typed);
    } catch (InvalidPathException e) {
      String why = e.getReason() + Host.current().hintOnArgument(typed);
      throw new BadInputException(UserText.quote(typed) + " is no file name here: " + why, e);
    }
  }

  /** Opens a file, and names the cause if that fails. */
  public static InputStream stream(Path file) {
    InputGuard.noteInput(file);
    if (StandardStreams.areMeant(file)) {
      return StandardStreams.input();
    }
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      // Files.newInputStream and a bare FileInputStream both try to seek, which a pipe refuses.
      return Files.isRegularFile(file) || !Files.exists(file)
          ? Files.newInputStream(file)
          : new BufferedInputStream(new FileInputStream(file.toFile()));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Returns what a message calls an input. */
  public static String name(Path file) {
    return StandardStreams.areMeant(file) ? "standard input" : file.toString();
  }

  public static BadInputException unreadable(Object file, IOException cause) {
    return new BadInputException("cannot read " + file + ": " + Failures.reason(cause), cause);
  }

  public static Reader decode(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, 4);
    byte[] head = in.readNBytes(4);
    String start = HexFormat.of().formatHex(head);
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      Charset charset = Charset.forName(name);
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (start.startsWith(HexFormat.of().formatHex(mark))) {
        in.unread(head, mark.length, head.length - mark.length);
        return new InputStreamReader(in, charset);
      }
    }
    int skip = start.startsWith("efbbbf") ? 3 : 0;
    in.unread(head, skip, head.length - skip);
    if (head.length == 4 && (head[1] == 0 || head[3] == 0) && head[0] != 0) {
      return new InputStreamReader(in, StandardCharsets.UTF_16LE);
    }
    if (head.length == 4 && (head[0] == 0 || head[2] == 0)) {
      return new InputStreamReader(in, StandardCharsets.UTF_16BE);
    }
    return new InputStreamReader(in, new Utf8OrWindows());
  }

  /** Returns the start of some text, which is still to be read afterwards. */
  public static String peek(BufferedReader text, int most) throws IOException {
    text.mark(most + 1);
    CharBuffer head = CharBuffer.allocate(most);
    int read = 0;
    while (head.hasRemaining() && read >= 0) {
      read = text.read(head);
    }
    text.reset();
    return head.flip().toString();
  }

  /**
   * Decodes UTF-8, and any byte that is not valid there as Windows-1252. It needs no look-ahead.
   */
  private static final class Utf8OrWindows extends CharsetDecoder {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

    Utf8OrWindows() {
      super(StandardCharsets.UTF_8, 1, 1);
      onMalformedInput(CodingErrorAction.REPLACE);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      CoderResult result = utf8.decode(in, out, false);
      while (result.isError()) {
        if (!out.hasRemaining()) {
          return CoderResult.OVERFLOW;
        }
        out.put(new String(new byte[] {in.get()}, WINDOWS));
        result = utf8.decode(in, out, false);
      }
      return result;
    }
  }
}
