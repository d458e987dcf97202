package keyrate.subject;

import java.util.Optional;

/** A subject's current result, as the headline puts it. */
public interface Summary<V> {
  /** Returns the values as used, with every open setting at the best that was found. */
  V used();

  double rate();

  /** Returns the rate and the key, or "No key". */
  String summary();

  String detail();

  /** Returns what the claim rests on, if there is one to make or to warn of. */
  Optional<ProofStatus> status();

  /** Returns the status in a few words. */
  String badge();

  /** Returns the values that the detail suggests, if they give more key. */
  default Optional<V> offer() {
    return Optional.empty();
  }
}
