package keyrate.io.table.layout;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import keyrate.rate.BadInputException;

/** Passes text through, and stops at the first line that is over the limit. */
public final class LineLimit extends FilterReader {
  public static final int MOST_CHARACTERS = 64 * 1024;

  private final String name;
  private int length;
  private long line = 1;
  private char previous;
  private boolean broken;

  public LineLimit(Reader in, String name) {
    super(in);
    this.name = name;
  }

  @Override
  public int read(char[] buffer, int offset, int wanted) throws IOException {
    int count = broken ? 0 : in.read(buffer, offset, wanted);
    for (int i = 0; i < count; i++) {
      char c = buffer[offset + i];
      boolean end = c == '\n' || c == '\r';
      line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
      length = end ? 0 : length + 1;
      previous = c;
      if (length > MOST_CHARACTERS) {
        // The rows before this one are handed over first.
        broken = true;
        count = i;
      }
    }
    if (broken && count == 0) {
      throw new BadInputException(name + ", row " + line + ": the line is over the limit of 64 KB");
    }
    return count;
  }
}
