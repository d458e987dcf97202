package keyrate.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.io.table.layout.Missing;
import keyrate.support.Dimension;
import keyrate.text.Names;
import keyrate.text.TypedNumber;
import keyrate.text.UserText;

/** Tells whether an unknown column was meant for a parameter, which would then take its default. */
final class Lookalike {
  private static final Pattern WORD_GAP = Pattern.compile("[^\\p{L}⊥]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** These names never occur inside everyday words, so they count anywhere in a title. */
  private static final Pattern DISTINCTIVE =
      Pattern.compile("qber|gamma|alpha|epsilon|tangents|threshold|protocol|ec.*|epsperp|[^a-z]+");

  private Lookalike() {}

  /**
   * Returns whether a title contains a field's name or a typo of it, and the column's values suit
   * that field.
   *
   * @param mayBeCut whether the start of the key is enough. It is not for keys added in later
   *     releases, since tables that older releases accepted must still be accepted
   */
  static boolean isMeantFor(
      Names.Field field, String title, List<String> sample, boolean mayBeCut) {
    boolean numeric = field.dimension() != Dimension.TEXT;
    List<String> values = sample.stream().filter(cell -> !Missing.hasNoValue(cell)).toList();
    Predicate<String> suits =
        cell -> numeric ? cell.matches("[^\\p{L}]*\\d.*") : !TypedNumber.isNumber(cell);
    boolean fits = values.isEmpty() || values.stream().anyMatch(suits);
    List<String> words =
        WORD_GAP
            .splitAsStream(title)
            .map(UserText::fold)
            // "Block" and "click" are real words, not typos of "clock".
            .filter(word -> !word.matches("|block|click"))
            .limit(40)
            .toList();
    List<String> pieces = new ArrayList<>(words);
    IntStream.range(1, words.size()).forEach(i -> pieces.add(words.get(i - 1) + words.get(i)));
    String whole = String.join("", words);
    pieces.add(whole);
    boolean cutShort =
        mayBeCut
            && numeric
            && whole.length() >= 3
            && !whole.equals("key")
            && field.own().anyMatch(name -> name.startsWith(whole));
    // A symbol counts only at the start of a title. Later it is a subscript, as in Q_mu.
    boolean symbol =
        others(field, "\\w{2,3}").anyMatch(name -> name.equals(whole) || words.indexOf(name) == 0);
    return fits && (cutShort || symbol || names(field).anyMatch(name -> isIn(name, whole, pieces)));
  }

  private static boolean isIn(String name, String whole, List<String> pieces) {
    int allowed = name.length() < 4 ? 0 : name.length() < 9 ? 1 : 2;
    return (DISTINCTIVE.matcher(name).matches() && whole.contains(name))
        || pieces.stream().anyMatch(piece -> typos(piece, name) <= allowed);
  }

  private static Stream<String> others(Names.Field field, String like) {
    return field.others().stream().map(UserText::fold).filter(name -> name.matches(like));
  }

  /**
   * Of a field's other names only the long ones count, since a word such as "length" is part of
   * many unrelated titles.
   */
  private static Stream<String> names(Names.Field field) {
    return Stream.concat(field.own(), others(field, "\\w{9,}"));
  }

  /** Returns the Damerau–Levenshtein distance: the letters added, lost, changed or swapped. */
  private static int typos(String typed, String name) {
    if (Math.abs(typed.length() - name.length()) > 2) {
      return Integer.MAX_VALUE;
    }
    int[][] cost = new int[typed.length() + 1][name.length() + 1];
    for (int i = 0; i <= typed.length(); i++) {
      for (int j = 0; j <= name.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (typed.charAt(i - 1) == name.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && typed.charAt(i - 1) == name.charAt(j - 2)
            && typed.charAt(i - 2) == name.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[typed.length()][name.length()];
  }
}
