package keyrate.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.rate.BadInputException;
import keyrate.text.Names;
import keyrate.text.Strings;

/**
 * The columns of one curve in an overlay file.
 *
 * @param name what its headings call it, or empty
 */
public record CurveColumns(String name, Column x, Column rate, Optional<Column> series) {
  /** Words that make "rate …" something other than a key rate per round. */
  private static final Pattern OTHER_QUANTITY =
      Pattern.compile(
          "(?i).*(err|std|sigma|qber|click|count|detect|sift|clock|repetition|bps|hz|/|per"
              + " ?s(ec|\\b)|(?<!\\d ?)db|(?<![a-z])(dev|raw|rep|log)(?![a-z])).*");

  /** Returns whether a title can head the x, the rate or the series of a curve. */
  public static boolean isKnown(String title, Names names) {
    return title.matches("(?i)[xy]") || names.meaning(title).isPresent();
  }

  /** Finds the curves: one, several side by side, or several that share their x. */
  public static List<CurveColumns> find(
      CsvInput input,
      Names.Field axis,
      Names.Field rate,
      ColumnChoice choice,
      Consumer<String> notices) {
    String xKey = axis.key();
    List<Column> xs = columns(input, axis, choice);
    List<Column> rates = columns(input, rate, choice);
    if (xs.isEmpty() && rates.isEmpty()) {
      xs = unnamed(input, axis, "x", 0);
      rates = unnamed(input, rate, "y", 1);
      if (!xs.isEmpty() && !rates.isEmpty()) {
        notices.accept(
            input.name()
                + (input.hasHeader()
                    ? ": X and Y are read as "
                    : " has no header: its two columns are read as ")
                + xKey
                + " and rate");
      }
    }
    if (xs.isEmpty() || rates.isEmpty() || (xs.size() > 1 && xs.size() != rates.size())) {
      throw unclear(
          input,
          xs.isEmpty() ? List.of(axis) : rates.isEmpty() ? List.of(rate) : List.of(),
          axis,
          rate,
          Stream.concat(xs.stream(), rates.stream()).map(Column::heading).toList());
    }
    if (!choice.settles(Names.RATE.key())) {
      nameLeftOut(input, rate, rates, notices);
    }
    Optional<Column> series =
        (choice.settles(Names.SERIES.key())
                ? choice.columns(Names.SERIES, input)
                : Column.named(Names.SERIES, input))
            .stream().findFirst();
    List<CurveColumns> curves = new ArrayList<>();
    for (int i = 0; i < rates.size(); i++) {
      Column x = xs.get(Math.min(i, xs.size() - 1));
      curves.add(
          new CurveColumns(
              name(x, rates.get(i), xs.size() > 1, rates.size() > 1), x, rates.get(i), series));
    }
    return curves;
  }

  /** The error suggests {@code --columns} only if some column is in a unit that would do. */
  private static BadInputException unclear(
      CsvInput input,
      List<Names.Field> missing,
      Names.Field axis,
      Names.Field rate,
      List<Heading> found) {
    List<Heading> left = input.headings().stream().filter(one -> !found.contains(one)).toList();
    for (Names.Field field : List.of(axis, rate)) {
      List<Heading> foreign =
          left.stream().filter(one -> one.foreignUnit(field).isPresent()).toList();
      if (!foreign.isEmpty()
          && foreign.size() == left.size()
          && (found.isEmpty() || missing.contains(field))) {
        Heading last = foreign.get(field.equals(axis) ? 0 : foreign.size() - 1);
        return new BadInputException(
            Column.inOtherUnit(field, last, last.foreignUnit(field).orElseThrow(), input));
      }
    }
    String fault =
        missing.isEmpty()
            ? "columns of " + axis.key() + " and of rate that do not pair up"
            : "no column " + missing.get(0).key();
    String pairs = axis.key() + (input.hasHeader() ? "=NAME,rate=NAME" : "=1,rate=2");
    String hint =
        "Say which is which with --columns \""
            + pairs
            + "\"; give rate= again for each further curve";
    String message = input.name() + " has " + fault + ": " + input.listed() + ". " + hint;
    return new BadInputException(message, new UnclearColumns(input.headings()));
  }

  private static void nameLeftOut(
      CsvInput input, Names.Field field, List<Column> rates, Consumer<String> notices) {
    Predicate<Heading> isOtherRate =
        one -> one.meaning().isEmpty() && labelled(field, one, true, input).isPresent();
    List<String> left =
        input.headings().stream()
            .filter(one -> rates.stream().noneMatch(rate -> rate.heading().equals(one)))
            .filter(one -> one.means(Names.RATE.key()) || isOtherRate.test(one))
            .map(Heading::title)
            .toList();
    if (!left.isEmpty()) {
      notices.accept(
          "%s: %s is not drawn; --columns \"rate=NAME,rate=NAME\" draws several"
              .formatted(input.name(), Strings.list(left)));
    }
  }

  private static List<Column> columns(CsvInput input, Names.Field field, ColumnChoice choice) {
    if (choice.settles(field.key())) {
      return choice.columns(field, input);
    }
    List<Column> named = Column.named(field, input);
    List<Column> labelled =
        input.headings().stream()
            .filter(one -> one.meaning().isEmpty())
            .flatMap(one -> labelled(field, one, named.isEmpty(), input).stream())
            .toList();
    // One "rate …" alone is more likely another quantity than a curve with a name.
    return named.isEmpty() && labelled.size() < 2
        ? List.of()
        : Stream.concat(named.stream(), labelled.stream()).toList();
  }

  /** Reads "rate A" and "B rate (%)", and "rate.1", which is what pandas calls a second "rate". */
  private static Optional<Column> labelled(
      Names.Field field, Heading heading, boolean anyLabel, CsvInput input) {
    String title = heading.title();
    boolean fits =
        anyLabel
            ? Arrays.asList(title.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
                    .contains(field.key())
                && !OTHER_QUANTITY
                    .matcher(
                        title.replaceAll(
                            "(?i)bits?(/| per )(round|pulse)|[kmg]?(bps|b(its?)?/s)", ""))
                    .matches()
            : title.matches(".+\\.\\d+")
                && new Names(List.of(field)).keyOf(title.replaceFirst("\\.\\d+$", "")).isPresent();
    return fits && heading.foreignUnit(field).isEmpty()
        ? Optional.of(Column.of(field, heading, input))
        : Optional.empty();
  }

  /** Returns the columns that a digitiser calls X or Y, or one of two that have no header. */
  private static List<Column> unnamed(CsvInput input, Names.Field field, String letter, int place) {
    List<Heading> filled =
        input.headings().stream().filter(one -> !input.sample(one).isEmpty()).toList();
    Stream<Heading> found =
        input.hasHeader()
            ? input.headings().stream()
                .filter(one -> one.title().matches("(?i)" + letter + "([._ ]?\\d+)?"))
            : filled.size() == 2 ? Stream.of(filled.get(place)) : Stream.empty();
    return found.map(one -> Column.of(field, one, input)).toList();
  }

  private static String name(Column x, Column rate, boolean ownX, boolean several) {
    String title = rate.heading().title();
    boolean digitised = title.equalsIgnoreCase("y");
    if (!several && !digitised) {
      return "";
    }
    return Stream.of(
            ownX || !several ? x.heading().above() : "",
            rate.heading().above(),
            digitised || rate.heading().meaning().isPresent() ? "" : title)
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  public List<Column> all() {
    return Stream.concat(Stream.of(x, rate), series.stream()).toList();
  }
}
