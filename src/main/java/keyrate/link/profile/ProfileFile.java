package keyrate.link.profile;

import static keyrate.link.LinkParameters.LOSS;
import static keyrate.link.LinkParameters.LOSS_PROFILE;
import static keyrate.link.LinkParameters.TRANSMITTANCE;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import keyrate.io.table.Column;
import keyrate.io.table.ColumnChoice;
import keyrate.io.table.CsvInput;
import keyrate.io.table.Row;
import keyrate.io.table.RowReader;
import keyrate.io.table.layout.Heading;
import keyrate.link.LabUnits;
import keyrate.link.LossProfile;
import keyrate.rate.BadInputException;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.Values;

/**
 * A loss profile as read from a table, with a row for each time.
 *
 * @param withDetectors names the column of losses if they may include the detectors', or is empty
 */
public record ProfileFile(LossProfile profile, String withDetectors) {
  /** Returns typed values, with the rows of a profile in place of the name of its file. */
  public static Map<String, Object> resolved(
      Map<String, String> typed, Function<String, LossProfile> reader) {
    Map<String, Object> values = new LinkedHashMap<>(typed);
    values.computeIfPresent(LOSS_PROFILE.key(), (key, file) -> reader.apply(file.toString()));
    return values;
  }

  /** Returns whether a table has a profile's columns, and no rate. */
  public static boolean isOne(Path file) {
    try (CsvInput input = open(file, title -> false)) {
      Predicate<String> has = key -> input.headings().stream().anyMatch(one -> one.means(key));
      return has.test(LossProfile.TIME)
          && (has.test(LOSS.key()) || has.test(TRANSMITTANCE.key()))
          && input.headings().stream().noneMatch(one -> one.title().matches("(?i).*(rate|skr).*"));
    }
  }

  private static CsvInput open(Path file, Predicate<String> chosen) {
    Names names = ProfileColumns.NAMES;
    return CsvInput.open(file, names, chosen.or(title -> names.meaning(title).isPresent()));
  }

  /**
   * Reads a file, and tells {@code notices} what is not read and what looks like a slip.
   *
   * @param chosen which column is which, as in {@code time=t0,loss=L_dB}, or empty
   */
  public static ProfileFile read(Path file, String chosen, Consumer<String> notices) {
    ColumnChoice choice = ProfileColumns.choice(chosen);
    try (CsvInput input = open(file, choice::names)) {
      ProfileColumns columns = new ProfileColumns(input, choice);
      List<String> remarks = new ArrayList<>(columns.unread.remarks());
      LossProfile profile = rows(input, columns, remarks);
      remarks.forEach(remark -> notices.accept(input.name() + ": " + remark));
      return new ProfileFile(
          profile, columns.mayIncludeDetectors().map(Heading::quoted).orElse(""));
    }
  }

  private static LossProfile rows(CsvInput input, ProfileColumns columns, List<String> remarks) {
    RowReader reader = new RowReader(columns.all(), input, ProfileFile::allows);
    ProfileTimes times = new ProfileTimes();
    ProfileRows rows = new ProfileRows(columns);
    try {
      for (Row row = input.next(); row != null && !rows.areTooMany(); row = input.next()) {
        if (reader.isSummary(row)) {
          remarks.add("row " + row.line() + " sums the others up, so it is left out");
          continue;
        }
        String date = columns.date.map(row::cell).orElse("");
        BiFunction<Map<String, Object>, DecimalMark, LossProfile.Sample> sample =
            (cells, mark) -> {
              double time = times.seconds(date, cells.getOrDefault(LossProfile.TIME, ""), mark);
              return new LossProfile.Sample(time, loss(cells, mark));
            };
        rows.add(row, reader.read(row, sample));
      }
      input.onComments().ifPresent(remarks::add);
      return rows.profile(remarks::add);
    } catch (BadInputException e) {
      throw input.named(e);
    }
  }

  /** Warns if the detectors' loss may be counted twice. */
  public Optional<String> onDetectors(double efficiency) {
    return withDetectors.isEmpty() || efficiency == 1
        ? Optional.empty()
        : Optional.of(
            "A detector efficiency of %s comes on top of the profile’s %s. If that already includes the detectors, as SatQuMA’s files do, set the detector efficiency to 1."
                .formatted(Values.print(efficiency), withDetectors));
  }

  private static boolean allows(Column column, BigDecimal number) {
    return column.key().equals(LossProfile.TIME)
        || number.doubleValue() <= (column.key().equals(LOSS.key()) ? LossProfile.DARK : 1);
  }

  private static double loss(Map<String, Object> cells, DecimalMark mark) {
    Object loss = cells.get(LOSS.key());
    Object share = cells.get(TRANSMITTANCE.key());
    if (loss == null && share == null) {
      throw new BadInputException("its loss is missing");
    }
    Double transmittance = share == null ? null : transmittance(share, mark);
    Double decibels = loss == null ? null : LossProfile.loss(loss, mark);
    return Math.min(LossProfile.DARK, LabUnits.loss(decibels, transmittance).orElseThrow());
  }

  private static double transmittance(Object cell, DecimalMark mark) {
    String name = "the transmittance, or efficiency,";
    return Values.number(name, cell, t -> t >= 0 && t <= 1, "a number from 0 to 1", mark, false);
  }
}
