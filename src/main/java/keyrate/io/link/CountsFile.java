package keyrate.io.link;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import keyrate.csv.Column;
import keyrate.csv.ColumnChoice;
import keyrate.csv.CsvInput;
import keyrate.csv.Heading;
import keyrate.csv.Row;
import keyrate.csv.RowReader;
import keyrate.io.ParameterText;
import keyrate.link.LinkParameters;
import keyrate.link.OutcomeTable;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.rate.Wording;
import keyrate.support.Dimension;
import keyrate.support.Range;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.Strings;
import keyrate.text.Words;

/** Reads the counts of a run: a row for each intensity, with its key, pass and fail. */
public final class CountsFile {
  private static final String INTENSITY = "intensity";
  private static final Names NAMES =
      new Names(
          Stream.concat(
                  Stream.of(new Names.Field(INTENSITY, Dimension.TEXT, List.of(), List.of())),
                  OutcomeTable.OUTCOMES.stream()
                      .map(key -> new Names.Field(key, Dimension.COUNT, List.of(), List.of())))
              .toList());
  private static final List<String> COLUMNS =
      NAMES.fields().stream().map(Names.Field::key).toList();

  private CountsFile() {}

  /**
   * Reads a file that must have so many intensities.
   *
   * @param columns which column is which, as in {@code key=sifted}, or empty
   */
  public static OutcomeTable read(
      Path file, int intensities, String columns, Consumer<String> notices) {
    ColumnChoice choice = ColumnChoice.parse(columns, NAMES, COLUMNS);
    try (CsvInput input =
        CsvInput.open(
            file, NAMES, title -> choice.names(title) || NAMES.meaning(title).isPresent())) {
      List<Column> found = COLUMNS.stream().map(key -> column(key, choice, input)).toList();
      List<String> others =
          input.headings().stream()
              .filter(
                  one ->
                      one.isNamed()
                          && found.stream().noneMatch(column -> column.heading().equals(one)))
              .map(Heading::title)
              .toList();
      RowReader reader =
          new RowReader(found, input, (column, number) -> number.stripTrailingZeros().scale() <= 0);
      List<String> wanted = OutcomeTable.INTENSITIES.subList(0, intensities);
      Map<String, List<Double>> rows = new HashMap<>();
      try {
        for (Row row = input.next(); row != null; row = input.next()) {
          if (reader.isSummary(row)) {
            notices.accept(reader.leftOut(row));
          } else {
            reader.read(row, (cells, mark) -> add(cells, mark, wanted, rows));
          }
        }
      } catch (BadInputException e) {
        throw new BadInputException(input.name() + ", " + e.getMessage(), e);
      }
      List<String> missing = wanted.stream().filter(name -> !rows.containsKey(name)).toList();
      if (!missing.isEmpty()) {
        throw new BadInputException(
            input.name() + " has no row for the intensity " + Words.list(missing));
      }
      if (!others.isEmpty()) {
        notices.accept(input.name() + ": ignored unknown columns " + Strings.list(others));
      }
      return OutcomeTable.of(wanted.stream().map(rows::get).toList());
    }
  }

  private static Column column(String key, ColumnChoice choice, CsvInput input) {
    List<Column> named =
        choice.settles(key)
            ? choice.columns(NAMES.field(key), input)
            : Column.named(NAMES.field(key), input);
    if (named.size() != 1) {
      throw new BadInputException(
          "%s has %s%s: %s. Name one with --columns \"%s=NAME\""
              .formatted(
                  input.name(),
                  named.isEmpty() ? "no column " : "two columns for ",
                  key,
                  input.listed(),
                  key));
    }
    // A count in thousands has been rounded, perhaps in our favour.
    if (named.get(0).exponent() != 0) {
      throw new BadInputException(
          "%s: %s must be whole counts, but column %s has a unit that scales them"
              .formatted(input.name(), key, named.get(0).heading().quoted()));
    }
    return named.get(0);
  }

  private static List<Double> add(
      Map<String, Object> cells,
      DecimalMark mark,
      List<String> wanted,
      Map<String, List<Double>> rows) {
    String name =
        ParameterText.choice(INTENSITY, wanted, cells.getOrDefault(INTENSITY, "").toString());
    List<Double> counts =
        OutcomeTable.OUTCOMES.stream()
            .map(outcome -> (double) count(outcome, cells.getOrDefault(outcome, ""), mark))
            .toList();
    if (rows.put(name, counts) != null) {
      throw new BadInputException("the intensity " + name + " comes twice");
    }
    return counts;
  }

  /** Reads a whole number that no run can exceed. */
  public static long count(String name, Object value, DecimalMark mark) {
    Parameter<Long> count =
        Parameter.ofLink(
            name,
            Long.class,
            null,
            Range.to(0, LinkParameters.PULSES.most()),
            new Wording(name, "", "count", "", "", ""));
    return ParameterText.parse(count, value, mark);
  }
}
