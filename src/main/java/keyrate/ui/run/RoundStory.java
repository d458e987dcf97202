package keyrate.ui.run;

import keyrate.qubit.simulation.Round;

/** Tells what happened in one round. */
final class RoundStory {
  private RoundStory() {}

  /** Returns the story of a round, whose number counts from 1. */
  static String of(int number, Round round) {
    return "Round %d is %s, in the %s basis. %s %s"
        .formatted(
            number,
            round.test() ? "a test" : "for the key",
            round.basis(),
            onTheWay(round),
            ending(round.test(), round.alice(), round.bob()));
  }

  private static String onTheWay(Round round) {
    if (!round.isIntercepted()) {
      return round.flipped() ? "Noise flipped Bob’s bit." : "Nothing disturbed Bob’s qubit.";
    }
    if (round.eveKnows()) {
      return "Eve picked the same basis, so she has the bit and left no trace."
          + (round.flipped() ? " Then noise flipped it." : "");
    }
    return "Eve measured in "
        + round.eveBasis()
        + ", so she learnt nothing and Bob’s bit became random.";
  }

  /** Tells what Alice and Bob make of their bits, which are in the same basis. */
  static String ending(boolean test, int alice, int bob) {
    String bits =
        alice != bob ? "Alice has %d and Bob has %d".formatted(alice, bob) : "Both have " + alice;
    if (test) {
      return bits
          + (alice != bob
              ? ": they compare, and count an error."
              : ": they compare, and see no error.");
    }
    return bits
        + (alice != bob
            ? ", an error that they cannot see yet."
            : ", which they keep to themselves.");
  }
}
