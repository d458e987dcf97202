package keyrate.subject;

import java.util.Optional;

/** A subject's current result, as the headline puts it. */
public interface Summary<V> extends Headline {
  /** Returns the values as used, with every open setting at the best that was found. */
  V used();

  double rate();

  /** Returns the values that the detail suggests, if they give more key. */
  default Optional<V> offer() {
    return Optional.empty();
  }
}
