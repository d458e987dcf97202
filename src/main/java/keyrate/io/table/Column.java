package keyrate.io.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import keyrate.io.table.layout.Heading;
import keyrate.refusal.Remedy;
import keyrate.refusal.Remedy.Action;
import keyrate.refusal.Remedy.Pair;
import keyrate.support.Dimension;
import keyrate.text.Names;
import keyrate.text.Prose;
import keyrate.text.Units;
import keyrate.text.UserText;

/**
 * A column that is read.
 *
 * @param exponent the power of ten of its unit
 */
public record Column(Names.Field field, Heading heading, int exponent) {
  public String key() {
    return field.key();
  }

  /**
   * Returns the columns whose titles name a field. If there are several, only those with the best
   * {@link Names.Meaning#rank} count.
   */
  public static List<Column> named(Names.Field field, CsvInput input) {
    List<Heading> all = input.headings(one -> form(field, one).isPresent());
    ToIntFunction<Heading> rank = one -> one.meaning().orElseThrow().rank();
    int best = all.stream().mapToInt(rank).min().orElse(0);
    return all.stream()
        .filter(one -> rank.applyAsInt(one) == best)
        .map(one -> of(field, one, input))
        .toList();
  }

  /** Returns a field in the dimension that a title gives it, if the title names it. */
  private static Optional<Names.Field> form(Names.Field field, Heading heading) {
    if (!heading.means(field.key())) {
      return Optional.empty();
    }
    Dimension dimension = heading.meaning().orElseThrow().field().dimension();
    return field.forms().filter(form -> form.dimension() == dimension).findFirst();
  }

  /** Reads a column as a field, in the unit of its title or of its row of units. */
  public static Column of(Names.Field asked, Heading heading, CsvInput input) {
    Optional<Names.Field> titled = form(asked, heading);
    Optional<Names.Field> byUnit =
        asked.forms().filter(one -> heading.foreignUnit(one.dimension()).isEmpty()).findFirst();
    Names.Field field = titled.filter(Names.Field::needsConverting).or(() -> byUnit).orElse(asked);
    Dimension dimension = field.dimension();
    String titleUnit = Units.in(heading.title(), dimension);
    OptionalInt inTitle =
        titled.equals(Optional.of(field)) && dimension != Dimension.TEXT
            ? OptionalInt.of(heading.meaning().orElseThrow().exponent())
            : Units.exponent(titleUnit, dimension);
    OptionalInt below = Units.exponent(heading.unit(), dimension);
    if (inTitle.isEmpty() || below.isEmpty()) {
      askAboutUnit(field, heading, inTitle.isEmpty() ? titleUnit : heading.unit(), input);
      return new Column(field, heading, 0);
    }
    int exponent = inTitle.getAsInt() != 0 ? inTitle.getAsInt() : below.getAsInt();
    if (below.getAsInt() != 0 && below.getAsInt() != exponent) {
      String doubt =
          "column %s has another unit under its title, %s: give it only one"
              .formatted(heading.quoted(), UserText.quote(heading.unit()));
      input.questions().ask(doubt);
    }
    return new Column(field, heading, exponent);
  }

  static void askAboutUnit(Names.Field field, Heading heading, String unit, CsvInput input) {
    String doubt =
        "cannot read column %s in the unit %s: %s is %s, so convert the values first"
            .formatted(heading.quoted(), UserText.quote(unit), field.key(), field.dimension());
    input.questions().ask(doubt);
  }

  /** Asks which of some columns holds a key, if there are several. */
  public static void askIfSeveral(String key, List<Column> found, CsvInput input) {
    if (found.size() > 1) {
      String count = found.size() == 2 ? "two" : "several";
      String titles = Prose.list(found.stream().map(one -> one.heading().quoted()).toList());
      String doubt = "it has %s columns for %s, %s".formatted(count, key, titles);
      input.questions().ask(doubt, new Remedy(Action.PICK, new Pair(key, Pair.BY_NUMBER)));
    }
  }
}
