package keyrate.qubit.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import keyrate.io.table.layout.Missing;
import keyrate.rate.BadInputException;
import keyrate.text.UserText;

/**
 * Gathers the cells of a file, with two bits for each. What a cell means is settled only at the
 * end, since −1 is a bit in a column with no 0, and a lost round in any other.
 */
final class RoundCells {
  static final int MOST_ROUNDS = 100_000_000;

  /**
   * The codes of a bit are 0, 1 and these. Those of a basis are its place among the symbols, and
   * ABSENT.
   */
  private static final int MINUS_ONE = 2;

  private static final int ABSENT = 3;
  private static final int CODES = 256;

  private static final Pattern WHOLE = Pattern.compile("\\+?(-?\\d+)([.,]0*)?([eE][+-]?0+)?");

  private final List<String> symbols = new ArrayList<>();
  private final Map<String, Integer> basisCodes = new HashMap<>();
  private final Map<String, Integer> bitCodes = new HashMap<>();
  private byte[] codes = new byte[1024];

  /** Stores one cell of a round. Round and cells may come in any order. */
  void put(int round, RoundField field, String cell) {
    if (round >= codes.length) {
      if (round >= MOST_ROUNDS) {
        throw new BadInputException(
            "a file may hold at most 1e8 rounds: sift a longer run yourself, and give its three"
                + " counts");
      }
      codes =
          Arrays.copyOf(codes, Math.min(MOST_ROUNDS, Math.max(round + 1, codes.length / 2 * 3)));
    }
    int bits =
        field == RoundField.DETECTED
            ? isDetected(cell) ? 0 : ABSENT << shift(field)
            : code(field, cell) << shift(field);
    codes[round] = (byte) (codes[round] | bits);
  }

  private int code(RoundField field, String cell) {
    Map<String, Integer> known = field.isBasis() ? basisCodes : bitCodes;
    Integer code = known.get(cell);
    if (code == null) {
      code = field.isBasis() ? basis(cell) : bit(field, cell);
      known.put(cell, code);
    }
    return code;
  }

  private static int shift(RoundField field) {
    return switch (field) {
      case ALICE_BASIS -> 0;
      case ALICE_BIT -> 2;
      case BOB_BASIS -> 4;
      case BOB_BIT, DETECTED -> 6;
    };
  }

  private static int part(int code, RoundField field) {
    return code >> shift(field) & ABSENT;
  }

  static boolean isDetected(String cell) {
    return switch (cell.length() == 1 ? cell : plain(cell).toLowerCase(Locale.ROOT)) {
      case "1", "true" -> true;
      case "0", "false" -> false;
      default ->
          throw new BadInputException(
              RoundField.DETECTED.inWords + " must be 0 or 1, not " + UserText.quote(cell));
    };
  }

  /** Returns a cell without what spreadsheets and NumPy add, such as the end of 1.0e+00. */
  private static String plain(String cell) {
    String text = UserText.unguard(cell).replace('−', '-').replace('×', 'x');
    Matcher whole = WHOLE.matcher(text);
    return whole.matches() ? whole.group(1) : text;
  }

  static boolean isSame(String symbol, String other) {
    return plain(symbol).equalsIgnoreCase(plain(other));
  }

  /** Dots stand for rounds that a program did not print, so they do not count as a lost round. */
  private static int bit(RoundField field, String cell) {
    return switch (plain(cell)) {
      case "0" -> 0;
      case "1" -> 1;
      case "-1" -> MINUS_ONE;
      default -> {
        if (!Missing.isAbsent(cell) || cell.contains("..")) {
          throw new BadInputException(
              field.inWords
                  + " must be 0 or 1, +1 or -1, or empty for a lost round, not "
                  + UserText.quote(cell));
        }
        yield ABSENT;
      }
    };
  }

  /** There is room for a third symbol, which may fill the cells of lost rounds. */
  private int basis(String cell) {
    if (Missing.isAbsent(cell) && !cell.equals("-")) {
      return ABSENT;
    }
    for (int i = 0; i < symbols.size(); i++) {
      if (isSame(symbols.get(i), cell)) {
        return i;
      }
    }
    symbols.add(plain(cell));
    if (symbols.size() > ABSENT) {
      throw new BadInputException(tooManyBases());
    }
    return symbols.size() - 1;
  }

  private String tooManyBases() {
    return "the bases have more than two symbols, "
        + UserText.list(symbols)
        + ". Alice and Bob must use the same two. For six-state, sift the rounds yourself, and give"
        + " the three counts";
  }

  /** Returns the kind of a round as its cells stand so far. */
  int codeOf(int round) {
    return codes[round] & 0xff;
  }

  /**
   * Settles what the cells mean.
   *
   * @param place names where a kind of round first stands, given that kind and the round's index
   */
  Rounds settle(int size, BiFunction<Integer, Integer, String> place, List<String> remarks) {
    long[] counts = new long[CODES];
    Map<Integer, Integer> firsts = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      if (counts[codeOf(i)]++ == 0) {
        firsts.put(codeOf(i), i);
      }
    }
    int[] alice = meanings(RoundField.ALICE_BIT, RoundField.BOB_BIT, firsts.keySet(), remarks);
    int[] bob = meanings(RoundField.BOB_BIT, RoundField.ALICE_BIT, firsts.keySet(), remarks);
    List<Integer> used = new ArrayList<>();
    IntFunction<OwnRound> kind =
        code ->
            new OwnRound(
                used.indexOf(part(code, RoundField.ALICE_BASIS)),
                alice[part(code, RoundField.ALICE_BIT)],
                used.indexOf(part(code, RoundField.BOB_BASIS)),
                bob[part(code, RoundField.BOB_BIT)]);
    firsts.forEach(
        (code, round) -> {
          for (RoundField field : List.of(RoundField.ALICE_BASIS, RoundField.BOB_BASIS)) {
            int basis = part(code, field);
            if (kind.apply(code).isLost() || used.contains(basis)) {
              continue;
            }
            if (basis == ABSENT || used.size() == 2) {
              String cause =
                  basis == ABSENT
                      ? field.inWords + " is missing, though the round has both bits"
                      : tooManyBases();
              throw new BadInputException(place.apply(code, round) + ": " + cause);
            }
            used.add(basis);
          }
        });
    return new Rounds(
        codes,
        size,
        counts,
        IntStream.range(0, CODES).mapToObj(kind).toList(),
        used.stream().map(symbols::get).toList(),
        remarks);
  }

  /**
   * Returns the bit for each code of a column. A column of nothing but 1 is read like the other.
   */
  private static int[] meanings(
      RoundField field, RoundField other, Set<Integer> kinds, List<String> remarks) {
    BiPredicate<RoundField, Integer> has =
        (column, value) -> kinds.stream().anyMatch(code -> part(code, column) == value);
    boolean signs =
        !has.test(field, 0)
            && (has.test(field, MINUS_ONE) || (has.test(other, MINUS_ONE) && !has.test(other, 0)));
    if (signs || has.test(field, MINUS_ONE)) {
      remarks.add(
          "in "
              + field.inWords
              + (signs ? ", +1 is read as 0 and -1 as 1" : ", -1 is read as a lost round"));
    }
    return signs
        ? new int[] {OwnRound.NONE, 0, 1, OwnRound.NONE}
        : new int[] {0, 1, OwnRound.NONE, OwnRound.NONE};
  }
}
