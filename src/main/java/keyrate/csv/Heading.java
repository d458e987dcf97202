package keyrate.csv;

import java.util.Optional;
import keyrate.text.Names;
import keyrate.text.Strings;

/**
 * What a file says about one column.
 *
 * @param index its place, from 0
 * @param title its name as written, or empty
 * @param unit its cell in a row of units, or empty
 * @param above its cell in the line over the header, which can name a curve, or empty
 */
public record Heading(int index, String title, String unit, String above) {
  /** pandas calls a column with no name "Unnamed: 0". */
  public boolean isNamed() {
    return !title.isEmpty() && !title.matches("Unnamed: \\d+");
  }

  /** Returns what its title means, whatever its row of units says. */
  public Optional<Names.Meaning> meaning() {
    return Names.meaning(title);
  }

  /** Returns it as a message names it. */
  public String quoted() {
    return isNamed() ? Strings.quote(title) : Integer.toString(index + 1);
  }
}
