package keyrate.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import keyrate.csv.Heading;
import keyrate.csv.KeyedTable;
import keyrate.csv.Row;
import keyrate.rate.Budget;
import keyrate.rate.RateResult;
import keyrate.text.Names;
import keyrate.text.Strings;
import org.jspecify.annotations.Nullable;

/** The columns of a batch that are not parameters. They go to the output, after ours. */
final class CarriedColumns {
  /**
   * One column of the output.
   *
   * @param step the step of the budget that it is named after, which is computed afresh
   */
  private record Carried(String name, Heading heading, Optional<Budget.Step> step) {}

  /** Text that is no formula, and that a spreadsheet should still take for a number. */
  private record Verbatim(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private final List<Carried> carried = new ArrayList<>();
  private final List<String> replaced = new ArrayList<>();
  private final List<String> unknown = new ArrayList<>();

  CarriedColumns(KeyedTable table, List<String> ours) {
    Set<String> results = ours.stream().map(Strings::fold).collect(Collectors.toSet());
    Set<String> taken = new HashSet<>(ours);
    for (Heading heading : table.others()) {
      String title = Strings.unguard(heading.title());
      String folded = Strings.fold(title);
      Optional<Budget.Step> step =
          Arrays.stream(Budget.Step.values())
              .filter(one -> Strings.fold(one.toString()).equals(folded))
              .findFirst();
      if (results.contains(folded)
          || heading
              .meaning()
              .filter(
                  meaning ->
                      meaning.key().equals(Names.RATE)
                          || (meaning.bare() && ours.contains(meaning.key())))
              .isPresent()) {
        replaced.add(title);
      } else if (heading.isNamed()) {
        (step.isPresent() ? replaced : unknown).add(title);
        carried.add(new Carried(Strings.unique(title, taken), heading, step));
      } else if (!table.input().sample(heading).stream()
          .allMatch(cell -> heading.index() == 0 && cell.matches("\\d+"))) {
        // A column that only counts the rows says nothing that their order does not.
        carried.add(
            new Carried(Strings.unique("column " + (heading.index() + 1), taken), heading, step));
      }
    }
  }

  List<String> names() {
    return carried.stream().map(Carried::name).toList();
  }

  List<String> unknown() {
    return List.copyOf(unknown);
  }

  List<String> replaced() {
    return List.copyOf(replaced);
  }

  void copy(Row row, @Nullable RateResult result, Map<String, @Nullable Object> fields) {
    for (Carried column : carried) {
      String cell = Strings.unguard(row.cell(column.heading()));
      fields.put(
          column.name(),
          column.step().isPresent()
              ? result == null ? null : result.budget().size(column.step().get())
              : cell.isEmpty()
                  ? null
                  : cell.matches("-\\d+\\.?\\d*([eE][+-]?\\d+)?") ? new Verbatim(cell) : cell);
    }
  }
}
