package keyrate.refusal;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the user could say about a file's columns to settle a doubt.
 *
 * @param detail a few words on the columns, where the action needs them
 */
public record Remedy(Action action, List<Pair> pairs, String detail) {
  /**
   * A key, and the column for it.
   *
   * @param column its number or its letter, or {@link #BY_NAME} or {@link #BY_NUMBER} if the user
   *     must pick it
   */
  public record Pair(String key, String column) {
    public static final String BY_NAME = "NAME";
    public static final String BY_NUMBER = "NUMBER";

    public static Pair at(String key, int index) {
      return new Pair(key, Integer.toString(index + 1));
    }
  }

  /** What to do with the pairs. */
  public enum Action {
    /** Name columns that were not found. */
    NAME,
    /** Name the missing columns, or give one value for all rows. */
    NAME_OR_GIVE_VALUE,
    /** Name the missing columns, or read the file as the counts of a run. */
    NAME_OR_READ_COUNTS,
    /** Name the missing columns, if the file has them at all. */
    NAME_IF_THERE,
    /** Pick one of several columns for a key. */
    PICK,
    /** Pick one of two letters for a key. */
    PICK_LETTER,
    /** Read a column under another key. */
    READ_AS,
    /** Read one of two columns, each under its own key. */
    READ_EITHER,
    /** Confirm that a column holds what its title hints at. */
    CONFIRM,
    /** Say that no column holds a key. */
    LEAVE_OUT,
    /** Match columns of x with columns of rates. */
    PAIR_UP,
    /** Read more columns of rates. */
    DRAW_SEVERAL,
    /** Name the column that tells curves apart. */
    SPLIT
  }

  public Remedy(Action action, Pair... pairs) {
    this(action, List.of(pairs), "");
  }

  /** Returns a remedy in which the user names a column for each of some keys. */
  public static Remedy naming(Action action, String... keys) {
    return new Remedy(action, Stream.of(keys).map(key -> new Pair(key, Pair.BY_NAME)).toList(), "");
  }
}
