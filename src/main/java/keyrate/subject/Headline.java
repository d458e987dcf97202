package keyrate.subject;

import java.util.Optional;

/** What the top of the window says of a result. */
public interface Headline {
  /** Returns the rate and the key, or "No key". */
  String summary();

  String detail();

  /** Returns what the claim rests on, if there is one to make or to warn of. */
  Optional<ProofStatus> status();

  /** Returns the status in a few words. */
  String badge();
}
