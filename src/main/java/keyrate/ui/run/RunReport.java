package keyrate.ui.run;

import java.util.List;
import java.util.Optional;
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
    Parameters inputs, Run run, List<Round> firstRounds, EveScore eve, Optional<Strings> strings) {
  static final int MOST_ROUNDS = 48;

  /** The last strings that the run made, and Eve's guess at Alice's if she needs one. */
  record Strings(String noun, Bits alice, Bits bob, Optional<Bits> eve) {}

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

  private static Optional<Strings> strings(Run run, EveScore eve) {
    return run.keys()
        .map(keys -> new Strings("key", keys.alice(), keys.bob(), eve.key()))
        .or(
            () ->
                run.correction()
                    .map(
                        step ->
                            new Strings(
                                "hash", step.aliceHash(), step.bobHash(), Optional.empty())))
        .or(
            () ->
                run.rounds()
                    .map(
                        all ->
                            new Strings(
                                "bits",
                                all.raw(all.alice()),
                                all.raw(all.bob()),
                                Optional.of(all.raw(all.eve())))));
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
    return raw
        + eve.keyShare().stream()
            .mapToObj(share -> ", and " + percent(share) + " of the key")
            .findFirst()
            .orElse("")
        + ". Tossing a coin gets 50%.";
  }

  private static String percent(double share) {
    return Numerals.fixed(100 * share, 1) + "%";
  }
}
