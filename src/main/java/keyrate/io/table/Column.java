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

  /** Returns the columns whose titles name a field. Of several, those nearest to its key win. */
  public static List<Column> named(Names.Field field, CsvInput input) {
    List<Heading> all =
        input.headings().stream().filter(one -> form(field, one).isPresent()).toList();
    ToIntFunction<Heading> rank = one -> one.meaning().orElseThrow().rank();
    int best = all.stream().mapToInt(rank).min().orElse(0);
    return all.stream()
        .filter(one -> rank.applyAsInt(one) == best)
        .map(one -> of(field, one, input))
        .toList();
  }

  /** Returns a field in the dimension that a title gives it, if the title names it. */
  private static Optional<Names.Field> form(Names.Field field, Heading heading) {
    return heading
        .meaning()
        .filter(meaning -> meaning.key().equals(field.key()))
        .flatMap(
            meaning ->
                field
                    .forms()
                    .filter(form -> form.dimension() == meaning.field().dimension())
                    .findFirst());
  }

  /** Reads a column as a field, in the unit of its title or of its row of units. */
  public static Column of(Names.Field asked, Heading heading, CsvInput input) {
    Names.Field field =
        form(asked, heading)
            .filter(Names.Field::needsConverting)
            .or(
                () ->
                    asked
                        .forms()
                        .filter(one -> heading.foreignUnit(one.dimension()).isEmpty())
                        .findFirst())
            .orElse(asked);
    Dimension dimension = field.dimension();
    OptionalInt inTitle =
        form(asked, heading).equals(Optional.of(field)) && dimension != Dimension.TEXT
            ? OptionalInt.of(heading.meaning().orElseThrow().exponent())
            : Units.exponent(Units.in(heading.title(), dimension), dimension);
    OptionalInt below = Units.exponent(heading.unit(), dimension);
    if (inTitle.isEmpty() || below.isEmpty()) {
      askAboutUnit(
          field,
          heading,
          inTitle.isEmpty() ? Units.in(heading.title(), dimension) : heading.unit(),
          input);
      return new Column(field, heading, 0);
    }
    int exponent = inTitle.getAsInt() != 0 ? inTitle.getAsInt() : below.getAsInt();
    if (below.getAsInt() != 0 && below.getAsInt() != exponent) {
      input
          .questions()
          .ask(
              "column %s has another unit under its title, %s: give it only one"
                  .formatted(heading.quoted(), UserText.quote(heading.unit())));
    }
    return new Column(field, heading, exponent);
  }

  static void askAboutUnit(Names.Field field, Heading heading, String unit, CsvInput input) {
    input
        .questions()
        .ask(
            "cannot read column %s in the unit %s: %s is %s, so convert the values first"
                .formatted(heading.quoted(), UserText.quote(unit), field.key(), field.dimension()));
  }

  /** Asks which of some columns holds a key, if there are several. */
  public static void askIfSeveral(String key, List<Column> found, CsvInput input) {
    if (found.size() > 1) {
      input
          .questions()
          .ask(
              "it has %s columns for %s, %s"
                  .formatted(
                      found.size() == 2 ? "two" : "several",
                      key,
                      Prose.list(found.stream().map(one -> one.heading().quoted()).toList())),
              new Remedy(Action.PICK, new Pair(key, Pair.BY_NUMBER)));
    }
  }
}
