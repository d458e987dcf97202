package keyrate.qubit.simulation;

import java.util.Optional;
import keyrate.numerics.Bisection;
import keyrate.numerics.Logs;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.rate.RateResult;
import keyrate.text.Prose;

/** Says how a run ended and why, the same way for the window and the command line. */
public final class RunWords {
  public static final String NO_SECRET =
      "This is a lesson: all its randomness comes from the seed, so its keys are no secret.";

  private RunWords() {}

  /** Returns the title and the reason as one paragraph. */
  public static String whole(Run run) {
    return title(run) + ". " + reason(run);
  }

  /** Returns the outcome in a few words. */
  public static String title(Run run) {
    String passed = run.counts().tests() == 0 ? "Nothing was tested" : "The test passed";
    return switch (run.outcome()) {
      case KEY ->
          keysAgree(run)
              ? "Alice and Bob share a key of " + Prose.count(run.keyLength(), "bit")
              : "The two keys differ, and verification missed it";
      case TOO_MANY_ERRORS -> "Aborted: the test found too many errors";
      case TOO_FEW_ROUNDS -> "Aborted: too few rounds were left for the key";
      case HASHES_DIFFER -> "Aborted: Bob could not mend all his errors";
      case NO_KEY ->
          passed + (run.counts().tests() == 0 ? ", and" : ", but") + " these settings give no key";
      case ACCEPTED -> passed;
    };
  }

  public static boolean keysAgree(Run run) {
    return run.keys().filter(keys -> keys.alice().equals(keys.bob())).isPresent();
  }

  /** Returns why it ended so, and what would help. */
  public static String reason(Run run) {
    return ending(run) + halved(run.simulation()).map(why -> " " + why).orElse("");
  }

  /** Says why the runs test half of their rounds, if nobody asked for that. */
  public static Optional<String> halved(Simulation simulation) {
    return Optional.of(
            "No test probability γ gives key here, so the run takes γ = 0.5: half of the rounds are"
                + " tests.")
        .filter(any -> simulation.testsHalf());
  }

  private static String ending(Run run) {
    Counts counts = run.counts();
    AcceptanceTest test = run.simulation().test();
    String found =
        counts.tests() == 0
            ? "By chance no round was a test, so Eve could not have been seen."
            : "The %s showed %s, and the limit is %s."
                .formatted(
                    Prose.count(counts.tests(), "test"),
                    Prose.count(counts.testErrors(), "error"),
                    Prose.count(test.maxTestErrors()));
    return switch (run.outcome()) {
      case KEY ->
          keysAgree(run)
              ? found
                  + " So Eve can know only so much, and hashing the bits down to a shorter key"
                  + " wipes that out."
              : "Bob still had errors, but the two hashes agreed by chance. That happens in less"
                  + " than a share ε of all runs, so choose a smaller ε.";
      case TOO_MANY_ERRORS -> found + " " + whyTooManyErrors(run.simulation());
      case TOO_FEW_ROUNDS ->
          ("By chance there were unusually many tests. Only %s raw bits remained, and the proof"
                  + " needs %s. This rule stops up to %s of all runs, with or without Eve.")
              .formatted(
                  Prose.count(counts.generationRounds()),
                  Prose.count(test.minGenerationRounds()),
                  Prose.percent(run.simulation().result().parameters().get(Parameter.EPS_PERP), 3));
      case HASHES_DIFFER -> failedDecoding(run);
      case NO_KEY ->
          found
              + (counts.tests() == 0 ? " The" : " But the")
              + " proof cannot show that even one bit would be secret, so Alice and Bob"
              + " stop here.";
      case ACCEPTED ->
          run.simulation().hasBits()
              ? found
              : found
                  + " If error correction works, the key has %s. Above a million rounds only the counts are simulated, so the bits are not shown."
                      .formatted(Prose.count(run.keyLength(), "bit"));
    };
  }

  private static String whyTooManyErrors(Simulation simulation) {
    // Eve is blamed only where the run would do clearly better without her.
    if (simulation.test().chance(simulation.channel().noise())
        > Math.max(0.5, 1.1 * simulation.passChance())) {
      return "Eve causes errors when she measures in the wrong basis. Alice and Bob cannot tell"
          + " hers from noise, so they throw all their bits away.";
    }
    return (simulation.channel().intercept() > 0
            ? "Noise alone could do that"
            : "It was only noise")
        + ", but Alice and Bob cannot tell noise from Eve. "
        + (simulation.passChance() > 0.5
            ? "Most runs like this one pass."
            : "Less noise or a higher threshold T would let more runs pass.");
  }

  private static String failedDecoding(Run run) {
    long bits = run.counts().generationRounds();
    long errors = run.counts().rawErrors();
    double typical =
        Math.max((double) errors, (double) bits * run.simulation().channel().errorRate());
    double needed = CodeDesign.checksNeeded(bits, typical);
    double sent = (double) run.syndromeBits();
    String failure =
        "A syndrome of %s was not enough for %s, and verification caught that. "
            .formatted(Prose.count(run.syndromeBits(), "bit"), Prose.count(errors, "error"));
    double mendable =
        Bisection.last(rate -> CodeDesign.checksNeeded(bits, rate * (double) bits) <= sent, 0.5, 40)
            .orElse(0);
    if (needed <= sent || mendable >= run.simulation().channel().errorRate()) {
      return failure + "That is bad luck: most runs like this one decode.";
    }
    String lessNoise =
        mendable > 0
            ? "An error rate of at most " + Prose.percent(mendable, 2) + " should do"
            : "Only a link with no errors would do";
    return failure + lessNoise + longerSyndrome(run.simulation().result(), needed, needed - sent);
  }

  private static String longerSyndrome(RateResult result, double needed, double extra) {
    if (extra >= (double) result.keyLength()) {
      return ". A syndrome long enough for this run would leave no key.";
    }
    Parameters used = result.parameters();
    double ideal =
        (double) result.n() * (1 - result.gamma()) * Logs.binaryEntropy(used.get(Parameter.QBER));
    double efficiency = Math.max(1, Math.ceil(100 * needed / ideal) / 100);
    String setting =
        Parameter.EC_EFFICIENCY.allows(efficiency)
            ? "ξ = "
                + Prose.number(efficiency)
                + (used.has(Parameter.EC_BITS) ? " in place of the fixed cost" : "")
            : "a fixed cost (ec_bits) of " + Prose.count((long) Math.ceil(needed), "bit");
    return ", or else " + setting + ", which buys a longer syndrome with a shorter key.";
  }
}
