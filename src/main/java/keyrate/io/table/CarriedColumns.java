package keyrate.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import keyrate.io.table.layout.Heading;
import keyrate.text.Names;
import keyrate.text.UserText;
import org.jspecify.annotations.Nullable;

/** The columns of a batch that are not parameters. They go to the output, after ours. */
public final class CarriedColumns {
  /**
   * One column of the output.
   *
   * @param detail the optional result that it is named after. That result then replaces its cells
   */
  private record Carried(String name, Heading heading, Optional<String> detail) {}

  /**
   * A negative number. It is not a String, so it is written without the guard against formulas and
   * stays a number in a spreadsheet.
   */
  private record Verbatim(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private final List<Carried> carried = new ArrayList<>();
  private final List<String> replaced = new ArrayList<>();
  private final Unread unread;

  /**
   * Decides which of the unread columns are copied, and under what names.
   *
   * @param details the optional results, which are written only if the input has a column for them
   */
  public CarriedColumns(KeyedTable table, List<String> ours, List<String> details) {
    Set<String> results = ours.stream().map(UserText::fold).collect(Collectors.toSet());
    Set<String> taken = new HashSet<>(ours);
    this.unread = table.unread();
    Set<Heading> unmentioned = Set.copyOf(unread.columns());
    // A user's own rate goes last, since scripts count on the places of the others.
    List<Heading> others = new ArrayList<>(table.others());
    others.sort(Comparator.comparing(one -> one.means(Names.RATE.key())));
    for (Heading heading : others) {
      String title = UserText.unguard(heading.title());
      String folded = UserText.fold(title);
      Optional<String> detail =
          details.stream().filter(one -> UserText.fold(one).equals(folded)).findFirst();
      boolean bare =
          !heading.means(Names.RATE.key())
              && heading
                  .meaning()
                  .filter(one -> one.rank() == 0 && ours.contains(one.key()))
                  .isPresent();
      boolean ourName = results.contains(folded) || bare;
      if ((ourName || detail.isPresent()) && unmentioned.contains(heading)) {
        replaced.add(title);
        unread.but(List.of(heading));
      }
      // A column that only numbers the rows says nothing that their order does not.
      if (!ourName && (heading.isNamed() || !numbersTheRows(heading, table.input()))) {
        String name = heading.isNamed() ? title : "column " + (heading.index() + 1);
        carried.add(new Carried(UserText.unique(name, taken), heading, detail));
      }
    }
  }

  private static boolean numbersTheRows(Heading heading, CsvInput input) {
    return input.sample(heading).stream()
        .allMatch(cell -> heading.index() == 0 && cell.matches("\\d+"));
  }

  public List<String> names() {
    return carried.stream().map(Carried::name).toList();
  }

  /** Returns about how many bytes their names add to a row's result. */
  public int size() {
    return carried.stream().mapToInt(column -> column.name().length() + 16).sum();
  }

  /**
   * Says what in the file is not read. It also lists the defaults that were used, since a mistyped
   * title would leave its parameter at the default.
   *
   * @param defaults each a key and its value
   */
  public Optional<String> notice(KeyedTable table, List<String> defaults) {
    List<String> parts = new ArrayList<>(unread.onLines().stream().toList());
    parts.addAll(table.remarks());
    Set<Heading> inOutput = carried.stream().map(Carried::heading).collect(Collectors.toSet());
    boolean copied = inOutput.containsAll(unread.columns());
    String fate = copied ? " (copied to the output)" : "";
    unread.onColumns().ifPresent(named -> parts.add(named + fate));
    if (!replaced.isEmpty()) {
      parts.add("our results replace the columns " + UserText.list(replaced));
    }
    boolean onlyCountsRows = parts.size() == 1 && !copied && unread.columns().size() == 1;
    if (!parts.isEmpty() && !defaults.isEmpty() && !onlyCountsRows) {
      parts.add("defaults used: " + String.join(", ", defaults));
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", parts));
  }

  /** Returns the details of a result that some column is named after. */
  public List<String> details() {
    return carried.stream().flatMap(column -> column.detail().stream()).toList();
  }

  public void copy(
      Row row,
      Map<String, ? extends @Nullable Object> results,
      Map<String, @Nullable Object> fields) {
    for (Carried column : carried) {
      String cell = UserText.unguard(row.cell(column.heading()));
      Object value = cell.matches("-\\d+\\.?\\d*([eE][+-]?\\d+)?") ? new Verbatim(cell) : cell;
      fields.put(column.name(), cell.isEmpty() ? null : value);
      column.detail().ifPresent(detail -> fields.put(column.name(), results.get(detail)));
    }
  }
}
