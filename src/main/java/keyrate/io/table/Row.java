package keyrate.io.table;

import java.util.List;
import keyrate.io.table.layout.Heading;

/**
 * One row of data.
 *
 * @param line its line in the file, from 1
 * @param fault why its cells cannot be trusted, or empty
 */
public record Row(long line, List<String> cells, String fault) {
  public String cell(Heading heading) {
    return heading.index() < cells.size() ? cells.get(heading.index()) : "";
  }

  /** Returns about how many bytes it takes up. */
  int size() {
    int size = 0;
    for (String cell : cells) {
      size += cell.length() + 16;
    }
    return size;
  }
}
