package keyrate.link.counts;

import static keyrate.link.LinkParameters.PULSES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import keyrate.io.table.Column;
import keyrate.io.table.CsvInput;
import keyrate.io.table.Row;
import keyrate.io.table.RowReader;
import keyrate.io.table.layout.Heading;
import keyrate.io.table.layout.Missing;
import keyrate.link.counts.CountTitle.Basis;
import keyrate.link.counts.CountTitle.Kind;
import keyrate.rate.BadInputException;
import keyrate.text.DecimalMark;
import keyrate.text.UserText;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of a file of counts into runs. */
final class CountRows {
  private static final int MOST_RUNS = 10_000;

  /** A run while the file is read. */
  static final class Draft {
    final Tally tally = new Tally();
    final Map<String, String> own = new LinkedHashMap<>();
    String place = "";
    final List<Long> ecParts = new ArrayList<>();
    OptionalLong ecBits = OptionalLong.empty();
    long leastEcBits;
    @Nullable BadInputException fault;
  }

  private final CsvInput input;
  private final CountColumns columns;
  private final SettingColumns settings;
  private final Intensities plan;
  private final Consumer<String> remarks;
  private final RowReader reader;
  private final List<Draft> runs = new ArrayList<>();
  private final Map<Column, Long> sums = new HashMap<>();

  CountRows(
      CsvInput input,
      CountColumns columns,
      SettingColumns settings,
      Intensities plan,
      Consumer<String> remarks) {
    this.input = input;
    this.columns = columns;
    this.settings = settings;
    this.plan = plan;
    this.remarks = remarks;
    this.reader =
        new RowReader(
            columns.all(), input, (column, number) -> number.stripTrailingZeros().scale() <= 0);
  }

  /** Reads every row, and checks them against any row of totals. */
  List<Draft> read() {
    List<Row> totals = new ArrayList<>();
    for (Row row = input.next(); row != null; row = input.next()) {
      String label = columns.intensity.map(Column::heading).map(row::cell).orElse("");
      boolean all = label.equalsIgnoreCase("all") || RowReader.isTotal(label);
      if (all || reader.isSummary(row)) {
        remarks.accept("row " + row.line() + " sums the others up, so its counts are left out");
        totals.addAll(all || RowReader.isTotal(row) ? List.of(row) : List.of());
      } else if (columns.intensity.isEmpty()) {
        runs.add(wholeRun(row));
      } else {
        if (runs.isEmpty()) {
          runs.add(new Draft());
        }
        add(runs.get(0), row);
      }
      if (runs.size() + totals.size() > MOST_RUNS) {
        throw new BadInputException(
            "row " + row.line() + " is over the limit of " + MOST_RUNS + " runs");
      }
    }
    settleCorrection(totals);
    return runs;
  }

  private void settleCorrection(List<Row> totals) {
    // The totals are checked only if every row was read, since a bad row is missing from the sums.
    List<Long> ecTotals = new ArrayList<>();
    if (runs.stream().allMatch(run -> run.fault == null)) {
      totals.forEach(row -> reader.read(row, this::checkTotals).ifPresent(ecTotals::add));
    }
    long share = 0;
    if (runs.size() > 1) {
      List<Long> costs = runs.stream().flatMap(run -> run.ecParts.stream()).toList();
      share = CorrectionCost.shareOfTheRest(costs, runs.size(), ecTotals);
      ecTotals.clear();
    }
    int rows = columns.intensity.isPresent() ? plan.count() : 1;
    for (Draft run : runs) {
      run.ecBits = CorrectionCost.inFile(run.ecParts, rows, ecTotals, remarks);
      run.leastEcBits = run.ecBits.isEmpty() ? share : 0;
    }
  }

  private Draft wholeRun(Row row) {
    Draft run = new Draft();
    run.place = "row " + row.line();
    Set<String> taken = new HashSet<>();
    for (Heading other : columns.others()) {
      run.own.put(UserText.unique(other.title(), taken), UserText.unguard(row.cell(other)));
    }
    try {
      add(run, row);
    } catch (BadInputException e) {
      run.fault = e;
    }
    return run;
  }

  private void add(Draft run, Row row) {
    reader.read(row, (cells, mark) -> add(run, row, cells, mark));
  }

  private Draft add(Draft run, Row row, Map<String, Object> cells, DecimalMark mark) {
    Optional<Integer> ofRow =
        columns.intensity.map(
            one -> plan.place(cells.getOrDefault(one.key(), "").toString(), remarks));
    columns.counts.forEach(
        (column, title) -> {
          Object cell = cells.getOrDefault(column.key(), "");
          // Errors in the key basis are often not known, and the proof needs none.
          boolean optional = title.kind() == Kind.ERRORS && title.basis() != Basis.TEST;
          if (!optional || !Missing.isAbsent(cell.toString())) {
            long count = Tally.count(column.key(), cell, mark);
            run.tally.put(title, ofRow.orElse(columns.place(column)), count);
            sums.merge(column, count, Long::sum);
          }
        });
    settings.check(row, ofRow.orElse(0), remarks);
    long pulses = plan.link().get(PULSES);
    for (Column column : columns.ofRun) {
      Object cell = cells.get(column.key());
      if (cell != null && column.key().equals(CountColumns.EC_BITS)) {
        run.ecParts.add(Tally.count(column.key(), cell, mark));
      } else if (cell != null && Tally.count(column.key(), cell, mark) != pulses) {
        throw new BadInputException(
            "its pulses differ from the plan's " + pulses + ", which must be fixed before a run");
      }
    }
    return run;
  }

  /** Checks a row of totals against the counts, and returns its bits of error correction. */
  private Optional<Long> checkTotals(Map<String, Object> cells, DecimalMark mark) {
    for (Column column : columns.counts.keySet()) {
      Object cell = cells.getOrDefault(column.key(), "");
      long sum = sums.getOrDefault(column, 0L);
      if (!Missing.isAbsent(cell.toString()) && Tally.count(column.key(), cell, mark) != sum) {
        throw CorrectionCost.wrongTotal(column.key(), cell, sum);
      }
    }
    return Optional.ofNullable(cells.get(CountColumns.EC_BITS))
        .filter(cell -> !Missing.isAbsent(cell.toString()))
        .map(cell -> Tally.count(CountColumns.EC_BITS, cell, mark));
  }
}
