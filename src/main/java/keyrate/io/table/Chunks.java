package keyrate.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Works through the rows of a table in order, a chunk at a time, so memory does not grow with it.
 */
public final class Chunks {
  private static final int MOST_ROWS = 2048;
  private static final int MOST_BYTES = 1 << 19;

  private Chunks() {}

  /**
   * Hands every row to a sink, in chunks.
   *
   * @param extra about how many bytes each row's result takes beyond the usual
   */
  public static void forEach(CsvInput input, int extra, Consumer<List<Row>> sink) {
    // Chunks start small, so that slow rows appear early.
    for (int most = 16; ; most = Math.min(MOST_ROWS, 2 * most)) {
      List<Row> chunk = new ArrayList<>();
      try {
        for (int size = 0; chunk.size() < most && size < MOST_BYTES; ) {
          Row row = input.next();
          if (row == null) {
            return;
          }
          chunk.add(row);
          size += extra + row.size();
        }
      } finally {
        // Rows read before the end, or before a broken limit, still get their results.
        sink.accept(chunk);
      }
    }
  }
}
