package keyrate.io.table.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lines whose cells are set apart by spaces, as NumPy, R and people write them. */
public final class Aligned {
  public static final char SEPARATOR = ' ';

  private static final String QUOTED = "\"([^\"]*+(?:\"\"[^\"]*+)*+)\"|";
  private static final Pattern WORD = Pattern.compile(QUOTED + "\\S+(?:(?<=\\d) %(?!\\S))?");

  /** Words with single spaces between them, as in "key rate". */
  private static final Pattern PHRASE = Pattern.compile(QUOTED + "\\S++(?: [^\\s\"]\\S*+)*+");

  /** A cell, and where it lies in its line. */
  record Token(String text, int start, int end) {
    boolean overlaps(Token other) {
      return start < other.end && other.start < end;
    }
  }

  private Aligned() {}

  static List<Token> words(String line) {
    return tokens(WORD, line);
  }

  static List<Token> phrases(String line) {
    return tokens(PHRASE, line);
  }

  private static List<Token> tokens(Pattern pattern, String line) {
    List<Token> tokens = new ArrayList<>();
    for (Matcher found = pattern.matcher(line); found.find(); ) {
      String text = found.group(1) == null ? found.group() : found.group(1).replace("\"\"", "\"");
      tokens.add(new Token(text, found.start(), found.end()));
    }
    return tokens;
  }

  /** Returns the words of a header, with those joined that make one name, as "qber (%)" does. */
  public static List<Token> names(String line, Predicate<String> known) {
    List<Token> words = words(line);
    List<Token> names = new ArrayList<>();
    for (int first = 0; first < words.size(); ) {
      int start = words.get(first).start();
      int last = Math.min(words.size() - 1, first + 4);
      for (; last > first; last--) {
        String joined = line.substring(start, words.get(last).end());
        if (known.test(joined) || joined.matches("\\S+ [(\\[][^()\\[\\]]*[)\\]]")) {
          break;
        }
      }
      int end = words.get(last).end();
      names.add(
          last == first ? words.get(first) : new Token(line.substring(start, end), start, end));
      first = last + 1;
    }
    return names;
  }

  public static List<String> texts(List<Token> tokens) {
    return tokens.stream().map(Token::text).toList();
  }

  /**
   * Returns one cell for each heading. In a short line each value goes to the heading that it
   * stands under, and if that is not clear there is no answer: a shifted value would be misread.
   */
  static Optional<List<String>> cells(String line, List<Token> headings) {
    List<Token> words = words(line);
    if (words.size() == headings.size() || words.isEmpty()) {
      return Optional.of(texts(words));
    }
    List<Token> phrases = phrases(line);
    if (phrases.size() == headings.size()) {
      return Optional.of(texts(phrases));
    }
    String[] cells = new String[headings.size()];
    Arrays.fill(cells, "");
    for (Token value : phrases) {
      int[] above =
          IntStream.range(0, cells.length).filter(i -> headings.get(i).overlaps(value)).toArray();
      if (above.length != 1 || !cells[above[0]].isEmpty() || line.contains("\t")) {
        return Optional.empty();
      }
      cells[above[0]] = value.text();
    }
    return Optional.of(List.of(cells));
  }
}
