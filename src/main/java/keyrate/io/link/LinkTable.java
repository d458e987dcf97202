package keyrate.io.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import keyrate.csv.CarriedColumns;
import keyrate.csv.Chunks;
import keyrate.csv.KeyedTable;
import keyrate.csv.Missing;
import keyrate.csv.Row;
import keyrate.io.Batch;
import keyrate.io.ParameterText;
import keyrate.link.Link;
import keyrate.link.LinkAdviser;
import keyrate.link.LinkParameters;
import keyrate.link.LinkResult;
import keyrate.link.LinkSchema;
import keyrate.link.LinkSearch;
import keyrate.link.Source;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.search.Work;
import keyrate.text.DecimalMark;
import keyrate.text.WholeRounds;
import keyrate.text.Words;
import org.jspecify.annotations.Nullable;

/** Solves a table of links, one for each row, in order and in constant memory. */
public final class LinkTable implements AutoCloseable {
  private static final List<String> COLUMNS =
      Stream.concat(LinkText.columns().stream(), Stream.of(Batch.ERROR)).toList();

  private final KeyedTable table;
  private final CarriedColumns carried;
  private final Link base;
  private final Map<Parameter<?>, Object> options;
  private final WholeRounds pulses = new WholeRounds(LinkParameters.PULSES.key(), "pulses");
  private final Set<String> filledIn = new ConcurrentSkipListSet<>();
  private final Set<String> unused = new ConcurrentSkipListSet<>();
  private final Set<String> idleOptions = new ConcurrentSkipListSet<>();
  private final AtomicLong failures = new AtomicLong();
  private final AtomicLong openGaps = new AtomicLong();
  private long rows;

  /**
   * Opens a file.
   *
   * @param typed the options by key. They need to fit together only with each row's own cells
   */
  public LinkTable(Path file, Link base, Map<String, String> typed, String columns) {
    this.base = base;
    this.options = LinkSchema.INSTANCE.parse(typed, DecimalMark.UNKNOWN);
    this.table = KeyedTable.open(file, LinkSchema.INSTANCE, columns);
    if (LinkText.KEYS.stream().noneMatch(table::has)) {
      table.close();
      throw new BadInputException(
          table.input().name()
              + " has no column for a link, such as distance: "
              + table.input().listed()
              + ". A run's counts go with --counts");
    }
    this.carried = new CarriedColumns(table, COLUMNS, List.of());
    idleOptions.addAll(typed.keySet());
  }

  /** Returns the columns of the output: ours, and then the file's own. */
  public List<String> columns() {
    return Stream.concat(COLUMNS.stream(), carriedColumns().stream()).toList();
  }

  public List<String> carriedColumns() {
    return carried.names();
  }

  public Optional<String> columnNotice() {
    return carried.notice(
        table,
        LinkParameters.ALL.stream()
            .filter(one -> !table.has(one.key()) && !options.containsKey(one))
            .map(one -> one + " " + base.find(one).map(ParameterText::print).orElse("the best"))
            .toList());
  }

  public void run(
      Work work,
      Function<Map<String, @Nullable Object>, String> format,
      Consumer<List<String>> sink) {
    Chunks.forEach(
        table.input(),
        carried.size(),
        chunk -> {
          rows += chunk.size();
          sink.accept(work.map(chunk, row -> format.apply(solve(row))));
        });
  }

  private Map<String, @Nullable Object> solve(Row row) {
    try {
      Link link = table.reader().read(row, (cells, mark) -> link(row, cells, mark));
      Work work = Work.onThisThread();
      LinkResult result = LinkSearch.best(link, work);
      openGaps.addAndGet(result.converged() ? 0 : 1);
      Map<String, @Nullable Object> fields =
          LinkText.fields(result, LinkAdviser.advise(link, result, work));
      fields.put(Batch.ERROR, null);
      carried.copy(row, detail -> null, fields);
      return fields;
    } catch (BadInputException e) {
      failures.incrementAndGet();
      return carried.failed(table, row, COLUMNS, e);
    }
  }

  private Link link(Row row, Map<String, Object> cells, DecimalMark mark) {
    Source source =
        Optional.ofNullable(cells.get(LinkParameters.SOURCE.key()))
            .map(cell -> ParameterText.parse(LinkParameters.SOURCE, cell, mark))
            .orElse((Source) options.getOrDefault(LinkParameters.SOURCE, base.source()));
    for (Parameter<?> one : LinkParameters.ALL) {
      boolean used = LinkParameters.isUsed(one, source);
      // NA may stand for a setting that is left open. Elsewhere it would hide a default.
      if (!used || LinkParameters.SETTINGS.contains(one)) {
        cells.computeIfPresent(
            one.key(), (key, cell) -> Missing.isAbsent(cell.toString()) ? null : cell);
      }
      if (!used && cells.remove(one.key()) != null) {
        unused.add(one.key());
      } else if (used && !cells.containsKey(one.key())) {
        idleOptions.remove(one.key());
        if (table.has(one.key()) && base.has(one) && !options.containsKey(one)) {
          filledIn.add(one + " " + ParameterText.print(base.get(one)));
        }
      }
    }
    cells.computeIfPresent(
        LinkParameters.PULSES.key(), (key, value) -> pulses.round(value, row.line()));
    Map<Parameter<?>, Object> changes = new HashMap<>(options);
    changes.putAll(LinkSchema.INSTANCE.parse(cells, mark));
    return base.with(changes);
  }

  /** Says what was rounded, filled in or left out, in the rows so far. */
  public List<String> rowNotices() {
    List<String> notices = new ArrayList<>(pulses.notice().stream().toList());
    if (!filledIn.isEmpty()) {
      notices.add("empty cells took their defaults: " + String.join(", ", filledIn));
    }
    if (!unused.isEmpty()) {
      notices.add(
          "ignored " + String.join(", ", unused) + " in the rows whose source has no use for that");
    }
    if (rows > failures()) {
      idleOptions.forEach(
          key ->
              notices.add(
                  "ignored --"
                      + key.replace('_', '-')
                      + ": each row has its own value, or does not depend on it"));
    }
    if (openGaps.get() > 0) {
      notices.add(Words.count(openGaps.get(), "row") + " (see converged): " + LinkResult.OPEN_GAP);
    }
    return notices;
  }

  public long rows() {
    return rows;
  }

  public long failures() {
    return failures.get();
  }

  @Override
  public void close() {
    table.close();
  }
}
