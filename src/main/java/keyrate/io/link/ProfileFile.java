package keyrate.io.link;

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
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.csv.Column;
import keyrate.csv.ColumnChoice;
import keyrate.csv.CsvInput;
import keyrate.csv.Row;
import keyrate.csv.RowReader;
import keyrate.link.LabUnits;
import keyrate.link.LossProfile;
import keyrate.rate.BadInputException;
import keyrate.rate.Parameter;
import keyrate.support.Dimension;
import keyrate.text.DecimalMark;
import keyrate.text.Names;
import keyrate.text.Values;
import keyrate.text.Words;

/** Reads a loss profile: a row for each time, with its loss or its transmittance. */
public final class ProfileFile {
  private static final Names.Field TIME =
      new Names.Field(
              LossProfile.TIME,
              Dimension.SECONDS,
              List.of(),
              List.of(
                  "t",
                  "seconds",
                  "timestamp",
                  "datetime",
                  "utc",
                  "time utc",
                  "elapsed time",
                  "time from zenith"))
          .alsoIn(Dimension.MINUTES, Dimension.HOURS);
  private static final Names NAMES =
      new Names(
          List.of(
              TIME,
              field(LOSS, "total loss", "loss total"),
              // SatQuMA calls it Link Efficiency or eta_tot.
              field(TRANSMITTANCE, "eta_tot", "eta", "η", "efficiency", "total efficiency")));
  private static final List<String> KEYS = NAMES.fields().stream().map(Names.Field::key).toList();

  private ProfileFile() {}

  private static Names.Field field(Parameter<?> parameter, String... more) {
    Names.Field usual = Names.Field.of(parameter);
    return new Names.Field(
        usual.key(),
        usual.dimension(),
        usual.twins(),
        Stream.concat(usual.others().stream(), Stream.of(more)).toList());
  }

  /** Returns typed values, with the rows of a profile in place of the name of its file. */
  public static Map<String, Object> resolved(
      Map<String, String> typed, Function<String, LossProfile> reader) {
    Map<String, Object> values = new LinkedHashMap<>(typed);
    values.computeIfPresent(LOSS_PROFILE.key(), (key, file) -> reader.apply(file.toString()));
    return values;
  }

  /** Returns whether a table has a profile's columns, and no rate. */
  public static boolean isOne(Path file) {
    try (CsvInput input = CsvInput.open(file, NAMES, title -> NAMES.meaning(title).isPresent())) {
      Predicate<String> has = key -> input.headings().stream().anyMatch(one -> one.means(key));
      return has.test(TIME.key())
          && (has.test(LOSS.key()) || has.test(TRANSMITTANCE.key()))
          && input.headings().stream().noneMatch(one -> one.title().matches("(?i).*(rate|skr).*"));
    }
  }

  /**
   * Reads a file.
   *
   * @param columns which column is which, as in {@code time=t0,loss=L_dB}, or empty
   */
  public static LossProfile read(Path file, String columns, Consumer<String> notices) {
    ColumnChoice choice = ColumnChoice.parse(columns, NAMES, KEYS);
    try (CsvInput input =
        CsvInput.open(
            file, NAMES, title -> choice.names(title) || NAMES.meaning(title).isPresent())) {
      List<Column> read = columns(input, choice);
      input
          .unread()
          .but(read.stream().map(Column::heading).toList())
          .remarks()
          .forEach(remark -> notices.accept(input.name() + ": " + remark));
      RowReader reader = new RowReader(read, input, ProfileFile::allows);
      List<LossProfile.Sample> samples = new ArrayList<>();
      List<Long> lines = new ArrayList<>();
      ProfileTimes times = new ProfileTimes();
      try {
        for (Row row = input.next();
            row != null && samples.size() <= LossProfile.MOST_ROWS;
            row = input.next()) {
          if (reader.isSummary(row)) {
            notices.accept(reader.leftOut(row));
          } else {
            samples.add(
                reader.read(
                    row,
                    (cells, mark) ->
                        new LossProfile.Sample(
                            times.seconds(cells.getOrDefault(TIME.key(), ""), mark),
                            loss(cells, mark))));
            lines.add(row.line());
          }
        }
        LossProfile profile = new LossProfile(samples, index -> "row " + lines.get(index));
        doubts(profile, read).forEach(doubt -> notices.accept(input.name() + " " + doubt));
        return profile;
      } catch (BadInputException e) {
        throw new BadInputException(input.name() + ", " + e.getMessage(), e);
      }
    }
  }

  /** Says what may not be as the user meant it, each as the rest of a sentence on the file. */
  private static List<String> doubts(LossProfile profile, List<Column> read) {
    List<String> doubts = new ArrayList<>();
    long gaps =
        IntStream.range(1, profile.samples().size()).filter(i -> !profile.isJoined(i)).count();
    if (gaps > 0) {
      doubts.add("has " + Words.count(gaps, "gap") + " in its times. No pulses are counted there.");
    }
    if (read.stream().noneMatch(one -> one.key().equals(TRANSMITTANCE.key()))
        && profile.samples().stream().allMatch(row -> row.loss() <= 1)) {
      doubts.add(
          "has no loss above 1 dB, so nearly all the light arrives. If its numbers are shares of"
              + " the light, they must be given as a transmittance.");
    }

    return doubts;
  }

  private static List<Column> columns(CsvInput input, ColumnChoice choice) {
    Optional<Column> time = choice.atMostOne(TIME, input);
    // A choice of either one settles which is read.
    List<Column> losses =
        Stream.of(LOSS.key(), TRANSMITTANCE.key())
            .filter(
                key ->
                    choice.settles(key)
                        || choice.pairs().stream()
                            .allMatch(
                                pair ->
                                    pair.getKey().equals(TIME.key()) || pair.getValue().isEmpty()))
            .flatMap(key -> choice.atMostOne(NAMES.field(key), input).stream())
            .toList();
    for (Column column : losses) {
      String own = column.heading().meaning().map(Names.Meaning::key).orElse(column.key());
      if (!own.equals(column.key()) && !own.equals(TIME.key())) {
        input
            .questions()
            .ask(
                "column %s holds a %s, so it cannot be read as %s"
                    .formatted(column.heading().quoted(), own, column.key()),
                "Give --columns \"%s=%s\"".formatted(own, column.heading().index() + 1));
      }
    }
    if (time.isEmpty()) {
      input.questions().askFor("time (in seconds)", TIME.key());
    }
    if (losses.isEmpty()) {
      input.questions().askFor("loss (in dB) or transmittance", LOSS.key());
    }
    input.questions().raise();
    return Stream.concat(time.stream(), losses.stream()).toList();
  }

  private static boolean allows(Column column, BigDecimal number) {
    return column.key().equals(TIME.key())
        || number.doubleValue() <= (column.key().equals(LOSS.key()) ? LossProfile.DARK : 1);
  }

  private static double loss(Map<String, Object> cells, DecimalMark mark) {
    Object loss = cells.get(LOSS.key());
    Object share = cells.get(TRANSMITTANCE.key());
    if (loss == null && share == null) {
      throw new BadInputException("its loss is missing");
    }
    Double transmittance =
        share == null
            ? null
            : Values.number(
                "the transmittance, or efficiency,",
                share,
                value -> value >= 0 && value <= 1,
                "a number from 0 to 1",
                mark,
                false);
    return Math.min(
        LossProfile.DARK,
        LabUnits.loss(loss == null ? null : LossProfile.loss(loss, mark), transmittance)
            .orElseThrow());
  }
}
