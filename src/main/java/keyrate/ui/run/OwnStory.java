package keyrate.ui.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import keyrate.qubit.rounds.KeyClaim;
import keyrate.qubit.rounds.OwnRound;
import keyrate.qubit.rounds.OwnRun;
import keyrate.qubit.rounds.Sample;
import keyrate.qubit.simulation.Distillation;
import keyrate.qubit.simulation.Run;
import keyrate.qubit.simulation.Step;
import keyrate.text.UserText;
import keyrate.ui.run.StepSummary.State;

/** Tells the story of the user's own rounds. */
final class OwnStory {
  static final List<Story.Row> ROWS =
      List.of(
          new Story.Row("Alice’s basis", "alice"),
          new Story.Row("Alice’s bit", "alice"),
          new Story.Row("Bob’s basis", "bob"),
          new Story.Row("Bob’s bit", "bob"));

  /** The strip scrolls through this many, which holds any classroom's. */
  private static final int MOST_ROUNDS = 500;

  private static final String HINT =
      "Each column is a round. Sifting drops the grey ones. Point at one to read its story.";

  private final OwnRun run;

  private OwnStory(OwnRun run) {
    this.run = run;
  }

  static Story of(OwnRun run) {
    OwnStory story = new OwnStory(run);
    return new Story(
        IntStream.range(0, Math.min(MOST_ROUNDS, run.rounds().size()))
            .mapToObj(story::column)
            .toList(),
        false,
        HINT,
        Stream.of(Step.values()).collect(Collectors.toMap(step -> step, story::step)),
        story.ending());
  }

  private Story.Column column(int index) {
    OwnRound round = run.rounds().get(index);
    Story.Use use =
        round.isLost()
            ? Story.Use.LOST
            : !round.isKept() ? Story.Use.OUT : run.isTest(index) ? Story.Use.TEST : Story.Use.KEY;
    String words =
        switch (use) {
          case LOST ->
              "is lost: " + (round.bobBit() == OwnRound.NONE ? "Bob" : "Alice") + " has no bit.";
          case OUT ->
              "is sifted out. Alice chose %s and Bob chose %s, so his bit says nothing about hers."
                  .formatted(symbol(round.aliceBasis()), symbol(round.bobBasis()));
          case TEST, KEY ->
              "is %s. Both chose %s. %s"
                  .formatted(
                      use == Story.Use.TEST ? "a test" : "for the key",
                      symbol(round.aliceBasis()),
                      RoundStory.ending(use == Story.Use.TEST, round.aliceBit(), round.bobBit()));
        };
    return new Story.Column(
        use,
        List.of(
            basis(round.aliceBasis()),
            bit(round.aliceBit(), false),
            basis(round.bobBasis()),
            bit(round.bobBit(), round.isKept() && round.differs())),
        "Round " + (index + 1) + " " + words);
  }

  private String symbol(int basis) {
    return UserText.name(run.rounds().bases().get(basis));
  }

  /** A long name is cut to where it starts to differ from the other. */
  private Story.Cell basis(int basis) {
    if (basis == OwnRound.NONE) {
      return Story.Cell.plain("·");
    }
    String own = symbol(basis);
    String other = run.rounds().bases().size() > 1 ? symbol(1 - basis) : "";
    int from = Math.min(own.length() - 1, Arrays.mismatch(own.toCharArray(), other.toCharArray()));
    return new Story.Cell(
        own.length() <= 2 ? own : own.substring(Math.max(0, from), Math.max(0, from) + 1), "named");
  }

  private static Story.Cell bit(int bit, boolean wrong) {
    return bit == OwnRound.NONE ? Story.Cell.plain("·") : Story.Cell.bit(bit, wrong);
  }

  private StepSummary step(Step step) {
    KeyClaim claim = run.claim();
    Sample all = claim.total();
    List<Run.Correction> done = run.distilled().stream().map(Distillation::correction).toList();
    boolean sound =
        run.ending() != OwnRun.Ending.BROKEN && run.ending() != OwnRun.Ending.ANTICORRELATED;
    if (step == Step.ROUNDS) {
      return new StepSummary(
          sound ? State.DONE : State.ABORTED,
          StepSummary.number(run.sifted()) + " sifted",
          "of " + StepSummary.count(run.rounds().size(), "round"));
    }
    if (step == Step.TEST && sound) {
      return all.tests() == 0
          ? new StepSummary(State.IDLE, "–", "nothing was tested")
          : new StepSummary(
              run.hasTooManyErrors() ? State.ABORTED : State.DONE,
              StepSummary.count(all.errors(), "error"),
              "in " + StepSummary.count(all.tests(), "test"));
    }
    if (run.ending() == OwnRun.Ending.ACCEPTED) {
      return StepSummary.planned(
          step, claim.ecBits(), claim.hashBits(), claim.length(), "not carried out");
    }
    if (done.isEmpty() || (step == Step.AMPLIFICATION && claim.length() == 0)) {
      return new StepSummary(
          State.IDLE, "–", run.ending() == OwnRun.Ending.NO_KEY ? "no key to make" : "not reached");
    }
    return switch (step) {
      case CORRECTION ->
          StepSummary.correction(
              done.stream().mapToLong(one -> one.syndrome().length()).sum(),
              run.siftedErrors() - all.errors(),
              done.stream().mapToLong(Run.Correction::errorsLeft).sum());
      case VERIFICATION ->
          StepSummary.verification(
              done.stream().mapToLong(one -> one.aliceHash().length()).sum(),
              done.stream().allMatch(Run.Correction::isVerified));
      default -> StepSummary.amplification(claim.length());
    };
  }

  private Story.Ending ending() {
    Story.Tone tone =
        run.ending() == OwnRun.Ending.NO_KEY && !run.hasTooManyErrors()
            ? Story.Tone.NEUTRAL
            : run.claim().length() > 0 && run.doubts().isEmpty() ? Story.Tone.GOOD : Story.Tone.BAD;
    Optional<Story.BitStrings> keys =
        run.key(Run.Keys::alice)
            .map(
                alice ->
                    new Story.BitStrings(
                        "key", alice, run.key(Run.Keys::bob).orElseThrow(), Optional.empty()));
    return new Story.Ending(tone, run.title(), run.reason(), false, keys, OwnRun.NO_SECRET);
  }
}
