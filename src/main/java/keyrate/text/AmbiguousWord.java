package keyrate.text;

import java.util.Locale;

/**
 * A word in the title of a column that points to a parameter, but need not mean it.
 *
 * @param key the parameter whose own column settles the doubt, or empty if none does
 * @param why the rest of a sentence that starts with the column's title
 * @param refuses whether the table is refused if it has such a column and none for the parameter
 */
public record AmbiguousWord(String word, String key, String why, boolean refuses) {
  public boolean fits(String title) {
    String words =
        title.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|\\P{L}+", " ").toLowerCase(Locale.ROOT);
    return (" " + words + " ").contains(" " + word + " ");
  }
}
