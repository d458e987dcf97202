package keyrate.io.table.layout;

import java.util.Optional;
import java.util.stream.Stream;
import keyrate.support.Dimension;
import keyrate.text.Names;
import keyrate.text.Units;
import keyrate.text.UserText;

/**
 * What a file says about one column.
 *
 * @param index its place, from 0
 * @param title its name as written, or empty
 * @param unit its cell in a row of units, or empty
 * @param above its cell in the line over the header, which can name a curve, or empty
 * @param meaning what its title means. Its unit counts only if it changes the key, as dB/km does
 *     for a loss
 */
public record Heading(
    int index, String title, String unit, String above, Optional<Names.Meaning> meaning) {
  /** pandas calls a column with no name "Unnamed: 0". */
  public boolean isNamed() {
    return !title.isEmpty() && !title.matches("Unnamed: \\d+");
  }

  /** Returns a copy whose title has the meaning that other names give it. */
  public Heading readBy(Names names) {
    return new Heading(index, title, unit, above, names.meaning(title));
  }

  public boolean means(String key) {
    return meaning.filter(one -> one.key().equals(key)).isPresent();
  }

  /**
   * Returns its unit, from the title or the row of units, if that is not a unit of some dimension.
   */
  public Optional<String> foreignUnit(Dimension dimension) {
    return Stream.of(Units.in(title, dimension), unit)
        .filter(one -> Units.exponent(one, dimension).isEmpty())
        .findFirst();
  }

  /** Returns the same for a field, which may take several dimensions. */
  public Optional<String> foreignUnit(Names.Field field) {
    return foreignUnit(field.dimension())
        .filter(any -> field.forms().allMatch(form -> foreignUnit(form.dimension()).isPresent()));
  }

  /** Returns its title in quotes, or its number if it has no title. */
  public String quoted() {
    return isNamed() ? UserText.quote(title) : Integer.toString(index + 1);
  }
}
