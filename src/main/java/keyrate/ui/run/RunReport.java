package keyrate.ui.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.figure.Numerals;
import keyrate.qubit.figure.QubitCache;
import keyrate.qubit.simulation.EveScore;
import keyrate.qubit.simulation.Outcome;
import keyrate.qubit.simulation.Round;
import keyrate.qubit.simulation.Run;
import keyrate.qubit.simulation.RunWords;
import keyrate.qubit.simulation.Simulation;
import keyrate.qubit.simulation.Step;
import keyrate.rate.Parameter;
import keyrate.rate.Parameters;
import keyrate.search.Work;
import keyrate.subject.ResultCache;

/**
 * A simulated run with all that the tab shows of it.
 *
 * @param inputs the settings that it is for
 */
record RunReport(Parameters inputs, Run run, List<Round> firstRounds, Story story) {
  static final int MOST_ROUNDS = 48;

  static final List<Story.Row> ROWS =
      List.of(
          new Story.Row("Basis", "basis"),
          new Story.Row("Alice", "alice"),
          new Story.Row("Bob", "bob"),
          new Story.Row("Eve", "eve"));
  private static final String HINT =
      "Each column is a round. Alice and Bob agree on its basis, so nothing is sifted out. Point at"
          + " one to read its story.";

  /** Carries out a run, whole or only as far as its test. */
  static RunReport of(Parameters inputs, boolean whole, ResultCache cache, Work work) {
    Simulation simulation =
        new Simulation(inputs, QubitCache.in(cache).current(inputs, work).result());
    long seed = inputs.get(Parameter.SEED);
    Run run = whole ? simulation.run(seed, work) : simulation.untilTest(seed);
    List<Round> rounds = simulation.firstRounds(seed, MOST_ROUNDS);
    List<Story.Column> columns =
        IntStream.range(0, rounds.size()).mapToObj(i -> column(i + 1, rounds.get(i))).toList();
    Map<Step, StepSummary> steps =
        Stream.of(Step.values())
            .collect(Collectors.toMap(step -> step, step -> StepSummary.of(step, run)));
    return new RunReport(
        inputs,
        run,
        rounds,
        new Story(
            columns, !simulation.hasBits(), HINT, steps, ending(run, EveScore.of(run, work))));
  }

  private static Story.Column column(int number, Round round) {
    Story.Cell eve =
        round.eveKnows()
            ? new Story.Cell(Integer.toString(round.eve()), "knows")
            : round.isIntercepted() ? new Story.Cell("?", "missed") : Story.Cell.plain("·");
    return new Story.Column(
        round.test() ? Story.Use.TEST : Story.Use.KEY,
        List.of(
            Story.Cell.plain(round.basis()),
            Story.Cell.plain(round.alice()),
            Story.Cell.bit(round.bob(), round.isError()),
            eve),
        RoundStory.of(number, round));
  }

  private static Story.Ending ending(Run run, EveScore eve) {
    boolean accepted = run.outcome() == Outcome.ACCEPTED;
    Story.Tone tone =
        RunWords.keysAgree(run) || accepted
            ? Story.Tone.GOOD
            : run.outcome() == Outcome.NO_KEY ? Story.Tone.NEUTRAL : Story.Tone.BAD;
    return new Story.Ending(
        tone,
        RunWords.title(run),
        RunWords.reason(run),
        accepted && run.simulation().hasBits(),
        strings(run, eve),
        inWords(eve));
  }

  private static Optional<Story.BitStrings> strings(Run run, EveScore eve) {
    if (run.keys().isPresent()) {
      return run.keys()
          .map(keys -> new Story.BitStrings("key", keys.alice(), keys.bob(), eve.key()));
    }
    if (run.correction().isPresent()) {
      Run.Correction step = run.correction().get();
      return Optional.of(
          new Story.BitStrings("hash", step.aliceHash(), step.bobHash(), Optional.empty()));
    }
    return run.rounds()
        .map(
            all ->
                new Story.BitStrings(
                    "bits",
                    all.raw(all.alice()),
                    all.raw(all.bob()),
                    Optional.of(all.raw(all.eve()))));
  }

  /** Says how often Eve's guess is right, before privacy amplification and after it. */
  private static String inWords(EveScore eve) {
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
