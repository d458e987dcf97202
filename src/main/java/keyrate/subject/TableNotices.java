package keyrate.subject;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import keyrate.io.table.KeyedTable;
import keyrate.rate.Parameter;
import keyrate.rate.Points;
import keyrate.text.Prose;
import keyrate.text.Schema;
import keyrate.text.Values;
import keyrate.text.WholeRounds;

/**
 * Counts what was done to the rows of a table, to say each thing once at the end. It is
 * thread-safe.
 */
final class TableNotices<V> {
  private final Schema<V> schema;
  private final KeyedTable table;
  private final V base;
  private final WholeRounds rounds;
  private final Map<String, Long> remarks = new ConcurrentSkipListMap<>();
  private final Map<Parameter<?>, Long> emptyCells = new ConcurrentHashMap<>();
  private final Set<Parameter<?>> idleOptions = ConcurrentHashMap.newKeySet();

  /** Those with a value that stands in unasked. A choice with no default follows another. */
  private final List<Parameter<?>> standingIn;

  private final List<Parameter<?>> watched;

  TableNotices(Schema<V> schema, KeyedTable table, V base, Set<Parameter<?>> options) {
    this.schema = schema;
    this.table = table;
    this.base = base;
    this.rounds = new WholeRounds(schema.length());
    this.standingIn =
        schema.ofResult().stream()
            .filter(
                one ->
                    options.stream().noneMatch(option -> schema.sets(option.key(), one))
                        && (!one.type().isEnum() || one.byDefault().isPresent()))
            .toList();
    this.watched =
        standingIn.stream()
            .filter(one -> table.has(one) && schema.find(base, one).isPresent())
            .toList();
    idleOptions.addAll(options);
  }

  WholeRounds rounds() {
    return rounds;
  }

  /** Returns each parameter that has no column, with the value that it gets. */
  List<String> defaults() {
    return standingIn.stream()
        .filter(one -> !table.has(one) && !schema.unused(base).containsKey(one))
        .filter(one -> schema.find(base, one).isPresent() || schema.searched().contains(one))
        .map(this::withValue)
        .toList();
  }

  private String withValue(Parameter<?> one) {
    return one
        + " "
        + schema
            .find(base, one)
            .map(value -> value instanceof Points ? "as in the scenario" : Values.print(value))
            .orElse("the best");
  }

  /** Counts rows for a remark, which has {@code %s} for their number. */
  void count(String remark, long rows) {
    if (rows > 0) {
      remarks.merge(remark, rows, Long::sum);
    }
  }

  void solved(Map<String, Object> cells, V problem) {
    if (watched.isEmpty() && idleOptions.isEmpty()) {
      return;
    }
    Set<Parameter<?>> unused = schema.unused(problem).keySet();
    watched.stream()
        .filter(
            one ->
                cells.keySet().stream().noneMatch(key -> schema.sets(key, one))
                    && !unused.contains(one)
                    && schema.find(problem, one).isPresent())
        .forEach(one -> emptyCells.merge(one, 1L, Long::sum));
    idleOptions.removeIf(
        one ->
            cells.keySet().stream().noneMatch(key -> schema.parameter(key) == one)
                && !unused.contains(one));
  }

  List<String> all(boolean anySolved) {
    List<String> notices = new ArrayList<>(rounds.notice().stream().toList());
    table.input().onComments().ifPresent(notices::add);
    remarks.forEach((remark, rows) -> notices.add(remark.replace("%s", Prose.count(rows, "row"))));
    if (!emptyCells.isEmpty()) {
      notices.add(
          watched.stream()
              .filter(emptyCells::containsKey)
              .map(
                  one ->
                      withValue(one)
                          + " in "
                          + Prose.count(emptyCells.getOrDefault(one, 0L), "row"))
              .collect(Collectors.joining(", ", "empty cells took their defaults: ", "")));
    }
    schema.keysOfTables().stream()
        .map(schema::parameter)
        .distinct()
        .filter(one -> anySolved && idleOptions.contains(one))
        .forEach(
            one ->
                notices.add(
                    "ignored --"
                        + one.key().replace('_', '-')
                        + ": each row has its own value, or does not depend on it"));
    return notices;
  }
}
