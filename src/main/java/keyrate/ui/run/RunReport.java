package keyrate.ui.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import keyrate.figure.Numerals;
import keyrate.qubit.figure.QubitCache;
import keyrate.qubit.simulation.Bits;
import keyrate.qubit.simulation.EveScore;
import keyrate.qubit.simulation.Outcome;
import keyrate.qubit.simulation.Round;
import keyrate.qubit.simulation.Run;
import keyrate.qubit.simulation.Simulation;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.Work;
import keyrate.subject.ResultCache;

/**
 * A run with all that the tab shows of it.
 *
 * @param inputs the settings that it is for
 */
record RunReport(
    Parameters inputs,
    Run run,
    List<Round> firstRounds,
    EveScore eve,
    Optional<BitStrings> strings) {
  static final int MOST_ROUNDS = 48;

  /**
   * The latest bits that Alice and Bob hold, and Eve's guess at Alice's unless those are public.
   */
  record BitStrings(String noun, Bits alice, Bits bob, Optional<Bits> eve) {}

  /** Carries out a run, whole or only as far as its test. */
  static RunReport of(Parameters inputs, boolean whole, ResultCache cache, Work work) {
    Simulation simulation =
        new Simulation(inputs, QubitCache.in(cache).current(inputs, work).result());
    long seed = inputs.get(Parameter.SEED);
    Run run = whole ? simulation.run(seed, work) : simulation.untilTest(seed);
    EveScore eve = EveScore.of(run, work);
    return new RunReport(
        inputs, run, simulation.firstRounds(seed, MOST_ROUNDS), eve, strings(run, eve));
  }

  private static Optional<BitStrings> strings(Run run, EveScore eve) {
    if (run.keys().isPresent()) {
      return run.keys().map(keys -> new BitStrings("key", keys.alice(), keys.bob(), eve.key()));
    }
    if (run.correction().isPresent()) {
      Run.Correction step = run.correction().get();
      return Optional.of(
          new BitStrings("hash", step.aliceHash(), step.bobHash(), Optional.empty()));
    }
    return run.rounds()
        .map(
            all ->
                new BitStrings(
                    "bits",
                    all.raw(all.alice()),
                    all.raw(all.bob()),
                    Optional.of(all.raw(all.eve()))));
  }

  /** Returns whether it has passed the test, and its later steps are still to come. */
  boolean isUnderWay() {
    return run.outcome() == Outcome.ACCEPTED && run.simulation().hasBits();
  }

  /** Says how often Eve's guess is right, before privacy amplification and after it. */
  String eveInWords() {
    if (eve.raw().isEmpty()) {
      return "";
    }
    String raw = "Eve guesses " + percent(eve.raw().getAsDouble()) + " of the raw bits right";
    OptionalDouble share = eve.keyShare();
    String key = share.isPresent() ? ", and " + percent(share.getAsDouble()) + " of the key" : "";
    return raw + key + ". Tossing a coin gets 50%.";
  }

  private static String percent(double share) {
    return Numerals.fixed(100 * share, 1) + "%";
  }
}
