package keyrate.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import keyrate.io.table.layout.Heading;
import keyrate.refusal.Cause;
import keyrate.refusal.Remedy;
import keyrate.refusal.Remedy.Action;
import keyrate.text.Names;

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
      Consumer<Cause> notices) {

    List<Column> xs = columns(input, axis, choice);
    List<Column> rates = columns(input, rate, choice);
    if (xs.isEmpty() && rates.isEmpty()) {
      xs = unnamed(input, axis, "x", 0);
      rates = unnamed(input, rate, "y", 1);
      if (!xs.isEmpty() && !rates.isEmpty()) {
        String how = input.hasHeader() ? ": X and Y are" : " has no header: its two columns are";
        notices.accept(new Cause(input.name() + how + " read as " + axis.key() + " and rate"));
      }
    }
    if (xs.isEmpty() || rates.isEmpty() || (xs.size() > 1 && xs.size() != rates.size())) {
      ask(input, axis, xs, rate, rates);
    }
    input.questions().raise();

    List<Column> labels =
        choice.settles(Names.SERIES.key())
            ? choice.columns(Names.SERIES, input)
            : Column.named(Names.SERIES, input);
    Optional<Column> series = labels.stream().findFirst();
    List<CurveColumns> curves = new ArrayList<>();
    for (int i = 0; i < rates.size(); i++) {
      Column x = xs.get(Math.min(i, xs.size() - 1));
      String name = name(x, rates.get(i), xs.size() > 1, rates.size() > 1);
      curves.add(new CurveColumns(name, x, rates.get(i), series));
    }
    nameUnread(input, curves, rate, choice, notices);
    return curves;
  }

  /**
   * Asks for what is missing. If every column left is in a wrong unit, it asks about the unit,
   * since choosing a column would not help.
   */
  private static void ask(
      CsvInput input, Names.Field axis, List<Column> xs, Names.Field rate, List<Column> rates) {
    List<Names.Field> missing =
        Stream.of(axis, rate).filter(one -> (one.equals(axis) ? xs : rates).isEmpty()).toList();
    List<Heading> found = Stream.concat(xs.stream(), rates.stream()).map(Column::heading).toList();
    List<Heading> left = input.headings(one -> !found.contains(one));
    for (Names.Field field : List.of(axis, rate)) {
      List<Heading> foreign =
          left.stream().filter(one -> one.foreignUnit(field).isPresent()).toList();
      if (!foreign.isEmpty()
          && foreign.size() == left.size()
          && (found.isEmpty() || missing.contains(field))) {
        Heading last = foreign.get(field.equals(axis) ? 0 : foreign.size() - 1);
        Column.askAboutUnit(field, last, last.foreignUnit(field).orElseThrow(), input);
        return;
      }
    }
    if (missing.isEmpty()) {
      String doubt = "its columns of " + axis.key() + " and of rate do not pair up";
      input.questions().askToChoose(doubt, Remedy.naming(Action.PAIR_UP, axis.key(), rate.key()));
    }
    missing.forEach(field -> input.questions().askFor(field.key(), field.key()));
  }

  private static void nameUnread(
      CsvInput input,
      List<CurveColumns> curves,
      Names.Field rate,
      ColumnChoice choice,
      Consumer<Cause> notices) {
    Unread unread = input.unread();
    curves.forEach(curve -> unread.but(curve.all().stream().map(Column::heading).toList()));
    // A note such as "Source rate,2e6" can look like names of curves. So the line counts as read
    // only if every cell in it names a curve.
    List<String> above =
        input.headings().stream().map(Heading::above).filter(cell -> !cell.isEmpty()).toList();
    if (!above.isEmpty() && curves.stream().map(CurveColumns::name).toList().containsAll(above)) {
      unread.namesAreRead();
    }
    Predicate<Heading> isRate = one -> one.means(rate.key()) || isLabelled(rate, one, true);
    boolean moreRates = !choice.settles(rate.key()) && unread.columns().stream().anyMatch(isRate);
    Optional<Remedy> several =
        Optional.of(Remedy.naming(Action.DRAW_SEVERAL, rate.key(), rate.key()))
            .filter(any -> moreRates);
    unread.onLines().ifPresent(lines -> notices.accept(new Cause(input.name() + ": " + lines)));
    unread
        .onColumns()
        .ifPresent(columns -> notices.accept(new Cause(input.name() + ": " + columns, several)));
  }

  private static List<Column> columns(CsvInput input, Names.Field field, ColumnChoice choice) {
    if (choice.settles(field.key())) {
      return choice.columns(field, input);
    }
    List<Column> named = Column.named(field, input);
    List<Column> labelled =
        input.headings().stream()
            .filter(one -> isLabelled(field, one, named.isEmpty()))
            .map(one -> Column.of(field, one, input))
            .toList();
    // A single column such as "rate A" more likely holds another quantity than a named curve.
    return named.isEmpty() && labelled.size() < 2
        ? List.of()
        : Stream.concat(named.stream(), labelled.stream()).toList();
  }

  /** Reads "rate A" and "B rate (%)", and "rate.1", which is what pandas calls a second "rate". */
  private static boolean isLabelled(Names.Field field, Heading heading, boolean anyLabel) {
    String title = heading.title();
    List<String> words = List.of(title.toLowerCase(Locale.ROOT).split("\\P{L}+", -1));
    String unitless =
        title.replaceAll("(?i)bits?(/| per )(round|pulse)|[kmg]?(bps|b(its?)?/s)", "");
    boolean fits =
        anyLabel
            ? words.contains(field.key()) && !OTHER_QUANTITY.matcher(unitless).matches()
            : title.matches(".+\\.\\d+")
                && new Names(List.of(field)).keyOf(title.replaceFirst("\\.\\d+$", "")).isPresent();
    return fits && heading.meaning().isEmpty() && heading.foreignUnit(field).isEmpty();
  }

  /** Returns the columns that a digitiser calls X or Y, or one of two that have no header. */
  private static List<Column> unnamed(CsvInput input, Names.Field field, String letter, int place) {
    List<Heading> filled = input.headings(one -> !input.sample(one).isEmpty());
    List<Heading> found =
        input.hasHeader()
            ? input.headings(one -> one.title().matches("(?i)" + letter + "([._ ]?\\d+)?"))
            : filled.size() == 2 ? List.of(filled.get(place)) : List.of();
    return found.stream().map(one -> Column.of(field, one, input)).toList();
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
