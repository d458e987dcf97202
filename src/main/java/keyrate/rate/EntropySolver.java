package keyrate.rate;

import java.util.List;
import keyrate.entropy.Tangent;

/** Finds E at one α, for any γ. An instance may keep state, and belongs to one thread. */
interface EntropySolver {
  Attack attack(TestShare share);

  /** Returns the same E as {@link #attack}, for callers that need no more. */
  default double entropy(TestShare share) {
    return attack(share).entropy();
  }

  /** Returns every tangent in use, from left to right. */
  List<Tangent> tangents(TestShare share);
}
