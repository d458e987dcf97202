package keyrate.ui.run;

import java.util.Optional;
import keyrate.figure.Numerals;
import keyrate.qubit.simulation.AcceptanceTest;
import keyrate.qubit.simulation.Counts;
import keyrate.qubit.simulation.Outcome;
import keyrate.qubit.simulation.Run;
import keyrate.qubit.simulation.Step;

/**
 * What the tab says of one step of a run.
 *
 * @param amount its count, such as "41-bit hash"
 */
record StepSummary(State state, String amount, String detail) {
  /** How a step went. */
  enum State {
    DONE("✓"),
    /** It went wrong, but Alice and Bob cannot know that yet. */
    FLAWED("!"),
    ABORTED("×"),
    IDLE("");

    final String symbol;

    State(String symbol) {
      this.symbol = symbol;
    }
  }

  /** Returns what a step is for. */
  static String purpose(Step step) {
    return switch (step) {
      case ROUNDS ->
          "Alice and Bob each measure one qubit of every pair. They reveal the bits of the test"
              + " rounds, and keep the others as raw bits.";
      case TEST ->
          "They count the errors in the test rounds. Eve cannot listen without causing errors, so"
              + " too many leave no key.";
      case CORRECTION ->
          "Alice sends the parities of some groups of her raw bits, called the syndrome. From"
              + " those, Bob works out which of his bits are wrong.";
      case VERIFICATION ->
          "They compare a short hash of their bits. If the hashes differ, Bob still has errors, and"
              + " they abort.";
      case AMPLIFICATION ->
          "They hash their bits down to a shorter key. Each key bit mixes so many raw bits that"
              + " what Eve knows is of no use to her.";
    };
  }

  static StepSummary of(Step step, Run run) {
    Optional<StepSummary> done =
        switch (step) {
          case ROUNDS -> Optional.of(rounds(run.counts()));
          case TEST -> Optional.of(test(run));
          case CORRECTION ->
              run.correction()
                  .map(
                      mended ->
                          correction(
                              mended.syndrome().length(),
                              run.counts().rawErrors(),
                              mended.errorsLeft()));
          case VERIFICATION ->
              run.correction()
                  .map(sent -> verification(sent.aliceHash().length(), sent.isVerified()));
          case AMPLIFICATION -> run.keys().map(keys -> amplification(run.keyLength()));
        };
    return done.orElseGet(() -> idle(step, run));
  }

  private static StepSummary rounds(Counts counts) {
    return new StepSummary(
        State.DONE,
        count(counts.generationRounds(), "raw bit"),
        "and " + count(counts.tests(), "test"));
  }

  private static StepSummary test(Run run) {
    AcceptanceTest test = run.simulation().test();
    if (run.outcome() == Outcome.TOO_FEW_ROUNDS) {
      long missing = test.minGenerationRounds() - run.counts().generationRounds();
      return new StepSummary(
          State.ABORTED,
          count(missing, "bit") + " short",
          "of the " + number(test.minGenerationRounds()) + " needed");
    }
    if (run.counts().tests() == 0) {
      return new StepSummary(State.IDLE, "–", "nothing was tested");
    }
    String limit = number(test.maxTestErrors());
    // Rounded, a long count can look the same as its limit.
    boolean alike =
        test.maxTestErrors() != run.counts().testErrors()
            && limit.equals(number(run.counts().testErrors()));
    return new StepSummary(
        run.outcome().failsTest() ? State.ABORTED : State.DONE,
        count(run.counts().testErrors(), "error"),
        (alike ? "just " : "")
            + (run.outcome().failsTest() ? "over" : "within")
            + " the limit"
            + (alike ? "" : " of " + limit));
  }

  static StepSummary correction(long sent, long errors, long left) {
    String mended = errors == 0 ? "just in case: no errors" : "to mend " + count(errors, "error");
    return new StepSummary(
        left == 0 ? State.DONE : State.FLAWED,
        count(sent, "bit") + " sent",
        left == 0 ? mended : "but " + count(left, "error") + " left");
  }

  static StepSummary verification(long bits, boolean equal) {
    return new StepSummary(
        equal ? State.DONE : State.ABORTED, bits + "-bit hashes", equal ? "are equal" : "differ");
  }

  static StepSummary amplification(long length) {
    return new StepSummary(State.DONE, count(length, "key bit"), "are left after hashing");
  }

  private static StepSummary idle(Step step, Run run) {
    if (run.outcome() != Outcome.ACCEPTED) {
      return new StepSummary(
          State.IDLE, "–", run.outcome() == Outcome.NO_KEY ? "no key to make" : "not reached");
    }
    return planned(
        step,
        run.syndromeBits(),
        run.simulation().result().hashBits(),
        run.keyLength(),
        run.simulation().hasBits() ? "still to come" : "not simulated");
  }

  /** Returns a step after the test of which only the length is known. */
  static StepSummary planned(Step step, long syndrome, long hash, long key, String why) {
    String amount =
        switch (step) {
          case CORRECTION -> count(syndrome, "bit");
          case VERIFICATION -> hash + "-bit hashes";
          default -> count(key, "key bit");
        };
    return new StepSummary(State.IDLE, amount, why);
  }

  static String count(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Abbreviates a count that would not fit. It rounds down, so that a key is never overstated. */
  static String number(long value) {
    return value < 10_000_000 ? Numerals.count(value) : Numerals.down((double) value, 3);
  }
}
