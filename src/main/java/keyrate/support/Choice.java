package keyrate.support;

/** One of a few named values. {@code toString} gives its name in options and files. */
public interface Choice {
  /** Returns its name in words, as a control shows it. */
  String title();

  /** Returns what it is, in a sentence. */
  String meaning();
}
