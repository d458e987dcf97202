package keyrate.link.counts;

import static keyrate.link.LinkParameters.PULSES;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.io.table.Column;
import keyrate.io.table.ColumnChoice;
import keyrate.io.table.CsvInput;
import keyrate.io.table.Questions;
import keyrate.io.table.layout.Heading;
import keyrate.link.OutcomeTable;
import keyrate.link.counts.CountTitle.Basis;
import keyrate.link.counts.CountTitle.Kind;
import keyrate.rate.BadInputException;
import keyrate.support.Dimension;
import keyrate.text.Names;
import org.jspecify.annotations.Nullable;

/** Works out which columns of a file of counts hold what. */
final class CountColumns {
  private static final String INTENSITY = "intensity";
  private static final String PULSES_SENT = PULSES.key();
  static final String EC_BITS = "ec_bits";

  private static final Pattern BYTES = Pattern.compile("(?i:byte)|(?<!\\p{L})[kKM]?i?B(?!\\p{L})");

  /** The keys of {@code --columns} that stand for counts. */
  private static final Map<String, CountTitle> COUNTS =
      new TreeMap<>(
          Map.of(
              "key", new CountTitle(Basis.KEY, Kind.DETECTIONS, ""),
              "key_errors", new CountTitle(Basis.KEY, Kind.ERRORS, ""),
              "test", new CountTitle(Basis.TEST, Kind.DETECTIONS, ""),
              "pass", new CountTitle(Basis.TEST, Kind.PASSES, ""),
              "fail", new CountTitle(Basis.TEST, Kind.ERRORS, "")));

  private static final Map<String, List<String>> OTHER_NAMES =
      Map.of(
          EC_BITS,
          List.of("leak_ec", "ec leak", "error correction bits"),
          PULSES_SENT,
          PULSES.otherNames(),
          "key_errors",
          List.of("m_key"));

  static final Names NAMES =
      new Names(
          Stream.concat(
                  Stream.of(new Names.Field(INTENSITY, Dimension.TEXT, List.of(), List.of())),
                  Stream.of("key", "pass", "fail", "test", "key_errors", EC_BITS, PULSES_SENT)
                      .map(CountColumns::count))
              .toList());

  /** The columns of counts. The key of each is what a message calls it. */
  final Map<Column, CountTitle> counts = new LinkedHashMap<>();

  /** The column that names each row's intensity. With none, each row is a whole run. */
  final Optional<Column> intensity;

  /** The columns that describe a whole run: {@code ec_bits} and the pulses. */
  final List<Column> ofRun;

  /** The letter of the key basis, if the user has given it. */
  @Nullable Basis keyLetter;

  private final CsvInput input;
  private final Questions questions;
  private final Map<Column, Integer> places = new HashMap<>();

  CountColumns(CsvInput input, ColumnChoice choice, Intensities plan, Consumer<String> notices) {
    this.input = input;
    this.questions = input.questions();
    COUNTS.forEach((key, usual) -> readChosen(key, usual, choice, notices));
    COUNTS.forEach((key, usual) -> readOwnName(key, usual, choice));
    // Our own names, and the user's choices, win over any other name for the same count.
    Set<CountTitle> own = Set.copyOf(counts.values());
    boolean complete = OutcomeTable.OUTCOMES.stream().map(COUNTS::get).allMatch(own::contains);
    counts.values().removeIf(title -> complete && title.equals(COUNTS.get("test")));
    for (Heading heading : input.headings()) {
      boolean free = !isRead(heading) && (heading.meaning().isEmpty() || namesIntensity(heading));
      CountTitle title = CountTitle.of(heading.title()).orElse(null);
      if (!complete && free && title != null && !own.contains(title)) {
        counts.put(column(heading.title(), heading), title);
      }
    }
    Optional<Column> named = choice.atMostOne(NAMES.field(INTENSITY), input);
    Stream<String> inTitles = counts.values().stream().map(CountTitle::intensity);
    boolean wide =
        named.isEmpty() && inTitles.filter(name -> !name.isEmpty()).distinct().count() > 1;
    this.intensity =
        wide
            ? Optional.empty()
            : named.or(() -> plan.count() > 1 ? unnamedIntensity() : Optional.empty());
    // If each intensity has its own columns, a column that names no intensity is their total.
    counts.values().removeIf(title -> wide && title.intensity().isEmpty());
    // Where the rows name the intensities, the end of "errors X D" is something else, such as a
    // detector.
    counts.values().removeIf(title -> intensity.isPresent() && !title.intensity().matches("|mu|μ"));
    if (intensity.isEmpty() && !wide && plan.count() > 1) {
      questions.askFor(INTENSITY, INTENSITY);
    }
    this.ofRun =
        Stream.of(EC_BITS, PULSES_SENT)
            .filter(key -> intensity.isEmpty() || key.equals(EC_BITS) || repeatsThePulses())
            .flatMap(key -> choice.atMostOne(NAMES.field(key), input).stream())
            .map(one -> column(one.key(), one.heading()))
            .toList();
    askAboutCorrection(choice);
    if (!hasLetters()) {
      askForMissing();
    }
    placeColumns(plan, notices);
    questions.raise();
  }

  /**
   * With a row for each intensity, the pulses are the whole run's only if every row gives the same
   * number. Otherwise they are those of each intensity.
   */
  private boolean repeatsThePulses() {
    return input.headings().stream()
        .filter(one -> one.title().equalsIgnoreCase(PULSES_SENT))
        .anyMatch(one -> Set.copyOf(input.sample(one)).size() == 1);
  }

  /** In key_signal, the last word is an intensity, although counts can also be in signals. */
  private static boolean namesIntensity(Heading heading) {
    return heading.title().matches("(?i).*[\\s_]signal");
  }

  private static Names.Field count(String key) {
    return new Names.Field(
        key, Dimension.COUNT, List.of(), OTHER_NAMES.getOrDefault(key, List.of()));
  }

  static boolean isKnown(String title) {
    return NAMES.meaning(title).isPresent() || CountTitle.of(title).isPresent();
  }

  private void readChosen(
      String key, CountTitle usual, ColumnChoice choice, Consumer<String> notices) {
    for (Map.Entry<String, String> pair : choice.pairs()) {
      String chosen = pair.getValue();
      if (!pair.getKey().equals(key) || chosen.isEmpty()) {
        continue;
      }
      if (chosen.matches("(?i)[zx]")
          && input.headings().stream().noneMatch(one -> one.title().equalsIgnoreCase(chosen))) {
        noteLetter(Basis.valueOf(chosen.toUpperCase(Locale.ROOT)), usual);
        continue;
      }
      Heading heading =
          new ColumnChoice(List.of(pair)).columns(NAMES.field(key), input).get(0).heading();
      CountTitle own = CountTitle.of(heading.title()).orElse(usual);
      boolean all = usual.kind() == Kind.PASSES && own.kind() == Kind.DETECTIONS;
      if (all) {
        String why = " holds all the tests, so the errors are taken off it to give pass";
        notices.accept("column " + heading.quoted() + why);
      }
      noteLetter(own.basis(), usual);
      counts.put(
          column(key, heading),
          new CountTitle(usual.basis(), all ? Kind.DETECTIONS : usual.kind(), ""));
    }
  }

  private void readOwnName(String key, CountTitle usual, ColumnChoice choice) {
    for (Column one : Column.named(NAMES.field(key), input)) {
      if (!choice.settles(key) && !isRead(one.heading()) && !namesIntensity(one.heading())) {
        counts.put(column(key, one.heading()), usual);
      }
    }
  }

  private void noteLetter(Basis letter, CountTitle role) {
    if (letter.isLetter()) {
      keyLetter = role.basis() == Basis.KEY ? letter : letter.other();
    }
  }

  private Column column(String name, Heading heading) {
    Names.Field field = count(name);
    // A count in thousands has been rounded, perhaps in our favour.
    if (Column.of(field, heading, input).exponent() != 0) {
      questions.ask(
          "%s must be whole counts, but column %s has a unit that scales them"
              .formatted(name, heading.quoted()));
    }
    return new Column(field, heading, 0);
  }

  private boolean isRead(Heading heading) {
    return counts.keySet().stream().anyMatch(one -> one.heading().equals(heading));
  }

  /** Returns the first other column that starts with the name or the value of an intensity. */
  private Optional<Column> unnamedIntensity() {
    Predicate<Heading> fits =
        one ->
            input.sample(one).size() > 1
                && input.sample(one).stream().limit(2).allMatch(Intensities::isName)
                // Whole numbers are row numbers, not intensities.
                && !input.sample(one).stream().limit(2).allMatch(cell -> cell.matches("\\d+"));
    return input.headings().stream()
        .filter(one -> !isRead(one) && fits.test(one))
        .findFirst()
        .map(one -> new Column(NAMES.field(INTENSITY), one, 0));
  }

  List<Column> all() {
    return Stream.of(intensity.stream(), counts.keySet().stream(), ofRun.stream())
        .flatMap(some -> some)
        .toList();
  }

  /** Returns the named columns that are not read. */
  List<Heading> others() {
    List<Heading> read = all().stream().map(Column::heading).toList();
    return input.headings(one -> one.isNamed() && !read.contains(one));
  }

  boolean has(Basis basis, Kind... kinds) {
    return counts.values().stream()
        .anyMatch(title -> title.basis() == basis && List.of(kinds).contains(title.kind()));
  }

  /** Returns whether any column calls its basis Z or X. */
  boolean hasLetters() {
    return counts.values().stream().anyMatch(title -> title.basis().isLetter());
  }

  /**
   * Asks if ec_bits is in bytes or has two different columns, since too few bits could then be
   * taken off the key.
   */
  private void askAboutCorrection(ColumnChoice choice) {
    for (Column column : ofRun.stream().filter(one -> one.key().equals(EC_BITS)).toList()) {
      Heading heading = column.heading();
      if (BYTES.matcher(heading.title() + " " + heading.unit()).find()) {
        questions.ask(
            "column "
                + heading.quoted()
                + " is in bytes, but ec_bits counts bits: multiply it by 8");
      }
      for (Heading other : others()) {
        if (other.means(EC_BITS)
            && !choice.settles(EC_BITS)
            && !input.sample(other).equals(input.sample(heading))) {
          Column.askIfSeveral(EC_BITS, List.of(column, column(EC_BITS, other)), input);
        }
      }
    }
  }

  private void askForMissing() {
    if (!has(Basis.KEY, Kind.DETECTIONS, Kind.PASSES)) {
      questions.askFor("key", "key");
    }
    if (!has(Basis.TEST, Kind.DETECTIONS, Kind.PASSES)) {
      questions.askFor("pass (or test, if it holds the errors too)", "pass");
    }
    if (!has(Basis.TEST, Kind.ERRORS)
        && !(has(Basis.TEST, Kind.DETECTIONS) && has(Basis.TEST, Kind.PASSES))) {
      questions.askFor("fail", "fail");
    }
  }

  /** Finds each column's intensity in a table of whole runs, and asks if two give one count. */
  private void placeColumns(Intensities plan, Consumer<String> notices) {
    Map<List<Object>, Column> seen = new HashMap<>();
    for (Map.Entry<Column, CountTitle> entry : counts.entrySet()) {
      Column column = entry.getKey();
      CountTitle title = entry.getValue();
      try {
        boolean unnamed = intensity.isPresent() || title.intensity().isEmpty();
        int place = unnamed ? 0 : plan.place(title.intensity(), notices);
        places.put(column, place);
        Column first = seen.put(List.of(title.basis(), title.kind(), place), column);
        if (first != null) {
          questions.ask(
              "it has two columns for one count, %s and %s: rename the one that is not meant"
                  .formatted(first.heading().quoted(), column.heading().quoted()));
        }
      } catch (BadInputException e) {
        questions.ask("in column " + column.heading().quoted() + ", the " + e.getMessage());
      }
    }
  }

  /** Returns the intensity of a column of counts, where the rows do not name one. */
  int place(Column column) {
    return places.getOrDefault(column, 0);
  }
}
