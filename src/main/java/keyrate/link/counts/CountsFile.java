package keyrate.link.counts;

import static keyrate.link.LinkParameters.DETECTOR_EFFICIENCY;
import static keyrate.link.LinkParameters.PULSES;
import static keyrate.link.LinkParameters.P_KEY_BASIS;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.io.table.Column;
import keyrate.io.table.ColumnChoice;
import keyrate.io.table.CsvInput;
import keyrate.io.table.layout.Heading;
import keyrate.link.Link;
import keyrate.link.OutcomeTable;
import keyrate.link.counts.CountRows.Draft;
import keyrate.link.counts.CountTitle.Basis;
import keyrate.link.counts.CountTitle.Kind;
import keyrate.rate.BadInputException;
import keyrate.text.Names;
import keyrate.text.Prose;
import keyrate.text.Refusals;

/** Reads the counts of runs: one run with a row for each intensity, or a run in each row. */
public final class CountsFile {

  /**
   * One run of a file.
   *
   * @param place its row in words, or empty if it is the whole file
   * @param counts gives its counts, or throws with what is wrong in its row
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

  private final CsvInput input;
  private final Intensities plan;
  private final CountColumns columns;
  private final CountRows rows;
  private final Set<String> remarks = new LinkedHashSet<>();

  private CountsFile(CsvInput input, ColumnChoice choice, Link link) {
    this.input = input;
    this.plan = new Intensities(link);
    this.columns = new CountColumns(input, choice, plan, remarks::add);
    SettingColumns settings = new SettingColumns(input, columns.others(), plan);
    List<Heading> read = columns.all().stream().map(Column::heading).toList();
    remarks.addAll(input.unread().but(read).but(settings.headings()).remarks());
    this.rows = new CountRows(input, columns, settings, plan, remarks::add);
  }

  /** Returns whether a table has columns of counts. */
  public static boolean isOne(Path file) {
    try (CsvInput input = CsvInput.open(file, CountColumns.NAMES, CountColumns::isKnown)) {
      List<String> titles = input.headings().stream().map(Heading::title).toList();
      Stream<CountTitle> counts = titles.stream().flatMap(title -> CountTitle.of(title).stream());
      return counts.anyMatch(title -> title.kind() == Kind.ERRORS)
          && titles.stream().noneMatch(title -> title.matches("(?i)(.*key.?)?rate.*|y"));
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
    List<Draft> runs;
    try {
      runs = rows.read();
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
          input.name() + " has no row for the intensity " + Prose.list(missing));
    }
    List<Tally> tallies = runs.stream().map(run -> run.tally).toList();
    Basis letter = KeyBasis.find(input.name(), columns, tallies, plan.link(), remarks::add);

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
          table, run.tally.keyErrors(letter, plan.count()), run.ecBits, run.leastEcBits);
    } catch (BadInputException e) {
      throw run.place.isEmpty()
          ? Refusals.inside(input.name(), ": ", e)
          : input.named(Refusals.inside(run.place, ": ", e));
    }
  }

  /** Some papers write N for the pulses that were sent, and M for those that were detected. */
  private void refuseSentPulses(OutcomeTable table) {
    Link link = plan.link();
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
}
