package keyrate.rate;

import java.util.Arrays;
import java.util.List;
import keyrate.entropy.Tangent;

/** Finds E at one α, for any γ. An instance may keep state, and belongs to one thread. */
interface EntropySolver {
  Attack attack(TestShare share);

  /** Returns the same E as {@link #attack} for each share, for callers that need no more. */
  default double[] entropies(TestShare[] shares) {
    double[] entropies = new double[shares.length];
    Arrays.setAll(entropies, i -> attack(shares[i]).entropy());
    return entropies;
  }

  /** Returns every tangent in use, from left to right. */
  List<Tangent> tangents(TestShare share);
}
