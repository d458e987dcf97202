package keyrate.link.profile;

import static keyrate.link.LinkParameters.ATTENUATION;
import static keyrate.link.LinkParameters.DISTANCE;
import static keyrate.link.LinkParameters.LOSS;
import static keyrate.link.LinkParameters.TRANSMITTANCE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import keyrate.io.table.Column;
import keyrate.io.table.ColumnChoice;
import keyrate.io.table.CsvInput;
import keyrate.io.table.Questions;
import keyrate.io.table.Unread;
import keyrate.io.table.layout.Heading;
import keyrate.link.LinkParameters;
import keyrate.link.LinkSchema;
import keyrate.link.LossProfile;
import keyrate.rate.Parameter;
import keyrate.refusal.Remedy;
import keyrate.refusal.Remedy.Action;
import keyrate.refusal.Remedy.Pair;
import keyrate.support.Dimension;
import keyrate.text.Names;
import keyrate.text.TypedNumber;
import keyrate.text.Units;

/** Works out which columns of a loss profile hold its times and its losses. */
final class ProfileColumns {
  static final Names.Field TIME =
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

  static final Names NAMES =
      new Names(
          List.of(
              TIME,
              field(LOSS, "total loss", "loss total"),
              // SatQuMA calls it Link Efficiency or eta_tot.
              field(TRANSMITTANCE, "eta_tot", "eta", "η", "efficiency", "total efficiency")));

  /** These do not say what they are the efficiency of. */
  private static final Pattern VAGUE = Pattern.compile("(?i)(efficiency|eta|η)(?![ _]?tot).*");

  /** A column is steady if its greatest value is under this many times its least: about 1 dB. */
  private static final double STEADY = 1.25;

  private static final Pattern OF_LOSS =
      Pattern.compile("(?i).*(loss|atten|(?<![a-z])db(?![a-z])).*");
  private static final Pattern WITH_DETECTORS = Pattern.compile("(?i).*(efficiency|eta|η|total).*");

  /**
   * The inputs that have one value for the whole link. The distance is left out, since such a
   * column is the satellite's range.
   */
  private static final List<String> SETTINGS =
      Stream.concat(
              LinkParameters.ALL.stream().filter(one -> one != DISTANCE), Stream.of(Parameter.QBER))
          .map(Parameter::key)
          .toList();

  private final CsvInput input;
  private final Questions questions;
  private final ColumnChoice choice;
  final Column time;

  /** The loss, the transmittance, or both. */
  final List<Column> losses;

  /** The dates that go with the times of a clock. */
  final Optional<Heading> date;

  final Unread unread;

  /** Whether the file says what its times are measured in. */
  final boolean timeHasAUnit;

  ProfileColumns(CsvInput input, ColumnChoice choice) {
    this.input = input;
    this.questions = input.questions();
    this.choice = choice;
    Optional<Column> found = choice.atMostOne(TIME, input);
    // If the user chose a column for the loss or for the transmittance, the other is not looked
    // for.
    this.losses =
        Stream.of(LOSS.key(), TRANSMITTANCE.key())
            .filter(key -> choice.settles(key) || !isLossChosen())
            .flatMap(key -> choice.atMostOne(NAMES.field(key), input).stream())
            .toList();
    List<Column> read = Stream.concat(found.stream(), losses.stream()).toList();
    this.unread = input.unread().but(read.stream().map(Column::heading).toList());
    if (found.isEmpty()) {
      questions.askFor("time (in seconds)", TIME.key());
    }
    if (losses.isEmpty()) {
      questions.askFor("loss (in dB) or transmittance", LOSS.key());
    }
    losses.forEach(this::askIfMistaken);
    List<Heading> rivals = rivals();
    if (!rivals.isEmpty()) {
      askWhichIsTheLoss(rivals);
    }
    unread.columns().stream().filter(one -> !rivals.contains(one)).forEach(this::askIfSetting);
    questions.raise();
    this.time = found.orElseThrow();
    this.timeHasAUnit = timesHaveAUnit();
    this.date = dates();
    unread.but(date.stream().toList());
  }

  private static Names.Field field(Parameter<?> parameter, String... more) {
    Names.Field usual = Names.Field.of(parameter);
    List<String> others = Stream.concat(usual.others().stream(), Stream.of(more)).toList();
    return new Names.Field(usual.key(), usual.dimension(), usual.twins(), others);
  }

  /** Reads {@code --columns}, in which a setting of the link may only be left out. */
  static ColumnChoice choice(String typed) {
    List<String> pairs = Stream.of(typed.split(",", -1)).map(String::strip).toList();
    List<Names.Field> fields = new ArrayList<>(NAMES.fields());
    List<String> keys = new ArrayList<>(fields.stream().map(Names.Field::key).toList());
    SETTINGS.forEach(key -> fields.add(setting(key)));
    SETTINGS.stream().filter(key -> pairs.contains(key + "=")).forEach(keys::add);
    return ColumnChoice.parse(typed, new Names(fields), keys);
  }

  private static Names.Field setting(String key) {
    return key.equals(Parameter.QBER.key())
        ? Names.Field.of(Parameter.QBER)
        : LinkSchema.INSTANCE.names().field(key);
  }

  private boolean isLossChosen() {
    return choice.pairs().stream()
        .anyMatch(pair -> !pair.getKey().equals(TIME.key()) && !pair.getValue().isEmpty());
  }

  private void askIfMistaken(Column column) {
    String own = column.heading().meaning().map(Names.Meaning::key).orElse(column.key());
    if (!own.equals(column.key()) && !own.equals(TIME.key())) {
      questions.ask(
          "column %s holds a %s, so it cannot be read as %s"
              .formatted(column.heading().quoted(), own, column.key()),
          new Remedy(Action.READ_AS, Pair.at(own, column.heading().index())));
    }
  }

  /**
   * A column called only "efficiency" may not be the channel's. This returns the other candidates:
   * columns whose titles mention a loss, and columns that vary while it is steady.
   */
  private List<Heading> rivals() {
    if (isLossChosen()
        || losses.size() != 1
        || !VAGUE.matcher(losses.get(0).heading().title()).matches()) {
      return List.of();
    }
    DoubleSummaryStatistics shares =
        input.sample(losses.get(0).heading()).stream()
            .flatMap(cell -> TypedNumber.of(cell).only().stream())
            .mapToDouble(BigDecimal::doubleValue)
            .summaryStatistics();
    boolean steady = shares.getMax() < STEADY * shares.getMin();
    return unread.columns().stream()
        .filter(one -> one.isNamed() && one.meaning().isEmpty())
        .filter(one -> one.foreignUnit(Dimension.LOSS).isEmpty() && holdsNumbers(one))
        .filter(one -> speaksOfLoss(one) || (steady && changes(one)))
        .toList();
  }

  private boolean holdsNumbers(Heading column) {
    return input.sample(column).stream()
        .anyMatch(cell -> TypedNumber.isNumber(cell) || cell.endsWith("dB"));
  }

  private static boolean speaksOfLoss(Heading column) {
    return OF_LOSS.matcher(column.title() + " " + column.unit()).matches();
  }

  private boolean changes(Heading column) {
    return Set.copyOf(input.sample(column)).size() > 1;
  }

  private void askWhichIsTheLoss(List<Heading> rivals) {
    Heading share = losses.get(0).heading();
    String others = rivals.stream().map(Heading::quoted).collect(Collectors.joining(", "));
    List<Pair> pairs =
        List.of(Pair.at("loss", rivals.get(0).index()), Pair.at("transmittance", share.index()));
    questions.ask(
        "it does not say which column is the loss of the channel, %s or %s"
            .formatted(others, share.quoted()),
        new Remedy(Action.READ_EITHER, pairs, "a loss in dB"));
  }

  /**
   * Asks about a column that gives a setting. A profile cannot vary it, and ignoring the column
   * would silently use the default.
   */
  private void askIfSetting(Heading column) {
    for (String key : SETTINGS) {
      // The attenuation may be another word for the loss, which then has its own question.
      boolean settled =
          choice.settles(key)
              || (key.equals(ATTENUATION.key()) && (losses.isEmpty() || isLossChosen()));
      Optional<Names.Meaning> meaning = new Names(List.of(setting(key))).meaning(column.title());
      if (!settled && meaning.isPresent() && meaning.get().rank() < 2) {
        boolean qber = key.equals(Parameter.QBER.key());
        String what = qber ? "an error rate, which follows from the misalignment" : key;
        questions.ask(
            "column %s gives %s, but a profile changes only the loss, so set one value for the whole link"
                .formatted(column.quoted(), what));
        questions.offerToLeaveOut(key);
      }
    }
  }

  private Optional<Heading> dates() {
    List<Heading> found =
        unread.columns().stream().filter(one -> holdsOnly(one, ProfileTimes.DATE)).toList();
    boolean clear = found.size() == 1 && holdsOnly(time.heading(), ProfileTimes.CLOCK);
    return clear ? Optional.of(found.get(0)) : Optional.empty();
  }

  private boolean holdsOnly(Heading column, Pattern form) {
    List<String> cells = input.sample(column);
    return cells.stream().anyMatch(form.asMatchPredicate())
        && cells.stream()
            .filter(cell -> Character.isDigit(cell.charAt(0)))
            .allMatch(form.asMatchPredicate());
  }

  private boolean timesHaveAUnit() {
    Heading heading = time.heading();
    return (Units.in(heading.title(), Dimension.SECONDS) + " " + heading.unit())
            .matches("(?i)(?!.*(utc|:|iso|hms)).*\\p{L}.*")
        || input.sample(heading).stream().noneMatch(TypedNumber::isNumber);
  }

  /** Returns the column of losses, if its title suggests that they include the detectors'. */
  Optional<Heading> mayIncludeDetectors() {
    return losses.stream()
        .map(Column::heading)
        .filter(one -> WITH_DETECTORS.matcher(one.title()).matches())
        .findFirst();
  }

  List<Column> all() {
    return Stream.concat(Stream.of(time), losses.stream()).toList();
  }
}
