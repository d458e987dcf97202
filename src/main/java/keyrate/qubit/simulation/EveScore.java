package keyrate.qubit.simulation;

import java.util.Optional;
import java.util.OptionalDouble;
import keyrate.search.Work;

/**
 * How well Eve has guessed. She keeps the bits that she measured, tosses a coin for the others, and
 * hashes that string as Alice does. A cleverer Eve would use the syndrome too, and the proof allows
 * for that.
 *
 * @param raw the share of Alice's generation bits that she has right
 * @param key her guess at the key
 * @param keyShare the share of its bits that are right
 */
public record EveScore(OptionalDouble raw, Optional<Bits> key, OptionalDouble keyShare) {
  public static EveScore of(Run run, Work work) {
    Run.Rounds rounds = run.rounds().orElse(null);
    if (rounds == null) {
      return new EveScore(OptionalDouble.empty(), Optional.empty(), OptionalDouble.empty());
    }
    Bits guess = rounds.raw(rounds.eve());
    OptionalDouble raw = agreement(guess, rounds.raw(rounds.alice()));
    Run.Keys keys = run.keys().orElse(null);
    if (keys == null) {
      return new EveScore(raw, Optional.empty(), OptionalDouble.empty());
    }
    Bits key = new Toeplitz(keys.seed(), keys.alice().length()).hash(guess, guess, work).get(0);
    return new EveScore(raw, Optional.of(key), agreement(key, keys.alice()));
  }

  private static OptionalDouble agreement(Bits guess, Bits truth) {
    return truth.length() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(1 - (double) guess.distance(truth) / truth.length());
  }
}
