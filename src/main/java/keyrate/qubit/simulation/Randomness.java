package keyrate.qubit.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * What a run needs random numbers for. Each use has its own stream, so that a change to one step
 * leaves the others as they were. New uses go last, or every seed would give another run.
 */
public enum Randomness {
  ROUNDS,
  CODE,
  VERIFICATION,
  PRIVACY_AMPLIFICATION;

  public UniformRandomProvider of(long seed) {
    SplitMix64 states = new SplitMix64(seed);
    for (Randomness earlier : values()) {
      UniformRandomProvider stream =
          new XoShiRo256PlusPlus(states.next(), states.next(), states.next(), states.next());
      if (earlier == this) {
        return stream;
      }
    }
    throw new AssertionError(this);
  }
}
