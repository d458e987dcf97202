package keyrate.io.table;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import keyrate.io.table.layout.CsvLayout;
import keyrate.io.table.layout.Heading;
import keyrate.text.Prose;
import keyrate.text.UserText;

/**
 * The columns of a file, and the lines above them, that its reader has not used. Every reader names
 * them, since any of them could change what the numbers mean.
 */
public final class Unread {
  private static final int MOST_NAMED = 100;

  private final Set<Heading> columns;
  private final SortedMap<Integer, String> lines;
  private final int namesLine;

  Unread(List<Heading> columns, CsvLayout layout) {
    this.columns = new LinkedHashSet<>(columns);
    this.lines = new TreeMap<>(layout.notes());
    this.namesLine = layout.namesLine();
  }

  /** Removes columns that are read, or that the reader mentions in a remark of its own. */
  public Unread but(Collection<Heading> accounted) {
    accounted.forEach(columns::remove);
    return this;
  }

  /** Removes the line whose cells name the curves. */
  void namesAreRead() {
    lines.remove(namesLine);
  }

  public List<Heading> columns() {
    return List.copyOf(columns);
  }

  /** Names the lines, as the rest of a sentence that starts with the file's name. */
  Optional<String> onLines() {
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    String start =
        lines.size() == 1
            ? "line " + (lines.firstKey() + 1) + ", above the table, is"
            : lines.size() + " lines above the table are";
    return Optional.of(
        start + " not read: " + listed(lines.values().stream().map(UserText::quote).toList()));
  }

  /** Names the columns in the same way. */
  Optional<String> onColumns() {
    String form = columns.size() == 1 ? "column %s is not read" : "columns %s are not read";
    String titles = listed(columns.stream().map(Heading::quoted).toList());
    return columns.isEmpty() ? Optional.empty() : Optional.of(form.formatted(titles));
  }

  private static String listed(List<String> names) {
    int more = names.size() - MOST_NAMED;
    return more <= 0
        ? Prose.list(names)
        : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + more + " more";
  }

  /** Names the lines, and then the columns. */
  public List<String> remarks() {
    return Stream.concat(onLines().stream(), onColumns().stream()).toList();
  }
}
