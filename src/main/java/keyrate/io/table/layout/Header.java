package keyrate.io.table.layout;

import java.util.List;
import keyrate.io.table.layout.Aligned.Token;
import keyrate.text.UserText;

/**
 * A line that may name the columns.
 *
 * @param first its first line, from 0
 * @param next the line after it: a quoted name can hold line breaks
 * @param separator what separates the cells of the data. In NumPy's files the names may use another
 */
record Header(int first, int next, char separator, List<Token> names) {
  List<String> titles() {
    return Aligned.texts(names);
  }

  Header with(char other) {
    return new Header(first, next, other, names);
  }

  static List<String> filled(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  static List<Token> unplaced(List<String> titles) {
    return titles.stream().map(title -> new Token(UserText.oneLine(title), 0, 0)).toList();
  }

  /** Returns the cells of a line, taking any run of spaces as one separator. */
  static List<String> split(String line, char separator) {
    return separator == Aligned.SEPARATOR
        ? Aligned.texts(Aligned.words(line))
        : Delimited.split(line, separator);
  }
}
