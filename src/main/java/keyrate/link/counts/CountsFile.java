package keyrate.link.counts;

import static keyrate.link.LinkParameters.DETECTOR_EFFICIENCY;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.P_KEY_BASIS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.io.table.Column;
import keyrate.io.table.ColumnChoice;
import keyrate.io.table.CsvInput;
import keyrate.io.table.Row;
import keyrate.io.table.RowReader;
import keyrate.io.table.layout.Heading;
import keyrate.io.table.layout.Missing;
import keyrate.link.Link;
import keyrate.link.OutcomeTable;
import keyrate.link.TestBalance;
import keyrate.link.counts.CountTitle.Basis;
import keyrate.link.counts.CountTitle.Kind;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Wording;
import keyrate.refusal.Cause;
import keyrate.refusal.Refusal;
import keyrate.refusal.Remedy;
import keyrate.refusal.Remedy.Action;
import keyrate.refusal.Remedy.Pair;
import keyrate.support.Range;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.Refusals;
import keyrate.text.Strings;
import keyrate.text.Values;
import keyrate.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the counts of runs: one run with a row for each intensity, or a run in each row. */
public final class CountsFile {
  private static final int MOST_RUNS = 10_000;

  /**
   * One run of a file.
   *
   * @param place its row as the start of a message, or empty if it is the whole file
   * @param counts gives them, or throws with what is wrong in its row
   * @param own its cells in the columns that are not read
   */
  public record Entry(String place, Supplier<Counts> counts, Map<String, String> own) {}

  /**
   * What a file says of one run.
   *
   * @param leastEcBits if it gives no {@code ecBits}, its share of what the table's total has left
   */
  public record Counts(
      OutcomeTable table, OptionalLong keyErrors, OptionalLong ecBits, long leastEcBits) {}

  /** A run while the file is read. */
  private static final class Draft {
    final Tally tally = new Tally();
    final Map<String, String> own = new LinkedHashMap<>();
    String place = "";
    final List<Long> ecParts = new ArrayList<>();
    OptionalLong ecBits = OptionalLong.empty();
    @Nullable BadInputException fault;
  }

  private final CsvInput input;
  private final Intensities plan;
  private final CountColumns columns;
  private final Map<Heading, IntFunction<Parameter<Double>>> settings;
  private final RowReader reader;
  private final Set<String> remarks = new LinkedHashSet<>();
  private final List<Draft> runs = new ArrayList<>();
  private final Map<Column, Long> sums = new HashMap<>();
  private long ecShare;

  private CountsFile(CsvInput input, ColumnChoice choice, Link link) {
    this.input = input;
    this.plan = new Intensities(link);
    this.columns = new CountColumns(input, choice, plan, remarks::add);
    this.settings = columns.settings(link);
    remarks.addAll(
        input
            .unread()
            .but(columns.all().stream().map(Column::heading).toList())
            .but(settings.keySet())
            .remarks());
    this.reader =
        new RowReader(
            columns.all(), input, (column, number) -> number.stripTrailingZeros().scale() <= 0);
  }

  /** Returns whether a table has columns of counts. */
  public static boolean isOne(Path file) {
    try (CsvInput input = CsvInput.open(file, CountColumns.NAMES, CountColumns::isKnown)) {
      return input.headings().stream()
              .flatMap(one -> CountTitle.of(one.title()).stream())
              .anyMatch(title -> title.kind() == Kind.ERRORS)
          && input.headings().stream()
              .noneMatch(one -> one.title().matches("(?i)(.*key.?)?rate.*|y"));
    }
  }

  /**
   * Reads the runs of a link, whose intensities and basis probabilities must all be given.
   *
   * @param chosen which column is which, as in {@code key=sifted}, or empty
   */
  public static List<Entry> read(Path file, Link link, String chosen, Consumer<String> notices) {
    Names names = CountColumns.NAMES;
    ColumnChoice choice =
        ColumnChoice.parse(chosen, names, names.fields().stream().map(Names.Field::key).toList());
    try (CsvInput input =
        CsvInput.open(file, names, title -> choice.names(title) || CountColumns.isKnown(title))) {
      CountsFile counts = new CountsFile(input, choice, link);
      List<Entry> entries = counts.entries();
      counts.remarks.forEach(remark -> notices.accept(input.name() + ": " + remark));
      return entries;
    }
  }

  private List<Entry> entries() {
    try {
      readRows();
    } catch (BadInputException e) {
      throw input.named(e);
    }
    input.onComments().ifPresent(remarks::add);
    if (runs.isEmpty()) {
      throw new BadInputException(input.name() + " has no row of counts");
    }
    List<String> missing =
        IntStream.range(0, plan.count())
            .filter(k -> columns.intensity.isPresent() && !runs.get(0).tally.has(k))
            .mapToObj(OutcomeTable.INTENSITIES::get)
            .toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          input.name() + " has no row for the intensity " + Words.list(missing));
    }
    Basis letter = keyLetter();

    return runs.stream()
        .map(run -> new Entry(run.place, () -> counts(run, letter), run.own))
        .toList();
  }

  private Counts counts(Draft run, Basis letter) {
    if (run.fault != null) {
      throw input.named(run.fault);
    }
    try {
      OutcomeTable table = run.tally.table(letter, plan.count());
      refuseSentPulses(table);
      return new Counts(
          table,
          run.tally.keyErrors(letter, plan.count()),
          run.ecBits,
          run.ecBits.isEmpty() ? ecShare : 0);
    } catch (BadInputException e) {
      throw Refusals.inside(input.name(), run.place.isEmpty() ? ": " : ", " + run.place, e);
    }
  }

  /** Some papers write N for the pulses that were sent, and M for those that were detected. */
  private void refuseSentPulses(OutcomeTable table) {
    Link link = plan.plan();
    double alice = link.get(P_KEY_BASIS);
    double bob = link.bobsBasis().orElse(alice);
    boolean lossy = link.get(DETECTOR_EFFICIENCY) * Math.pow(10, -link.decibels() / 10) < 0.5;
    boolean capitals =
        columns.counts.keySet().stream().anyMatch(one -> one.heading().title().startsWith("M"));
    if (lossy
        && capitals
        && table.total() > 0.95 * link.get(PULSES) * (alice * bob + (1 - alice) * (1 - bob))) {
      throw new BadInputException(
          "nearly every pulse would have been detected. If N is the pulses sent and M the"
              + " detections, call the detections n_Z and n_X, the errors m_Z and m_X, and the"
              + " pulses something else");
    }
  }

  private void readRows() {
    List<Row> totals = new ArrayList<>();
    for (Row row = input.next(); row != null; row = input.next()) {
      String label = columns.intensity.map(Column::heading).map(row::cell).orElse("");
      boolean all = label.equalsIgnoreCase("all") || RowReader.isTotal(label);
      if (all || reader.isSummary(row)) {
        remarks.add("row " + row.line() + " sums the others up, so its counts are left out");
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
    // A bad row is missing from the sums.
    List<Long> ecTotals = new ArrayList<>();
    if (runs.stream().allMatch(run -> run.fault == null)) {
      totals.forEach(row -> reader.read(row, this::checkTotals).ifPresent(ecTotals::add));
    }
    if (runs.size() > 1) {
      ecShare =
          CorrectionCost.shareOfTheRest(
              runs.stream().flatMap(run -> run.ecParts.stream()).toList(), runs.size(), ecTotals);
      ecTotals.clear();
    }
    int rows = columns.intensity.isPresent() ? plan.count() : 1;
    runs.forEach(
        run -> run.ecBits = CorrectionCost.inFile(run.ecParts, rows, ecTotals, remarks::add));
  }

  private Draft wholeRun(Row row) {
    Draft run = new Draft();
    run.place = "row " + row.line() + ": ";
    Set<String> taken = new HashSet<>();
    columns
        .others()
        .forEach(
            other ->
                run.own.put(
                    Strings.unique(other.title(), taken), Strings.unguard(row.cell(other))));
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
            one -> plan.place(cells.getOrDefault(one.key(), "").toString(), remarks::add));
    columns.counts.forEach(
        (column, title) -> {
          Object cell = cells.getOrDefault(column.key(), "");
          // Errors in the key basis are often not known, and the proof needs none.
          if (!(title.kind() == Kind.ERRORS
              && title.basis() != Basis.TEST
              && Missing.isAbsent(cell.toString()))) {
            long count = count(column.key(), cell, mark);
            run.tally.put(title, ofRow.orElse(columns.place(column)), count);
            sums.merge(column, count, Long::sum);
          }
        });
    settings.forEach(
        (heading, setting) ->
            plan.check(setting.apply(ofRow.orElse(0)), row.cell(heading), remarks::add));
    for (Column column : columns.ofRun) {
      Object cell = cells.get(column.key());
      if (cell != null && column.key().equals(CountColumns.EC_BITS)) {
        run.ecParts.add(count(column.key(), cell, mark));
      } else if (cell != null && count(column.key(), cell, mark) != plan.plan().get(PULSES)) {
        throw new BadInputException(
            "its pulses differ from the plan's "
                + plan.plan().get(PULSES)
                + ", which must be fixed before a run");
      }
    }
    return run;
  }

  /** Checks a row of totals against the counts, and returns its bits of error correction. */
  private Optional<Long> checkTotals(Map<String, Object> cells, DecimalMark mark) {
    for (Column column : columns.counts.keySet()) {
      Object cell = cells.getOrDefault(column.key(), "");
      long sum = sums.getOrDefault(column, 0L);
      if (!Missing.isAbsent(cell.toString()) && count(column.key(), cell, mark) != sum) {
        throw new BadInputException(
            "its total of %s is %s, but the other rows add up to %s: check that none is missing or mistyped"
                .formatted(column.key(), cell, sum));
      }
    }
    return Optional.ofNullable(cells.get(CountColumns.EC_BITS))
        .filter(cell -> !Missing.isAbsent(cell.toString()))
        .map(cell -> count(CountColumns.EC_BITS, cell, mark));
  }

  /** Returns the letter of the key basis, and says how it was found. */
  private Basis keyLetter() {
    Basis chosen = columns.keyLetter;
    if (chosen != null || !columns.hasLetters()) {
      return Objects.requireNonNullElse(chosen, Basis.Z);
    }
    for (Basis letter : List.of(Basis.Z, Basis.X)) {
      // A file with one letter has named the other basis in words.
      if (!columns.has(letter.other(), Kind.values())) {
        return columns.has(Basis.KEY, Kind.values()) ? letter.other() : letter;
      }
    }
    double z = runs.stream().mapToDouble(run -> run.tally.detections(Basis.Z)).sum();
    double x = runs.stream().mapToDouble(run -> run.tally.detections(Basis.X)).sum();
    double gap = 6 * Math.sqrt(z + x);
    double keyLead = z + x - 2 * TestBalance.of(plan.plan(), z, x).expected();
    List<Basis> tested =
        Stream.of(Basis.Z, Basis.X)
            .filter(basis -> columns.has(basis, Kind.ERRORS, Kind.PASSES))
            .toList();
    Basis letter;
    String why;
    if (z > 0 && x > 0 && Math.abs(z - x) > gap && Math.abs(keyLead) > gap) {
      letter = z > x == keyLead > 0 ? Basis.Z : Basis.X;
      why = "the counts and the basis probabilities point to it";
    } else if (tested.size() == 1 && !columns.has(Basis.TEST, Kind.ERRORS, Kind.PASSES)) {
      letter = tested.get(0).other();
      why = "only " + tested.get(0) + " has errors";
    } else {
      throw Refusals.of(
          new Refusal(
              input.name(),
              ": ",
              new Cause(
                  "the counts and the basis probabilities do not show whether Z or X is the key"
                      + " basis",
                  new Remedy(Action.PICK_LETTER, new Pair("key", "Z"), new Pair("key", "X")))));
    }
    remarks.add(letter + " is taken as the key basis, since " + why);
    return letter;
  }

  /** Reads a whole number that no run can exceed. */
  public static long count(String name, Object value, DecimalMark mark) {
    Parameter<Long> count =
        Parameter.ofLink(
            name,
            Long.class,
            null,
            Range.to(0, PULSES.most()),
            new Wording(name, "", "count", "", "", ""));
    return Values.parse(count, value, mark);
  }
}
